package org.poolbench.importing.layout;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.importing.Layout;
import org.poolbench.importing.table.Table;
import org.poolbench.importing.value.PeriodText;
import org.poolbench.panel.Names;

/** A row for each unit, and columns such as gdp2014 or 2014_gdp. */
final class PeriodInNameRule implements LayoutRule {
    private static final Pattern EDGE = Pattern.compile("^[\\s_.:\\-(\\[]+|[\\s_.:\\-(\\[]+$");

    private record Parts(String series, String period) {}

    @Override
    public Layout layout() {
        return Layout.PERIOD_IN_NAME;
    }

    @Override
    public Optional<Arrangement> arrange(Sheet sheet) {
        if (!sheet.mayHavePeriodsAcross()
                || (!sheet.insisted()
                        && sheet.keys()
                                .pair()
                                .filter(pair -> isKeyed(sheet.table(), pair))
                                .isPresent())) {
            return Optional.empty();
        }
        return arrange(sheet, PeriodText::isDated, 1)
                .or(() -> arrange(sheet, text -> text.matches("\\d{1,4}"), sheet.insisted() ? 1 : 2));
    }

    private static boolean isKeyed(Table table, KeyFinder.Pair pair) {
        return pair.period().score() >= KeyFinder.EVIDENT
                && !Keying.identify(table, List.of(pair.unit().column()));
    }

    /** @param fewestSeries plain numbers must recur in two series, or x1, x2, x3 would be periods */
    private Optional<Arrangement> arrange(Sheet sheet, Predicate<String> isPeriod, int fewestSeries) {
        Table table = sheet.table();
        Map<Integer, Parts> split = new LinkedHashMap<>();
        table.columns()
                .forEach(column -> split(table.name(column), isPeriod).ifPresent(parts -> split.put(column, parts)));
        Map<String, Long> periodsBySeries = split.values().stream()
                .collect(Collectors.groupingBy(parts -> Names.fold(parts.series()), Collectors.counting()));
        if (periodsBySeries.values().stream().filter(count -> count > 1).count() < fewestSeries) {
            return Optional.empty();
        }
        Map<Integer, String> series = new LinkedHashMap<>();
        Map<Integer, String> periods = new LinkedHashMap<>();
        split.forEach((column, parts) -> {
            series.put(column, parts.series());
            periods.put(column, parts.period());
        });
        return sheet.keys()
                .rowLabel(table.columnsExcept(split.keySet()))
                .filter(unit -> sheet.insisted()
                        || fewestSeries == 1
                        || Keying.identify(table, unit.axis().columns()))
                .map(unit -> Arrangement.wide(
                        layout(),
                        table,
                        unit.axis(),
                        new Axis.InHeader(periods),
                        new Axis.InHeader(series),
                        split.keySet()));
    }

    /** The longest period at the end of the name, or else at its start. A cut never falls between two digits of a plain number. */
    private static Optional<Parts> split(String header, Predicate<String> isPeriod) {
        String name = header.replaceFirst("[(\\[]([^()]*\\d{4}[^()]*)[)\\]]$", " $1");
        if (name.length() > 200 || name.chars().noneMatch(Character::isDigit)) {
            return Optional.empty();
        }
        Stream<Parts> atEnd = IntStream.range(1, name.length())
                .filter(cut -> startsPeriod(name, cut))
                .mapToObj(cut -> new Parts(name.substring(0, cut), name.substring(cut)));
        Stream<Parts> atStart = IntStream.range(1, name.length())
                .map(i -> name.length() - i)
                .filter(cut -> !Character.isLetterOrDigit(name.charAt(cut)))
                .mapToObj(cut -> new Parts(name.substring(cut), name.substring(0, cut)));
        return Stream.concat(atEnd, atStart)
                .map(parts -> new Parts(EDGE.matcher(parts.series()).replaceAll(""), parts.period()))
                .filter(parts ->
                        parts.series().codePoints().anyMatch(Character::isLetter) && isPeriod.test(parts.period()))
                .findFirst();
    }

    /** Digits may start a period anywhere, as in x12014; letters only after a break, or gdpmar2014 would be cut. */
    private static boolean startsPeriod(String name, int cut) {
        char first = name.charAt(cut);
        return Character.isDigit(first)
                || (Character.isLetter(first) && (!Character.isLetterOrDigit(name.charAt(cut - 1)) || first > 0x2E80));
    }
}
