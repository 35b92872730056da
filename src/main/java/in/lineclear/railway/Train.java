package in.lineclear.railway;

import in.lineclear.railway.Progress.Phase;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Whatever stands or moves as one. {@code attached} is an extra engine at its head, or a vehicle that it carries. */
public record Train(
        Stock stock,
        Booking booking,
        boolean powered,
        @Nullable Stock attached,
        Place place,
        Progress progress) {

    public String id() {
        return stock.id();
    }

    public TrainKind kind() {
        return stock.kind();
    }

    public Direction facing() {
        return place.facing();
    }

    public boolean is(Phase phase) {
        return progress.phase() == phase;
    }

    public int metres() {
        return kind().metres()
                - (powered ? 0 : TrainKind.LIGHT_ENGINE.metres())
                + (attached == null ? 0 : attached.kind().metres());
    }

    public int tailAt(int time) {
        return place.headAt(time) - facing().sign() * metres();
    }

    /** Whether this is the named train or vehicle, or has it attached. */
    public boolean includes(String id) {
        return id().equals(id) || (attached != null && attached.id().equals(id));
    }

    /** Whether its engine has failed and no other has come for it. */
    public boolean isDisabled() {
        return attached == null && stock.lacks().contains(Lack.POWER);
    }

    Train lacking(List<Lack> lacks) {
        return new Train(
                stock.lacking(lacks),
                lacks.contains(Lack.POWER) ? Booking.NONE : booking,
                powered,
                attached,
                place,
                progress);
    }

    Train unbooked() {
        return new Train(stock, Booking.NONE, powered, attached, place, progress);
    }

    Train with(Place newPlace) {
        return new Train(stock, booking, powered, attached, newPlace, progress);
    }

    Train with(Progress newProgress) {
        return new Train(stock, booking, powered, attached, place, newProgress);
    }
}
