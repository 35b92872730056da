package in.lineclear.railway;

import in.lineclear.text.Digest;
import java.util.List;

/**
 * A train or vehicle, wherever it may be. The engine of a train keeps that train's {@code crew} when it is detached.
 * {@code conversant} says whether the crew knows the rules for working without communication.
 */
public record Stock(String id, TrainKind kind, String crew, boolean conversant, List<Lack> lacks) {
    public static final String REAR = "-rear";
    private static final String ENGINE = "-engine";

    public Stock engine() {
        return new Stock(
                id + ENGINE,
                TrainKind.LIGHT_ENGINE,
                crew,
                conversant,
                lacks.contains(Lack.POWER) ? List.of(Lack.POWER) : List.of());
    }

    public Stock rearPortion() {
        return new Stock(
                id + REAR,
                kind.carriesPassengers() ? TrainKind.COACHES : TrainKind.WAGONS,
                id + REAR,
                true,
                List.of(Lack.POWER));
    }

    /** The number painted on its last vehicle. */
    public int lastVehicle() {
        return 10_000 + Digest.random(id).nextInt(90_000);
    }

    Stock lacking(List<Lack> now) {
        return new Stock(id, kind, crew, conversant, now);
    }

    public boolean isTrainEngine() {
        return !id.equals(crew);
    }
}
