package in.lineclear.cli;

import picocli.CommandLine.Command;

@Command(
        name = "lineclear",
        subcommands = {ListDrills.class, ListRules.class, Solve.class, Score.class, Content.class})
final class Serve {}
