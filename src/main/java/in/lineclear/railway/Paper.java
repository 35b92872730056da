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

    Paper with(String newHolder, Status newStatus) {
        return new Paper(form, serial, issuer, issuedAt, fields, newHolder, newStatus, signed);
    }

    Paper withSignature() {
        return new Paper(form, serial, issuer, issuedAt, fields, holder, status, true);
    }
}
