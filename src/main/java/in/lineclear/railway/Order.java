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
    TAKE_ASSURANCE(60);

    private final int seconds;

    Order(int seconds) {
        this.seconds = seconds;
    }

    int seconds() {
        return seconds;
    }
}
