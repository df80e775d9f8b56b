package org.poolbench.ui.estimation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.poolbench.expr.Term;
import org.poolbench.message.Text;
import org.poolbench.model.Factor;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Picker;
import org.poolbench.ui.kit.WindowContext;

/** Chooses groups of rows. Each line names a series, and perhaps a second that it is crossed with; an empty last line adds one. */
final class FactorRows extends VBox {
    private final WindowContext context;
    private final String key;
    private final List<Term> series;
    private final Consumer<List<Factor>> onChange;
    private final List<Line> lines = new ArrayList<>();
    private List<Factor> factors = List.of();
    private Text whenEmpty = Text.EMPTY;

    /** @param key names the controls */
    FactorRows(WindowContext context, String key, Consumer<List<Factor>> onChange) {
        super(4);
        this.context = context;
        this.key = key;
        this.series = context.workspace().panel().columnNames().stream()
                .map(Term::parse)
                .toList();
        this.onChange = onChange;
    }

    /** Lines are kept between changes, so that the focus stays where it is. */
    void show(List<Factor> shown, int most, Text none) {
        factors = shown;
        whenEmpty = none;
        int count = Math.max(shown.size(), Math.min(most, shown.size() + 1));
        while (lines.size() < count) {
            lines.add(new Line(lines.size()));
            getChildren().add(lines.get(lines.size() - 1).box);
        }
        for (Line line : lines) {
            Controls.show(line.box, line.position < count);
            line.refresh();
        }
    }

    private final class Line {
        private final int position;
        private final Picker<Optional<Term>> first;
        private final Picker<Optional<Term>> second;
        private final Label times = new Label("×");
        private final HBox box;

        Line(int position) {
            this.position = position;
            this.first = picker(
                    0,
                    () -> position < factors.size()
                            ? Text.of("dialog.no-series")
                            : position == 0 ? whenEmpty : Text.of("dialog.another-series"));
            this.second = picker(1, () -> Text.of("dialog.not-crossed"));
            first.setAccessibleText(context.text(key));
            second.setAccessibleText(context.text("dialog.crossed-with"));
            times.setMinWidth(Region.USE_PREF_SIZE);
            this.box = Controls.row(first, times, second);
        }

        private Picker<Optional<Term>> picker(int part, Supplier<Text> none) {
            Picker<Optional<Term>> picker = new Picker<>(
                    term -> term.map(Term::key).orElseGet(() -> context.text(none.get())), term -> pick(part, term));
            picker.setPrefWidth(100);
            picker.setMinWidth(0);
            picker.setMaxWidth(Double.MAX_VALUE);
            return Controls.growing(Controls.identified(picker, key + "." + position + "." + part));
        }

        private List<Term> parts() {
            return position < factors.size() ? factors.get(position).parts() : List.of();
        }

        private void refresh() {
            List<Term> parts = parts();
            offer(first, parts.stream().findFirst());
            offer(second, parts.stream().skip(1).findFirst());
            Controls.show(times, !parts.isEmpty());
            Controls.show(second, !parts.isEmpty());
        }

        private void offer(Picker<Optional<Term>> picker, Optional<Term> chosen) {
            picker.offer(SpecControls.choices(series, chosen), chosen);
        }

        private void pick(int part, Optional<Term> term) {
            List<Term> parts = new ArrayList<>(parts());
            if (term.isEmpty()) {
                parts.subList(part, parts.size()).clear();
            } else if (part < parts.size()) {
                parts.set(part, term.get());
            } else {
                parts.add(term.get());
            }
            onChange.accept(Stream.of(
                            factors.stream().limit(position),
                            Stream.of(new Factor(List.copyOf(parts))).filter(factor -> !parts.isEmpty()),
                            factors.stream().skip(position + 1L))
                    .flatMap(some -> some)
                    .toList());
        }
    }
}
