package org.poolbench.importing.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.poolbench.message.Note;
import org.poolbench.message.Text;

/**
 * How a file holds its panel.
 *
 * @param parts one for each sheet that is read; the first is the one to show
 */
public record Detection(List<Arrangement> parts, List<Note> notes) {
    public Arrangement first() {
        return parts.get(0);
    }

    /** The names of the sheets that are read. */
    public List<String> sheets() {
        return parts.stream().map(part -> part.table().grid().name()).distinct().toList();
    }

    /** One sentence on what was detected. */
    public Text description() {
        Arrangement first = first();
        List<Text> facts = new ArrayList<>();
        String sheet = first.table().grid().name();
        if (!sheet.isEmpty()) {
            facts.add(Text.of("import.found-sheets", sheets().size(), Text.some(sheets())));
        }
        column(first.unit()).ifPresent(name -> facts.add(Text.of("import.found-unit", name)));
        column(first.period()).ifPresent(name -> facts.add(Text.of("import.found-period", name)));
        column(first.series()).ifPresent(name -> facts.add(Text.of("import.found-series", name)));
        return facts.isEmpty()
                ? Text.of("import.found-layout", first.layout().label())
                : Text.of("import.found", first.layout().label(), Text.list(facts));
    }

    private Optional<String> column(Axis axis) {
        return Optional.of(
                        axis.columns().stream().map(first().table()::reference).collect(Collectors.joining(" + ")))
                .filter(name -> !name.isEmpty());
    }
}
