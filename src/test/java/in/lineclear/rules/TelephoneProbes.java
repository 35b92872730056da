package in.lineclear.rules;

import java.util.List;

final class TelephoneProbes {
    static final List<Probe> ALL = List.of();

    private TelephoneProbes() {}
}
