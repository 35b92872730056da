package in.lineclear.rules;

import java.util.List;

final class WrongLineProbes {
    static final List<Probe> ALL = List.of();

    private WrongLineProbes() {}
}
