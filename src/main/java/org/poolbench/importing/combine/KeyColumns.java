package org.poolbench.importing.combine;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.poolbench.importing.ImportOptions;
import org.poolbench.importing.Question;
import org.poolbench.importing.match.UnitColumn;
import org.poolbench.importing.match.UnitMatch;
import org.poolbench.importing.match.UnitPairs;
import org.poolbench.importing.table.Table;
import org.poolbench.importing.value.FileNames;
import org.poolbench.importing.value.Vocabulary;
import org.poolbench.message.Text;
import org.poolbench.option.Options;
import org.poolbench.panel.Names;
import org.poolbench.panel.Panel;

/** Finds the column of a file that goes with a key of the open panel, by how many of its values match. */
record KeyColumns(Panel open, Options options) {
    private static final int COLUMNS_TRIED = 30;

    /** The column with the key's name, or else with most of its values. Numbers match by chance, so they must also look like a key. */
    Optional<Integer> keyColumn(Table table, OpenKey key) {
        Map<Integer, Integer> matched = new LinkedHashMap<>();
        table.columns().stream()
                .limit(COLUMNS_TRIED)
                .filter(column -> table.profile(column).isIdentifier())
                .filter(column -> table.profile(column).isText()
                        || Vocabulary.UNIT.match(table.name(column)) > 0
                        || (column.equals(table.columns().get(0)) && Vocabulary.PERIOD.match(table.name(column)) < 2))
                .forEach(column -> matched.put(column, matches(key, values(table, column))));
        Optional<Integer> best = matched.keySet().stream()
                .filter(column -> matched.getOrDefault(column, 0) > 0)
                .max(Comparator.comparingInt(column -> matched.getOrDefault(column, 0)));
        Optional<Integer> headed = headed(table, key);
        return headed.filter(column -> matches(key, values(table, column)) > 0)
                .or(() -> best)
                .or(() -> headed);
    }

    static Optional<Integer> headed(Table table, OpenKey key) {
        return table.columns().stream()
                .filter(column ->
                        Names.fold(FileNames.usable(table.name(column))).equals(Names.fold(key.name())))
                .findFirst();
    }

    static UnitColumn values(Table table, int column) {
        return new UnitColumn(
                FileNames.usable(table.name(column)), table.profile(column).distinct());
    }

    int matches(OpenKey key, Addition addition) {
        Addition.Key own = addition.keys().get(0);
        return matches(key, new UnitColumn(own.heading(), own.values()));
    }

    int matches(OpenKey key, UnitColumn column) {
        return UnitMatch.of(
                        key.column(), column, options.get(ImportOptions.PAIRS).orElse(UnitPairs.NONE))
                .matched();
    }

    /** Industries 1 to 5 would match firms 1 to 5 without a word. */
    void askAboutKey(UnitColumn units, int matched) {
        if (options.has(ImportOptions.KEY) || open.find(units.heading()).isEmpty()) {
            return;
        }
        OpenKey series = OpenKey.named(units.heading(), open);
        int bySeries = UnitMatch.count(series.column(), units);
        boolean namesTheUnits =
                series.column().units().size() == open.index().units().size();
        if (bySeries > matched || (bySeries > 0 && bySeries == matched && !namesTheUnits)) {
            throw new Question(
                    Text.of("import.combine.ask-key", series.name()),
                    Stream.of(series.name(), open.index().unitName())
                            .limit(matched > 0 ? 2 : 1)
                            .map(name -> new Question.Answer(
                                    Text.of("import.combine.match-on", name), ImportOptions.KEY, name))
                            .toList());
        }
    }
}
