package in.lineclear.attempt.desk;

import static in.lineclear.text.Texts.text;

import com.vaadin.flow.component.html.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An ordered list of any length: a choice for each item, and an empty one that ends the list. Commas join its value. */
final class ListBlank extends Span implements Fillable {
    private final String label;
    private final Map<String, String> options;
    private final Consumer<String> changed;
    private final List<String> items;
    private final List<Blank> blanks = new ArrayList<>();

    ListBlank(String label, Map<String, String> options, String value, Consumer<String> changed) {
        this.label = label;
        this.options = options;
        this.changed = changed;
        this.items = new ArrayList<>(itemsOf(value));
        addClassName("list");
        extend();
    }

    static List<String> itemsOf(String value) {
        return Arrays.stream(value.split(",", -1))
                .filter(item -> !item.isEmpty())
                .toList();
    }

    @Override
    public void want(@Nullable String value) {
        List<String> right = value == null ? items : itemsOf(value);
        boolean found = false;
        for (int place = 0; place < blanks.size(); place++) {
            boolean lit = !found && !at(right, place).equals(at(items, place));
            blanks.get(place).want(lit ? at(right, place) : null);
            found |= lit;
        }
    }

    private void extend() {
        while (blanks.size() <= items.size()) {
            int place = blanks.size();
            Map<String, String> offered = new LinkedHashMap<>(options);
            if (place > 0) {
                offered.put("", text("desk.no-more"));
            }
            blanks.add(new Blank(
                    text("desk.item", "list", label, "place", place + 1),
                    offered,
                    at(items, place),
                    item -> choose(place, item)));
            add(blanks.get(place));
        }
    }

    private void choose(int place, String item) {
        if (item.isEmpty()) {
            items.subList(place, items.size()).clear();
            List<Blank> after = blanks.subList(place + 1, blanks.size());
            after.forEach(this::remove);
            after.clear();
        } else if (place < items.size()) {
            items.set(place, item);
        } else {
            items.add(item);
            extend();
        }
        changed.accept(String.join(",", items));
    }

    private static String at(List<String> list, int place) {
        return place < list.size() ? list.get(place) : "";
    }
}
