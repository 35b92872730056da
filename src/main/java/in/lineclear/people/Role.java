package in.lineclear.people;

import static in.lineclear.text.Texts.text;

import in.lineclear.text.Keyed;

/** What a person does at the centre. */
public enum Role implements Keyed {
    TRAINEE,
    INSTRUCTOR,
    EXAMINER,
    DIVISIONAL_OFFICE,
    ADMINISTRATOR;

    public String title() {
        return text("role." + key());
    }

    /** Whether the role reads other people's certificates. */
    public boolean keepsRecords() {
        return this == EXAMINER || this == DIVISIONAL_OFFICE;
    }
}
