package in.lineclear.attempt;

import in.lineclear.drill.Move;
import in.lineclear.drill.RailwayJson;
import in.lineclear.railway.Action;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One action of an attempt, as it is kept. */
@Entity
@SuppressWarnings("UnusedVariable") // queries read the attempt and the place
class StoredMove {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private @Nullable Long id;

    private UUID attemptId;
    private int place;
    private int seconds;
    private String post;
    private String action;

    protected StoredMove() {}

    StoredMove(UUID attemptId, int place, Move move) {
        this.attemptId = attemptId;
        this.place = place;
        this.seconds = move.t();
        this.post = move.post();
        this.action = RailwayJson.write(move.action());
    }

    Move move() {
        return new Move(seconds, post, RailwayJson.read(action, Action.class));
    }
}
