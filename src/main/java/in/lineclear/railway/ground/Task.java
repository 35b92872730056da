package in.lineclear.railway.ground;

import in.lineclear.text.Keyed;

/** What can be done on the ground, other than placing things on the line. */
public enum Task implements Keyed {
    SHOW_DANGER(Where.HERE, true, Post.GUARD, Post.LOCO_PILOT),
    WAVE_RED(Where.HERE, false, Post.GUARD),
    ASK_ABOUT_FRONT(Where.HERE, false, Post.GUARD),
    SEND_BACK(Where.HERE, false, Post.GUARD),
    SEND_AHEAD(Where.HERE, false, Post.GUARD),
    REPORT(Where.HERE, false, Post.GUARD, Post.LOCO_PILOT),
    CHECK_TAIL(Where.VAN, false, Post.GUARD),
    REAR_FLASHER(Where.VAN, true, Post.GUARD),
    RED_FLAG(Where.VAN, true, Post.GUARD),
    SIDE_LAMP(Where.VAN, true, Post.GUARD),
    VAN_BRAKE(Where.VAN, true, Post.GUARD),
    WEDGE_REAR(Where.VAN, true, Post.GUARD),
    SIGNAL_BACK(Where.VAN, false, Post.GUARD),
    SIGNAL_START(Where.VAN, false, Post.GUARD),
    CONSULT(Where.TRAIN, false, Post.GUARD),
    INSPECT(Where.ENGINE, false, Post.GUARD),
    WEDGE_FRONT(Where.ENGINE, true, Post.GUARD),
    TAKE_TOKEN(Where.ENGINE, false, Post.GUARD),
    READ_NUMBER(Where.SPLIT, false, Post.GUARD),
    MARK_FRONT_PORTION(Where.SPLIT, false, Post.GUARD),
    RED_LIGHT(Where.SPLIT, true, Post.GUARD),
    FLASHER(Where.ENGINE, true, Post.LOCO_PILOT),
    DIM_HEAD_LIGHT(Where.ENGINE, true, Post.LOCO_PILOT),
    HEAD_LIGHT_OFF(Where.ENGINE, true, Post.LOCO_PILOT),
    ENGINE_BRAKES(Where.ENGINE, true, Post.LOCO_PILOT),
    START(Where.ENGINE, false, Post.LOCO_PILOT),
    WORK(Where.SITE, true, Post.ENGINEER),
    SIGNAL_PAST(Where.SITE, false, Post.ENGINEER),
    PROCEED(Where.SITE, false, Post.ENGINEER);

    /** Where one must stand to do it. */
    public enum Where implements Keyed {
        HERE,
        VAN,
        TRAIN,
        ENGINE,
        SPLIT,
        SITE
    }

    private final Where where;
    private final boolean lasts;
    private final Post post;
    private final Post other;

    Task(Where where, boolean lasts, Post post) {
        this(where, lasts, post, post);
    }

    Task(Where where, boolean lasts, Post post, Post other) {
        this.where = where;
        this.lasts = lasts;
        this.post = post;
        this.other = other;
    }

    public Where where() {
        return where;
    }

    /** Whether it stays in place until it is undone. */
    public boolean lasts() {
        return lasts;
    }

    /** What belongs to dividing a train is open only where the question arises. */
    public boolean isOpenIn(Scene scene) {
        return (scene.post() == post || scene.post() == other)
                && (scene.is(Scene.Cause.STALL) || (where != Where.SPLIT && this != TAKE_TOKEN));
    }
}
