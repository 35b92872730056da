package in.lineclear.staff;

import static in.lineclear.staff.Lineside.when;

import in.lineclear.railway.Action.HandOver;
import in.lineclear.railway.ground.Cue;
import in.lineclear.railway.ground.Ground;
import in.lineclear.railway.ground.Post;
import in.lineclear.rulebook.Rulebook;

/** The model Guard, Loco Pilot and engineering official. Each goes on from wherever a trainee has got to. */
public final class GroundStaff {
    private GroundStaff() {}

    public static Advice advise(Ground ground, int now, Rulebook book, Latitude latitude) {
        Lineside at = new Lineside(ground, now, book, latitude);
        boolean engineer = ground.scene().post() == Post.ENGINEER;
        String clause = engineer ? "GR 15.09(1)" : "GR 6.03";
        return when(!at.knows(Cue.LEFT), () -> switch (ground.scene().post()) {
                    case GUARD -> GuardOnTheGround.next(at);
                    case LOCO_PILOT -> PilotOnTheGround.next(at);
                    case ENGINEER -> WorkSite.next(at);
                })
                .or(() -> when(
                        !at.knows(Cue.LEFT) && !at.knows(engineer ? Cue.PASSED : Cue.STOPPED_SHORT),
                        () -> at.await(clause, "ground.await")))
                .or(() -> Advice.act(new HandOver(), clause, "ground.hand-over"))
                .orElseThrow();
    }
}
