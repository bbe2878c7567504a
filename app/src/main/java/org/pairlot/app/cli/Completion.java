package org.pairlot.app.cli;

import picocli.AutoComplete;

/** Prints the completion script for bash and zsh. The build puts it into the archive. */
public final class Completion {
    private Completion() {}

    public static void main(String[] args) {
        System.out.print(AutoComplete.bash("pairlot", Commands.tree(new RootCommand())));
    }
}
