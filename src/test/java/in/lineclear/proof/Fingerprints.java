package in.lineclear.proof;

import in.lineclear.drill.AttemptFile;
import in.lineclear.drill.Move;
import in.lineclear.drill.Names;
import in.lineclear.drill.Narrator;
import in.lineclear.drill.RailwayJson;
import in.lineclear.drill.Run;
import in.lineclear.rules.Result;
import in.lineclear.text.Digest;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** Prints a digest of the events, marks and words of some good and bad runs of every drill. */
final class Fingerprints {
    private Fingerprints() {}

    public static void main(String[] none) {
        System.out.print(all());
    }

    static String all() {
        StringBuilder digests = new StringBuilder();
        for (String drill : Effort.drills()) {
            for (int seed = 1; seed <= Effort.CHOSEN.gamedDuties(); seed++) {
                Worked worked = Worked.of(drill, seed);
                Names names = new Names(worked.scenario().start());
                StringBuilder story = new StringBuilder();
                for (List<Move> moves : variations(worked)) {
                    String file =
                            new AttemptFile(drill, worked.scenario().seed(), List.of(), false, "", "", moves).write();
                    Run run = AttemptFile.read("attempt", file, Worked.LIBRARY, story::append)
                            .play(Worked.LIBRARY);
                    Result result = run.runOut();
                    story.append(file).append(RailwayJson.write(run.log())).append(RailwayJson.write(result));
                    result.everyFinding().stream()
                            .forEach(finding -> story.append(Names.clock(run.origin() + finding.t()))
                                    .append(names.say(finding.did())));
                    run.log()
                            .forEach(logged -> Narrator.tell(
                                            logged.event(), worked.scenario().post())
                                    .map(names::say)
                                    .ifPresent(story::append));
                }
                digests.append(worked)
                        .append(' ')
                        .append(HexFormat.of().formatHex(Digest.of(story.toString())))
                        .append('\n');
            }
        }
        return digests.toString();
    }

    /** The model's moves, and the same with one left out. */
    static List<List<Move>> variations(Worked worked) {
        return Stream.concat(
                        Stream.of(worked.moves()),
                        Effort.CHOSEN
                                .shareOf(Mutations.of(worked).stream()
                                        .filter(mutant -> mutant.kind() == Mutant.Kind.LEFT_OUT)
                                        .map(Mutant::moves)
                                        .toList())
                                .stream())
                .toList();
    }
}
