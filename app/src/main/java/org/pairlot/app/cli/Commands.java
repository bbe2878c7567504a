package org.pairlot.app.cli;

import java.util.List;
import picocli.CommandLine;

/** Every command, in the order of the help. */
final class Commands {
    private static final List<String> TOP = List.of(
            "demo",
            "serve",
            "compare",
            "pair",
            "power",
            "estimate",
            "solve",
            "evaluate",
            "export-milp",
            "advise",
            "simulate",
            "backup",
            "restore");
    private static final List<String> STUDY = List.of(
            "create",
            "design",
            "discard",
            "randomize",
            "supply",
            "ingest",
            "undo",
            "status",
            "advise",
            "markdown",
            "exclude",
            "close",
            "report",
            "list",
            "log",
            "verify",
            "export");

    private Commands() {}

    static CommandLine tree(RootCommand root, List<String> args) {
        var tree = new CommandLine(root);
        var study = new CommandLine(new StudyCommand());
        tree.addSubcommand(study);
        add(tree, "", TOP, args);
        if (args.contains("study")) {
            add(study, "Study", STUDY, args);
        }
        return tree;
    }

    private static void add(CommandLine parent, String prefix, List<String> names, List<String> args) {
        List<String> named = names.stream().filter(args::contains).toList();
        for (String name : named.isEmpty() ? names : named) {
            var type = new StringBuilder(prefix);
            for (String word : name.split("-", -1)) {
                type.append(Character.toUpperCase(word.charAt(0))).append(word.substring(1));
            }
            try {
                parent.addSubcommand(name, Class.forName("org.pairlot.app.cli." + type + "Command"));
            } catch (ClassNotFoundException e) {
                // Not written yet.
            }
        }
    }
}
