package in.lineclear.rules;

import in.lineclear.text.Keyed;

/** How much a rule matters: what keeping it is worth, and what each breach takes off the mark. */
public enum Severity implements Keyed {
    MINOR(1, 2),
    MAJOR(3, 10),
    CRITICAL(5, 25);

    private final int weight;
    private final int penalty;

    Severity(int weight, int penalty) {
        this.weight = weight;
        this.penalty = penalty;
    }

    public int weight() {
        return weight;
    }

    public int penalty() {
        return penalty;
    }
}
