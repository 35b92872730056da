package in.lineclear.page;

import static in.lineclear.page.Parts.para;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.function.ValueProvider;
import in.lineclear.text.IndianTime;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A table of things, which says what to do when there are none. */
public final class Listing<T> extends Div {
    private static final int ROWS_WITHOUT_SCROLLING = 30;

    private final Grid<T> grid = new Grid<>();
    private final Paragraph empty;

    public Listing(String whenEmpty) {
        empty = para("empty", whenEmpty);
        grid.setSelectionMode(Grid.SelectionMode.NONE);
        grid.addThemeVariants(GridVariant.LUMO_NO_BORDER, GridVariant.LUMO_WRAP_CELL_CONTENT);
        grid.setHeight("65vh");
        addClassNames("card", "listing");
        add(empty, grid);
    }

    /** {@code share} is the column's part of the width. */
    public void words(String header, int share, ValueProvider<T, String> words) {
        grid.addColumn(words).setHeader(header).setFlexGrow(share).setWidth("70px");
    }

    /** Wide enough for a date on one line. */
    public void day(String header, Function<T, Optional<LocalDate>> day) {
        grid.addColumn(row -> day.apply(row).map(IndianTime::shortDay).orElse(""))
                .setHeader(header)
                .setFlexGrow(0)
                .setWidth("120px");
    }

    public void part(String header, int share, ValueProvider<T, Component> part) {
        grid.addComponentColumn(part).setHeader(header).setFlexGrow(share).setWidth("70px");
    }

    public void show(List<T> rows) {
        grid.setItems(rows);
        grid.setAllRowsVisible(rows.size() <= ROWS_WITHOUT_SCROLLING);
        grid.setHeight(rows.size() <= ROWS_WITHOUT_SCROLLING ? null : "65vh");
        grid.setVisible(!rows.isEmpty());
        empty.setVisible(rows.isEmpty());
    }
}
