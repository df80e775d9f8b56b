package org.poolbench.ui.data;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.poolbench.command.Cleaning;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.panel.Panel;
import org.poolbench.panel.Series;
import org.poolbench.syntax.Statement;

/** The state of a cleaning dialog: the options and the ticked series, from which its command follows. */
final class CleanModel {
    private final Cleaning command;
    private final Panel panel;
    private final List<Set<String>> ticked;
    private Options options;

    CleanModel(Cleaning command, Panel panel, Cleaning.Chosen initial) {
        this.command = command;
        this.panel = panel;
        this.options = initial.options();
        this.ticked = IntStream.range(0, command.boxes().size())
                .<Set<String>>mapToObj(box -> new HashSet<>(
                        box < initial.ticked().size() ? initial.ticked().get(box) : List.of()))
                .toList();
    }

    List<String> offered(int box) {
        return switch (command.boxes().get(box).offers()) {
            case NUMBERS ->
                panel.series().stream()
                        .filter(Series.Numbers.class::isInstance)
                        .map(Series::name)
                        .toList();
            case ANY_SERIES -> panel.series().stream().map(Series::name).toList();
            case ANY_COLUMN -> panel.columnNames();
        };
    }

    boolean isTicked(int box, String name) {
        return ticked.get(box).contains(name);
    }

    void tick(int box, String name, boolean on) {
        if (on) {
            ticked.get(box).add(name);
        } else {
            ticked.get(box).remove(name);
        }
    }

    List<Option<?>> fields() {
        return command.fields(panel, options);
    }

    <T> Optional<T> get(Option<T> field) {
        return options.get(field);
    }

    /** A value that was set for one function is not carried over to the next, where it means something else. */
    <T> void set(Option<T> field, Optional<T> value) {
        List<Optional<String>> before = labels();
        options = options.set(field, value);
        options = options.only(fields().stream()
                .filter(kept -> before.contains(kept.labelKey()))
                .toList());
    }

    /** What tells one set of controls from another. */
    List<Optional<String>> labels() {
        return fields().stream().map(Option::labelKey).toList();
    }

    Statement statement() {
        return command.statement(
                panel,
                new Cleaning.Chosen(
                        options,
                        IntStream.range(0, ticked.size())
                                .mapToObj(box -> offered(box).stream()
                                        .filter(name -> isTicked(box, name))
                                        .toList())
                                .toList()));
    }
}
