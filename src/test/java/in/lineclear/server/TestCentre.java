package in.lineclear.server;

import in.lineclear.attempt.Duty;
import in.lineclear.blueprint.Blueprint;
import in.lineclear.centre.CentreOffice;
import in.lineclear.centre.Letterhead;
import in.lineclear.certificate.Certificate;
import in.lineclear.certificate.Issuing;
import in.lineclear.drill.Library;
import in.lineclear.drill.Run;
import in.lineclear.drill.Solver;
import in.lineclear.exam.Candidate;
import in.lineclear.exam.Examinations;
import in.lineclear.exam.Marksheet;
import in.lineclear.exam.Proctor;
import in.lineclear.exam.Proctor.Order;
import in.lineclear.exam.Reviews;
import in.lineclear.exam.Sittings;
import in.lineclear.exam.Sittings.Window;
import in.lineclear.exam.Stage;
import in.lineclear.exam.Timekeeper;
import in.lineclear.people.FirstStart;
import in.lineclear.people.Particulars;
import in.lineclear.people.People;
import in.lineclear.people.Person;
import in.lineclear.people.Role;
import in.lineclear.questions.Difficulty;
import in.lineclear.railway.Action.HandOver;
import jakarta.persistence.EntityManager;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.jdbc.core.JdbcTemplate;

/** A real centre in this process, with the steps that lead up to what a test is about. */
final class TestCentre {
    static final String PASSWORD = "a long enough phrase";
    static final String DRILL = "single-line-interruption";
    static final Letterhead LETTERHEAD = new Letterhead(
            "Sample Zonal Training Institute",
            "नमूना क्षेत्रीय प्रशिक्षण संस्थान",
            "Sample Town",
            "Sample Principal",
            "Principal",
            "प्राचार्य",
            "https://centre.example/",
            "");

    private static TestCentre shared;

    final Path folder;
    final Server server;
    final Person administrator;
    private int serial;

    TestCentre(Path folder) {
        this.folder = folder;
        server = Server.start(folder, InetAddress.getLoopbackAddress(), 0, false);
        String secret = server.firstStartLink().orElseThrow().replaceAll(".*/", "");
        Requests.refused(
                () -> bean(FirstStart.class).createAdministrator("guess", "A", "Sample", PASSWORD), "first.spent");
        administrator = bean(FirstStart.class).createAdministrator(secret, "A", "Sample", PASSWORD);
        Requests.refused(
                () -> bean(FirstStart.class).createAdministrator(secret, "B", "Sample", PASSWORD), "first.spent");
        Requests.refused(() -> bean(CentreOffice.class).stationery(), "centre.unset");
        Requests.by(administrator, () -> bean(CentreOffice.class).save(LETTERHEAD));
    }

    /** One for all the tests of a process. Each test makes its own people. */
    static synchronized TestCentre shared() {
        try {
            if (shared == null) {
                shared = new TestCentre(Files.createTempDirectory(Path.of("target"), "centre"));
            }
            return shared;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    <T> T bean(Class<T> type) {
        return server.context().getBean(type);
    }

    JdbcTemplate database() {
        return bean(JdbcTemplate.class);
    }

    Person person(Role role) {
        return person(role, "Sample", "");
    }

    /** Written straight to the database, which spares hashing two passwords. */
    Person person(Role role, String name, String division) {
        UUID id = UUID.randomUUID();
        database()
                .update(
                        "insert into person (id, employee_number, name, father_name, designation, station, division, role, password_hash, sample) values (?, ?, ?, 'Sample Father', 'Station Master', 'Sample Road', ?, ?, '', false)",
                        id,
                        "S-" + serial++,
                        name,
                        division,
                        role.name());
        return bean(EntityManager.class).find(Person.class, id);
    }

    void correct(Person person, String name, Role role) {
        Particulars was = person.particulars();
        Requests.by(
                administrator,
                () -> bean(People.class)
                        .correct(
                                person.id(),
                                new Particulars(
                                        was.employeeNumber(),
                                        name,
                                        was.fatherName(),
                                        was.designation(),
                                        was.station(),
                                        was.division(),
                                        role)));
    }

    static Blueprint oneDrill(String drill) {
        return Blueprint.ofOneDrill(Library.shipped().drill(drill), 60);
    }

    /** Five hard questions on Caution Orders, and these drills. */
    static Blueprint fiveQuestions(boolean renews, Blueprint.Task... drills) {
        return new Blueprint(
                "Sample subject",
                "नमूना विषय",
                renews,
                60,
                36,
                Blueprint.PassMarks.USUAL,
                List.of(new Blueprint.Ask("caution-orders", Difficulty.HARD, 5)),
                List.of(drills));
    }

    /** Sets an examination and admits nobody. */
    Sitting set(Person examiner, Blueprint blueprint, Person... candidates) {
        return new Sitting(
                examiner,
                Requests.as(
                                examiner,
                                () -> bean(Examinations.class)
                                        .set("Sample", blueprint, Optional.empty(), List.of(candidates)))
                        .id());
    }

    /** Each candidate sits it faultlessly, and it closes. */
    Sitting passed(Person examiner, Blueprint blueprint, Person... candidates) {
        Sitting sitting = set(examiner, blueprint, candidates).admit();
        Stream.of(candidates)
                .forEach(person -> sitting.begin(person)
                        .answerRightly(blueprint.questionCount())
                        .passDrills()
                        .handIn());
        return sitting.close();
    }

    /** One examination, from its examiner's side. */
    final class Sitting {
        final Person examiner;
        final UUID id;

        Sitting(Person examiner, UUID id) {
            this.examiner = examiner;
            this.id = id;
        }

        Sitting admit() {
            return order(null, Order.ADMIT, 0);
        }

        Sitting order(Person only, Order order, int minutes) {
            Requests.by(
                    examiner,
                    () -> bean(Proctor.class)
                            .order(
                                    id,
                                    Optional.ofNullable(only)
                                            .map(person -> place(person).id()),
                                    order,
                                    minutes,
                                    "Sample reason"));
            return this;
        }

        Sitting close() {
            if (Requests.as(examiner, () -> bean(Examinations.class).candidates(id)).stream()
                    .anyMatch(candidate -> candidate.stage() != Stage.OVER)) {
                order(null, Order.END, 0);
            }
            bean(Timekeeper.class).round();
            return this;
        }

        Candidate place(Person person) {
            return Requests.as(examiner, () -> bean(Examinations.class).candidates(id)).stream()
                    .filter(candidate -> candidate.person().is(person))
                    .findFirst()
                    .orElseThrow();
        }

        Marksheet marks(Person person) {
            return place(person).marks().orElseThrow();
        }

        in.lineclear.exam.Script script(Person person) {
            return Requests.as(
                    examiner, () -> bean(Reviews.class).script(place(person).id()));
        }

        Seated begin(Person person) {
            UUID place = place(person).id();
            Requests.by(person, () -> bean(Sittings.class).begin(place));
            return new Seated(
                    person,
                    Requests.as(person, () -> bean(Sittings.class).takeUp("192.0.2.1"))
                            .orElseThrow());
        }

        List<Certificate> issue() {
            return Requests.as(examiner, () -> bean(Issuing.class).issue(id, Optional.empty(), part -> {}))
                    .certificates();
        }

        /** Oldest first. */
        List<String> trail() {
            return database()
                    .queryForList(
                            "select words from trail_entry where about = ? order by number",
                            String.class,
                            id.toString());
        }
    }

    /** One candidate at one window. */
    final class Seated {
        final Person person;
        final Window window;
        private final Sittings sittings = bean(Sittings.class);

        Seated(Person person, Window window) {
            this.person = person;
            this.window = window;
        }

        Sittings.Overview overview() {
            return Requests.as(person, () -> sittings.overview(window));
        }

        List<Sittings.Asked> paper() {
            return Requests.as(person, () -> sittings.paper(window));
        }

        Seated answer(int place, List<String> given) {
            Requests.by(person, () -> sittings.answer(window, place, given));
            return this;
        }

        /** The first so many. */
        Seated answerRightly(int count) {
            List<Sittings.Asked> paper = paper();
            IntStream.range(0, count)
                    .forEach(place ->
                            answer(place, paper.get(place).question().key().solution()));
            return this;
        }

        Duty drill(int place) {
            return Requests.as(person, () -> sittings.drill(window, place)).orElseThrow();
        }

        Duty work(Duty duty, Consumer<Run> step) {
            return Requests.as(person, () -> sittings.work(window, duty, step));
        }

        Seated passDrills() {
            IntStream.range(0, overview().drills().size())
                    .forEach(
                            place -> work(drill(place), run -> Solver.solve(run).act(new HandOver())));
            return this;
        }

        void handIn() {
            if (overview().stage() != Stage.OVER) {
                Requests.by(person, () -> sittings.handIn(window));
            }
        }
    }
}
