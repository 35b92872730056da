package in.lineclear.rules;

import java.util.List;

final class CautionProbes {
    static final List<Probe> ALL = List.of();

    private CautionProbes() {}
}
