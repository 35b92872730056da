package in.lineclear.railway;

import in.lineclear.text.Keyed;

/** A form that has been filled in and issued. The holder is a train, a station, or empty if it names nobody. */
public record Paper(
        Form form,
        int serial,
        String issuer,
        int issuedAt,
        Fields fields,
        String holder,
        Status status,
        boolean signed) {

    /** The issuer of a paper that a Guard has written. */
    public static final String GUARD = "guard";

    /** A live paper is in force with a crew, or lies on a Station Master's desk. */
    public enum Status implements Keyed {
        LIVE,
        SPENT,
        KEPT,
        CANCELLED
    }

    public boolean isSameAs(Paper other) {
        return form == other.form && serial == other.serial && issuer.equals(other.issuer);
    }

    public boolean isLiveWith(String trainOrStation) {
        return status == Status.LIVE && holder.equals(trainOrStation);
    }

    /** Whether a crew hands it in on arriving at the station. A Caution Order is, if it tells of single line working. */
    boolean isGivenUpAt(String station) {
        return form == Form.T_A_602
                || form == Form.PUSH_BACK_MEMO
                || (!issuer.equals(station)
                        && (form.isMessage()
                                || form == Form.T_C_602
                                || (form == Form.T_409 && fields.has(Field.ON_LINE))));
    }

    Paper with(String newHolder, Status newStatus) {
        return new Paper(form, serial, issuer, issuedAt, fields, newHolder, newStatus, signed);
    }

    Paper withSignature() {
        return new Paper(form, serial, issuer, issuedAt, fields, holder, status, true);
    }
}
