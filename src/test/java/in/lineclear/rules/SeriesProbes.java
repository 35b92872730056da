package in.lineclear.rules;

import java.util.List;

final class SeriesProbes {
    static final List<Probe> ALL = List.of();

    private SeriesProbes() {}
}
