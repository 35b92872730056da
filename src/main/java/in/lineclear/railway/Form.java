package in.lineclear.railway;

import com.fasterxml.jackson.annotation.JsonValue;
import in.lineclear.text.Keyed;

/** The book of forms, and what a crew takes each to mean. */
public enum Form implements Keyed {
    T_A_602("T/A 602", Use.PROCEED_ON_SIGHT),
    T_B_602("T/B 602", Use.PROCEED_ON_SIGHT),
    T_C_602("T/C 602", Use.PROCEED_ON_SIGHT),
    T_D_602("T/D 602", Use.TICKET),
    T_E_602("T/E 602", Use.CARRIED_MESSAGE),
    T_F_602("T/F 602", Use.CARRIED_MESSAGE),
    T_G_602("T/G 602", Use.TICKET),
    T_H_602("T/H 602", Use.TICKET),
    T_I_602("T/I 602", Use.SPOKEN_MESSAGE),
    T_409("T/409", Use.CAUTION),
    T_A_409("T/A 409", Use.CAUTION),
    T_369_3B("T/369(3b)", Use.PASS_SIGNAL),
    T_509("T/509", Use.PASS_SIGNAL),
    T_511("T/511", Use.PASS_SIGNAL),
    T_C_1425("T/C 1425", Use.TICKET),
    T_D_1425("T/D 1425", Use.TICKET),
    PILOT_OUT_MEMO("Pilot Out Memo", Use.TICKET),
    T_609("T/609", Use.CARRIED_MESSAGE),
    RETURN_MEMO("Return Memo", Use.PROCEED_ON_SIGHT),
    PUSH_BACK_MEMO("Push Back Memo", Use.INSTRUCTION),
    DRAW_AHEAD_MEMO("Draw Ahead Memo", Use.INSTRUCTION),
    MACHINE_ORDER("Special Caution Order", Use.TICKET);

    /** What a paper does once it is issued. */
    public enum Use {
        PROCEED_ON_SIGHT,
        TICKET,
        CARRIED_MESSAGE,
        SPOKEN_MESSAGE,
        CAUTION,
        PASS_SIGNAL,
        INSTRUCTION
    }

    private final String number;
    private final Use use;

    Form(String number, Use use) {
        this.number = number;
        this.use = use;
    }

    @JsonValue
    @Override
    public String key() {
        return number;
    }

    public Use use() {
        return use;
    }

    /** Whether a crew will enter a block section on it. */
    public boolean isAuthorityToProceed() {
        return use == Use.PROCEED_ON_SIGHT || use == Use.TICKET;
    }

    /** Whether it holds words for the Station Master at the other end. */
    public boolean isMessage() {
        return this == T_B_602 || use == Use.CARRIED_MESSAGE || use == Use.SPOKEN_MESSAGE;
    }

    /** Whether it carries a Line Clear that was obtained by telephone because the instrument had failed. */
    public boolean isPaperLineClearTicket() {
        return this == T_C_1425 || this == T_D_1425 || this == PILOT_OUT_MEMO;
    }

    public boolean isConditionalTicket() {
        return this == T_G_602 || this == T_H_602;
    }

    /** Whether it sends an engine to something that stands in the section. */
    public boolean isForASite() {
        return this == T_A_602 || this == RETURN_MEMO;
    }

    /** T/609 is the Guard's to write. */
    public boolean isAStations() {
        return this != T_609;
    }
}
