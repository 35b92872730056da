package in.lineclear.server;

import static org.assertj.core.api.Assertions.assertThat;

import in.lineclear.blueprint.Blueprints;
import in.lineclear.certificate.Certificate;
import in.lineclear.people.Person;
import in.lineclear.people.Role;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The time to issue sixty certificates, beside the time to issue three: from the examiner's request until the signed files
 * are on disk. A certificate is issued only once, so every measurement has a sitting of its own.
 */
public final class CertificateBenchmark {
    private static final int WARM_UP_ROUNDS = 2;
    private static final int ROUNDS = 7;

    private CertificateBenchmark() {}

    public static void main(String[] none) {
        TestCentre centre = TestCentre.shared();
        Person examiner = centre.person(Role.EXAMINER);
        Person[] batch = IntStream.range(0, 60)
                .mapToObj(i -> centre.person(
                        Role.TRAINEE, i % 2 == 0 ? "Sample Trainee " + i : "नमूना प्रशिक्षु " + i, "Sample Division"))
                .toArray(Person[]::new);
        Map<Integer, List<Long>> millis = new TreeMap<>(Map.of(3, new ArrayList<>(), 60, new ArrayList<>()));
        for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
            for (int size : millis.keySet()) {
                TestCentre.Sitting sitting =
                        centre.passed(examiner, Blueprints.ready("refresher"), Arrays.copyOf(batch, size));
                System.gc();
                long start = System.nanoTime();
                List<Certificate> issued = sitting.issue();
                long taken = (System.nanoTime() - start) / 1_000_000;
                assertThat(issued).hasSize(size);
                if (round >= 0) {
                    millis.get(size).add(taken);
                }
            }
        }
        PrintStream out = System.out;
        millis.values().forEach(Collections::sort);
        millis.forEach((size, times) ->
                out.printf(Locale.ROOT, "%2d certificates: median %d ms of %s%n", size, times.get(ROUNDS / 2), times));
        out.printf(
                Locale.ROOT,
                "Sixty take %.1f times as long as three.%n",
                (double) millis.get(60).get(ROUNDS / 2) / millis.get(3).get(ROUNDS / 2));
        centre.server.context().close();
        org.springframework.util.FileSystemUtils.deleteRecursively(centre.folder.toFile());
    }
}
