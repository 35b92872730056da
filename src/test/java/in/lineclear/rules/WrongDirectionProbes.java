package in.lineclear.rules;

import java.util.List;

final class WrongDirectionProbes {
    static final List<Probe> ALL = List.of();

    private WrongDirectionProbes() {}
}
