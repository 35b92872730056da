package in.lineclear.rules;

import java.util.List;

final class ReliefProbes {
    static final List<Probe> ALL = List.of();

    private ReliefProbes() {}
}
