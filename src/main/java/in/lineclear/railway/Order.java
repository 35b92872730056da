package in.lineclear.railway;

import in.lineclear.text.Keyed;

/** What a Station Master can tell staff to do, or do in person, about a train. */
public enum Order implements Keyed {
    START(10),
    ALL_RIGHT(5),
    CHECK_COMPLETE(10),
    BRIEF(120),
    EXPLAIN_RULES(180),
    DETACH(120),
    ATTACH(20),
    SHUNT(20),
    SEND_GUARD(60),
    DETRAIN(300),
    MEN_ON_FOOT(120),
    PILOT(120),
    INFORM_GUARD(60),
    TAKE_ASSURANCE(60),
    STOP_SIGNAL(5),
    CALL_CREW(10),
    EXAMINE(300),
    PUT_RIGHT(180),
    CUT_OFF(600),
    ISOLATE(180),
    FIGHT_FIRE(300),
    POUR_WATER(60),
    SEND_REGISTER(180),
    DRAW_AHEAD(20),
    SECURE(300),
    SEND_ENGINEER(60);

    private final int seconds;

    Order(int seconds) {
        this.seconds = seconds;
    }

    int seconds() {
        return seconds;
    }

    /** Whether it can be done from the platform to a train that is moving. */
    boolean isByEye() {
        return this == ALL_RIGHT || this == CHECK_COMPLETE || this == PILOT || this == STOP_SIGNAL || this == CALL_CREW;
    }
}
