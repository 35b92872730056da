package in.lineclear.rules;

import java.util.List;

final class DoubleLineProbes {
    static final List<Probe> ALL = List.of();

    private DoubleLineProbes() {}
}
