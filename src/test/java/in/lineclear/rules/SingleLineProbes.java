package in.lineclear.rules;

import java.util.List;

final class SingleLineProbes {
    static final List<Probe> ALL = List.of();

    private SingleLineProbes() {}
}
