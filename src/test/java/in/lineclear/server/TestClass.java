package in.lineclear.server;

import in.lineclear.attempt.Duty;
import in.lineclear.attempt.Mode;
import in.lineclear.classroom.Assignment;
import in.lineclear.classroom.Assignments;
import in.lineclear.classroom.ClassDesks;
import in.lineclear.classroom.Classes;
import in.lineclear.classroom.Classroom;
import in.lineclear.classroom.Homework;
import in.lineclear.classroom.Tile;
import in.lineclear.classroom.Walls;
import in.lineclear.drill.Run;
import in.lineclear.people.Person;
import in.lineclear.people.Role;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A class in a test centre, with the steps that lead up to what a test is about. */
final class TestClass {
    final TestCentre centre;
    final Person instructor;
    final Classroom classroom;
    final List<Person> trainees;

    TestClass(TestCentre centre, int size) {
        this.centre = centre;
        instructor = centre.person(Role.INSTRUCTOR);
        classroom = teach(Classes.class, classes -> classes.start("Sample class"));
        trainees = IntStream.range(0, size)
                .mapToObj(
                        i -> centre.person(Role.TRAINEE, String.format(Locale.ROOT, "Sample Trainee %02d", i + 1), ""))
                .toList();
        IntStream.range(0, size).forEach(i -> as(i, Classes.class, classes -> classes.join(classroom.code())));
    }

    <S, T> T teach(Class<S> service, Function<S, T> request) {
        return Requests.as(instructor, () -> request.apply(centre.bean(service)));
    }

    <S> void order(Class<S> service, Consumer<S> request) {
        Requests.by(instructor, () -> request.accept(centre.bean(service)));
    }

    <S, T> T as(int trainee, Class<S> service, Function<S, T> request) {
        return Requests.as(trainees.get(trainee), () -> request.apply(centre.bean(service)));
    }

    /** With no number, each has a duty of their own. */
    UUID set(String drill, Mode mode, String number, boolean paired) {
        return set(new Assignment.Plan(drill, 0, mode, !number.isEmpty(), paired, ""), number);
    }

    UUID set(Assignment.Plan plan, String number) {
        return teach(Assignments.class, all -> all.set(classroom.id(), plan, number))
                .id();
    }

    UUID begin(int trainee, UUID assignment) {
        return as(trainee, Homework.class, homework -> homework.begin(assignment))
                .id();
    }

    Duty desk(int trainee, UUID assignment) {
        UUID work = begin(trainee, assignment);
        return as(trainee, ClassDesks.class, desks -> desks.resume(work)).orElseThrow();
    }

    Duty work(int trainee, Duty duty, Consumer<Run> step) {
        return as(trainee, ClassDesks.class, desks -> desks.work(duty, step));
    }

    List<Tile> wall(UUID assignment) {
        return teach(Walls.class, walls -> walls.tiles(classroom.id(), Optional.of(assignment)));
    }
}
