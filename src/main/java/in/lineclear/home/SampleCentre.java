package in.lineclear.home;

import static in.lineclear.text.Texts.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import in.lineclear.batch.Batch;
import in.lineclear.batch.Batches;
import in.lineclear.batch.Intake;
import in.lineclear.blueprint.Blueprint;
import in.lineclear.certificate.Issuing;
import in.lineclear.drill.Library;
import in.lineclear.drill.Solver;
import in.lineclear.exam.Examinations;
import in.lineclear.exam.Proctor;
import in.lineclear.exam.Sittings;
import in.lineclear.exam.Timekeeper;
import in.lineclear.people.Particulars;
import in.lineclear.people.Person;
import in.lineclear.people.Role;
import in.lineclear.people.SamplePeople;
import in.lineclear.people.SignedIn;
import in.lineclear.railway.Action.HandOver;
import in.lineclear.text.IndianTime;
import java.time.Instant;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Fills an empty sample centre: a person in each role, a batch, a certificate, a pass to certify and examinations to sit. */
@Service
public class SampleCentre {
    private static final int MINUTES = 120;
    private static final int COLLEAGUES = 14;

    private final SamplePeople samples;
    private final Intake intake;
    private final Batches batches;
    private final Examinations examinations;
    private final Proctor proctor;
    private final Sittings sittings;
    private final Timekeeper timekeeper;
    private final Issuing issuing;
    private final TransactionTemplate transaction;

    SampleCentre(
            SamplePeople samples,
            Intake intake,
            Batches batches,
            Examinations examinations,
            Proctor proctor,
            Sittings sittings,
            Timekeeper timekeeper,
            Issuing issuing,
            TransactionTemplate transaction) {
        this.samples = samples;
        this.intake = intake;
        this.batches = batches;
        this.examinations = examinations;
        this.proctor = proctor;
        this.sittings = sittings;
        this.timekeeper = timekeeper;
        this.issuing = issuing;
        this.transaction = transaction;
    }

    /** It waits for the server's address, which goes into the certificate's QR code. */
    public void fillIfEmpty() {
        if (samples.isDemo() && samples.offered().isEmpty()) {
            transaction.executeWithoutResult(status -> fill());
        }
    }

    private void fill() {
        Map<Role, Person> people = new EnumMap<>(Role.class);
        for (Role role : Role.values()) {
            boolean trainee = role == Role.TRAINEE;
            people.put(
                    role,
                    samples.add(new Particulars(
                            "SAMPLE-" + (people.size() + 1),
                            text("sample." + role.key()),
                            trainee ? text("sample.father") : "",
                            trainee ? text("sample.designation") : "",
                            trainee ? text("sample.station") : "",
                            trainee || role == Role.DIVISIONAL_OFFICE ? text("sample.division") : "",
                            role)));
        }
        Person trainee = requireNonNull(people.get(Role.TRAINEE));
        SignedIn.acting(requireNonNull(people.get(Role.EXAMINER)), () -> {
            LocalDate today = IndianTime.dateOf(Instant.now());
            UUID batch = batches.add(new Batch.Details(
                            text("sample.batch"), text("batch.refresher"), today.minusDays(11), today))
                    .id();
            intake.take("", staffList(today), Optional.of(batch));
            batches.join(batch, List.of(trainee));
            UUID first = set("sample.first", "normal-single-line", batch, trainee);
            haveTheModelSit(first, trainee);
            issuing.issue(first, Optional.empty(), part -> {});
            haveTheModelSit(set("sample.second", "single-line-interruption-far-end", batch, trainee), trainee);
            return set("sample.third", "single-line-interruption", batch, trainee);
        });
    }

    /** Colleagues whose certificates have lapsed or fall due through the year. */
    private static byte[] staffList(LocalDate today) {
        return IntStream.rangeClosed(1, COLLEAGUES)
                .mapToObj(i -> text(
                        "sample.colleague",
                        "number",
                        i,
                        "division",
                        text("sample.division"),
                        "station",
                        (char) ('A' + i % 3),
                        "date",
                        today.plusDays(2L * i * i - 20)))
                .collect(joining("\n", "Employee No,Name,Designation,Station,Division,Valid until\n", ""))
                .getBytes(UTF_8);
    }

    private UUID set(String name, String drill, UUID batch, Person trainee) {
        UUID id = examinations
                .set(
                        text(name),
                        Blueprint.ofOneDrill(Library.shipped().drill(drill), MINUTES),
                        Optional.of(batch),
                        List.of(trainee))
                .id();
        proctor.order(id, Optional.empty(), Proctor.Order.ADMIT, 0, text("console.admit-reason"));
        return id;
    }

    private void haveTheModelSit(UUID examination, Person trainee) {
        UUID place = examinations.candidates(examination).get(0).id();
        SignedIn.acting(trainee, () -> {
            sittings.begin(place);
            Sittings.Window window = sittings.takeUp("127.0.0.1").orElseThrow();
            return sittings.work(
                    window,
                    sittings.drill(window, 0).orElseThrow(),
                    run -> Solver.solve(run).act(new HandOver()));
        });
        timekeeper.round();
    }
}
