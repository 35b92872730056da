package in.lineclear.railway;

import in.lineclear.text.Keyed;

/** The kinds of train and vehicle, with the length and booked speed that the simulation gives each. */
public enum TrainKind implements Keyed {
    PASSENGER(380, 60),
    EXPRESS(520, 70),
    GOODS(600, 45),
    DIESEL_CAR(170, 60),
    LIGHT_ENGINE(20, 60),
    TOWER_WAGON(20, 40),
    MOTOR_TROLLEY(5, 30),
    MATERIAL(320, 40),
    TRACK_MACHINE(25, 40),
    WAGONS(200, 45),
    COACHES(160, 45);

    private final int metres;
    private final int bookedKmph;

    TrainKind(int metres, int bookedKmph) {
        this.metres = metres;
        this.bookedKmph = bookedKmph;
    }

    public int metres() {
        return metres;
    }

    public int bookedKmph() {
        return bookedKmph;
    }

    public boolean isHauled() {
        return this == PASSENGER || this == EXPRESS || this == GOODS || this == MATERIAL || isLoose();
    }

    /** Whether it is some vehicles that have no engine of their own. */
    public boolean isLoose() {
        return this == WAGONS || this == COACHES;
    }

    public boolean carriesPassengers() {
        return this == PASSENGER || this == EXPRESS || this == DIESEL_CAR;
    }

    public boolean isSingleVehicle() {
        return !isHauled() && this != DIESEL_CAR;
    }
}
