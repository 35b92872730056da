package in.lineclear.railway.ground;

import in.lineclear.text.Keyed;

/** Who the trainee is on the ground. */
public enum Post implements Keyed {
    GUARD,
    LOCO_PILOT,
    ENGINEER
}
