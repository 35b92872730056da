package in.lineclear.classroom;

import in.lineclear.attempt.Attempts;
import in.lineclear.attempt.Duty;
import in.lineclear.attempt.Mode;
import in.lineclear.attempt.Tuition;
import in.lineclear.drill.Intervention;
import in.lineclear.drill.Run;
import in.lineclear.people.Person;
import in.lineclear.text.NotAllowed;
import jakarta.persistence.EntityManager;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Working one's own classwork. Each step is stored, for the partner too, before its result is handed back. */
@Service
@Transactional
public class ClassDesks {
    /** What the class has to say to somebody at work. The partner's name is empty if there is none. */
    public record Notices(
            boolean open, boolean paused, boolean handUp, String hint, String partner, boolean partnerAway) {}

    private final EntityManager store;
    private final Attempts attempts;
    private final Classes classes;
    private final Benches benches;
    private final Tuition tuition;
    private final Attendance attendance;

    ClassDesks(
            EntityManager store,
            Attempts attempts,
            Classes classes,
            Benches benches,
            Tuition tuition,
            Attendance attendance) {
        this.store = store;
        this.attempts = attempts;
        this.classes = classes;
        this.benches = benches;
        this.tuition = tuition;
        this.attendance = attendance;
    }

    public Classwork own(UUID id) {
        Person person = attempts.student();
        Classwork work = store.find(Classwork.class, id);
        NotAllowed.unless(work != null && work.person().is(person), "page.not-found");
        return work;
    }

    /** Asking also shows that one is there. */
    public Notices notices(UUID id) {
        Classwork work = own(id);
        attendance.note(id);
        Optional<Pupil> place = placeOf(work);
        Optional<Classwork> partner = benches.beside(work).stream().findFirst();
        return new Notices(
                work.assignment().isOpen(),
                isPaused(work, place),
                place.filter(Pupil::hasHandUp).isPresent(),
                place.map(Pupil::hint).orElse(""),
                partner.map(other -> other.person().name()).orElse(""),
                partner.filter(attendance::isAway).isPresent());
    }

    /** Empty if the attempt is over. */
    public Optional<Duty> resume(UUID id) {
        return benches.take(own(id));
    }

    public boolean hasNews(Duty duty) {
        return !tuition.isCurrent(own(duty.id()).attempt().orElseThrow(), duty);
    }

    /** The duty that is passed in must not be used again, whether or not this succeeds. */
    public Duty work(Duty duty, Consumer<Run> step) {
        return benches.step(unpaused(duty), duty, step);
    }

    public void noteHint(Duty duty) {
        NotAllowed.unless(duty.mode() != Mode.EXAMINATION, "page.denied");
        tuition.noteHelp(benches.lock(unpaused(duty)));
    }

    public Duty goBack(Duty duty, int t) {
        NotAllowed.unless(duty.mode() != Mode.EXAMINATION && duty.run().pair().isEmpty(), "page.denied");
        Classwork work = unpaused(duty);
        benches.lock(work);
        Duty back = tuition.goBack(duty, t);
        work.note(back.run());
        return back;
    }

    /** The model takes one's own post. In Examination mode that would be a way out of being marked. */
    public void leave(UUID id) {
        Classwork work = own(id);
        NotAllowed.unless(
                work.attempt().stream().noneMatch(attempt -> attempt.mode() == Mode.EXAMINATION), "page.denied");
        benches.vacate(work, Intervention.Relief.MODEL);
    }

    /** The model takes the post of a partner who is away. */
    public void relievePartner(UUID id) {
        for (Classwork partner : benches.beside(own(id))) {
            NotAllowed.unless(attendance.isAway(partner), "class.partner-back");
            benches.vacate(partner, Intervention.Relief.MODEL);
        }
    }

    public void raiseHand(UUID id, boolean up) {
        placeOf(own(id)).ifPresent(place -> place.raiseHand(up));
    }

    /** A newer hint than the one that was read stays. */
    public void putHintAway(UUID id, String read) {
        placeOf(own(id)).filter(place -> place.hint().equals(read)).ifPresent(place -> place.give(""));
    }

    public void requireUnpaused(Duty duty) {
        unpaused(duty);
    }

    private Classwork unpaused(Duty duty) {
        Classwork work = own(duty.id());
        NotAllowed.unless(!isPaused(work, placeOf(work)), "class.paused");
        return work;
    }

    /** A pause that the instructor forgot must not hold up homework. */
    static boolean isPaused(Classwork work, Optional<Pupil> place) {
        return place.filter(Pupil::isPaused).isPresent()
                && work.isOpen()
                && work.assignment().plan().isInClass();
    }

    private Optional<Pupil> placeOf(Classwork work) {
        return classes.placeOf(work.assignment().classroom(), work.person());
    }
}
