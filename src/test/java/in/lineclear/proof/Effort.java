package in.lineclear.proof;

import in.lineclear.drill.Scenario;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How much of the proof is run: a quick share with every build, or all of it with {@code -Dproof=long}. */
record Effort(
        int mutatedDuties,
        int freeRuns,
        int searchedDuties,
        int depth,
        boolean pairsSearched,
        int randomRuns,
        int gamedDuties,
        int oneIn) {
    static final Effort QUICK = new Effort(3, 30, 1, 1, false, 8, 1, 6);
    static final Effort LONG = new Effort(12, 1_000, 2, 2, true, 100, 2, 1);
    static final Effort CHOSEN = Map.of("quick", QUICK, "long", LONG).get(System.getProperty("proof", "quick"));

    /** One in so many, evenly spread, beginning with the first. */
    <T> List<T> shareOf(List<T> all) {
        return IntStream.range(0, all.size())
                .filter(i -> i % oneIn == 0)
                .mapToObj(all::get)
                .toList();
    }

    /** The share of the points in a working, each given as the number of actions taken, from 0 to the last. */
    List<Integer> pointsUpTo(int last) {
        return shareOf(IntStream.iterate(last, taken -> taken >= 0, taken -> taken - 1)
                .boxed()
                .toList());
    }

    static Set<String> drills() {
        return Worked.LIBRARY.drills().keySet();
    }

    /** For the costliest proofs, the quick share is one drill in four. */
    static Stream<String> someDrills() {
        List<String> all = List.copyOf(drills());
        return IntStream.range(0, all.size())
                .filter(i -> CHOSEN.equals(LONG) || i % 4 == 1)
                .mapToObj(all::get);
    }

    static Stream<String> stationDrills() {
        return drills().stream().filter(drill -> !isOnTheGround(drill));
    }

    static Stream<String> groundDrills() {
        return drills().stream().filter(Effort::isOnTheGround);
    }

    private static boolean isOnTheGround(String drill) {
        return Scenario.of(Worked.LIBRARY, drill, "1").isOnTheGround();
    }

    /** Prints one of the figures that docs/marking.md quotes. */
    static void report(String format, Object... values) {
        System.out.println("proof: " + String.format(Locale.ROOT, format, values));
    }
}
