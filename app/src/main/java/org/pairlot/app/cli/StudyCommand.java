package org.pairlot.app.cli;

import picocli.CommandLine.Command;

/** The group of the commands on a stored study. */
@Command(
        name = "study",
        description = "Run a study, from its pairs to its report.",
        synopsisSubcommandLabel = "COMMAND",
        footer = "%nExample:%n  pairlot study create spring --branches branches.csv --start 2027-03-01 --weeks 16")
final class StudyCommand extends CommandGroup {}
