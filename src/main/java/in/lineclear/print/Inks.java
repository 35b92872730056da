package in.lineclear.print;

import java.awt.Color;

/** The colours and lettering that every document shares. */
public final class Inks {
    public static final Color NAVY = new Color(0x12355B);
    public static final Color GOLD = new Color(0xA88434);
    public static final Color FAINT = new Color(0xC9D2DC);
    public static final Color WASH = new Color(0xEDF1F6);
    public static final Type TITLE = new Type(15, true, NAVY);
    public static final Type BODY = new Type(9.5f, false, new Color(0x1B2733));
    public static final Type LABEL = new Type(8.5f, false, new Color(0x526274));
    public static final Type WARNING = new Type(9, true, new Color(0xB3261E));

    private Inks() {}
}
