package in.lineclear.railway;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Changed copies of collections. They keep their order, so that a run is the same on every machine. */
final class Copies {
    private Copies() {}

    static <V> Map<String, V> put(Map<String, V> map, String key, V value) {
        Map<String, V> copy = new LinkedHashMap<>(map);
        copy.put(key, value);
        return Collections.unmodifiableMap(copy);
    }

    static <V> Map<String, V> remove(Map<String, V> map, String key) {
        Map<String, V> copy = new LinkedHashMap<>(map);
        copy.remove(key);
        return Collections.unmodifiableMap(copy);
    }

    static <T> Set<T> plus(Set<T> set, Collection<T> more) {
        Set<T> copy = new LinkedHashSet<>(set);
        copy.addAll(more);
        return Collections.unmodifiableSet(copy);
    }

    static <T> Set<T> minus(Set<T> set, Collection<T> less) {
        Set<T> copy = new LinkedHashSet<>(set);
        copy.removeAll(less);
        return Collections.unmodifiableSet(copy);
    }

    static <T> List<T> append(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }
}
