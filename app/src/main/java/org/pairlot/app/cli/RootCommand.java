package org.pairlot.app.cli;

import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The options that every command takes, before or after its name. */
@Command(
        name = "pairlot",
        description = "Field studies in retail chains: pair branches, draw test and control, supply each arm,"
                + " ingest sales, and read the verdict.",
        synopsisSubcommandLabel = "COMMAND",
        versionProvider = RootCommand.Version.class,
        footer = {
            "%nExit status: 0 done, 2 bad usage or input, 3 no feasible solution, 1 anything else.",
            "%nExample:%n  pairlot demo"
        })
final class RootCommand extends CommandGroup {
    @Option(names = "--json", scope = ScopeType.INHERIT, description = "Print one JSON document and nothing else.")
    boolean json;

    @Option(
            names = "--db",
            scope = ScopeType.INHERIT,
            paramLabel = "DB",
            description = "The database: a folder or a jdbc:postgresql: URL.%nDefault: PAIRLOT_DB, or ./pairlot-data.")
    String database = Objects.requireNonNullElse(System.getenv("PAIRLOT_DB"), "pairlot-data");

    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Print the stack trace of an error.")
    boolean debug;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = RootCommand.class.getPackage().getImplementationVersion();
            return new String[] {"Pairlot " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}
