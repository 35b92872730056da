package in.lineclear.home;

import static in.lineclear.text.Texts.text;
import static java.util.Objects.requireNonNull;

import in.lineclear.attempt.Duties;
import in.lineclear.attempt.Duty;
import in.lineclear.certificate.Certificates;
import in.lineclear.drill.Solver;
import in.lineclear.exam.Examinations;
import in.lineclear.people.Particulars;
import in.lineclear.people.Person;
import in.lineclear.people.Role;
import in.lineclear.people.SamplePeople;
import in.lineclear.people.SignedIn;
import in.lineclear.railway.Action.HandOver;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Fills an empty sample centre: a person in each role, a certificate, an attempt to certify and an examination to sit. */
@Service
class SampleCentre implements SmartInitializingSingleton {
    private final SamplePeople samples;
    private final Examinations examinations;
    private final Duties duties;
    private final Certificates certificates;
    private final TransactionTemplate transaction;

    SampleCentre(
            SamplePeople samples,
            Examinations examinations,
            Duties duties,
            Certificates certificates,
            TransactionTemplate transaction) {
        this.samples = samples;
        this.examinations = examinations;
        this.duties = duties;
        this.certificates = certificates;
        this.transaction = transaction;
    }

    @Override
    public void afterSingletonsInstantiated() {
        if (samples.isDemo() && samples.offered().isEmpty()) {
            transaction.executeWithoutResult(status -> fill());
        }
    }

    private void fill() {
        Map<Role, Person> people = new EnumMap<>(Role.class);
        for (Role role : Role.values()) {
            people.put(
                    role,
                    samples.add(new Particulars(
                            "SAMPLE-" + (people.size() + 1),
                            text("sample." + role.key()),
                            role == Role.TRAINEE ? text("sample.designation") : "",
                            "",
                            role)));
        }
        Person trainee = requireNonNull(people.get(Role.TRAINEE));
        Person examiner = requireNonNull(people.get(Role.EXAMINER));
        set(examiner, trainee, "sample.first", "normal-single-line");
        UUID certified = haveTheModelSit(trainee);
        SignedIn.acting(examiner, () -> certificates.issue(certified));
        set(examiner, trainee, "sample.second", "single-line-interruption-far-end");
        haveTheModelSit(trainee);
        set(examiner, trainee, "sample.third", "single-line-interruption");
    }

    private void set(Person examiner, Person trainee, String name, String drill) {
        SignedIn.acting(examiner, () -> examinations.set(text(name), drill, List.of(trainee)));
    }

    private UUID haveTheModelSit(Person trainee) {
        return SignedIn.acting(trainee, () -> {
            Duty duty = duties.resume(examinations
                            .sit(examinations.awaitingMe().get(0).id())
                            .id())
                    .orElseThrow();
            return duties.work(duty, run -> Solver.solve(run).act(new HandOver()))
                    .id();
        });
    }
}
