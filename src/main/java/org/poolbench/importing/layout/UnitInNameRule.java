package org.poolbench.importing.layout;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.importing.Layout;
import org.poolbench.importing.table.Table;
import org.poolbench.panel.Names;

/** A row for each period, and columns such as gdp_JPN, JPN.gdp or GDPJPN. */
final class UnitInNameRule implements LayoutRule {
    private static final Pattern BREAK = Pattern.compile("[\\s_.:\\-(\\[/|]+");
    private static final Set<String> COUNTRY_CODES = Stream.of(
                    Locale.IsoCountryCode.PART1_ALPHA2, Locale.IsoCountryCode.PART1_ALPHA3)
            .flatMap(kind -> Locale.getISOCountries(kind).stream())
            .collect(Collectors.toUnmodifiableSet());
    private static final int MOST_BREAKS = 3;
    private static final int LONGEST_BARE_SUFFIX = 8;

    /** The headers cut in two by one rule. */
    private record Cut(Map<Integer, String> starts, Map<Integer, String> ends) {
        long distinct(Map<Integer, String> parts) {
            return parts.values().stream().map(Names::foldUnit).distinct().count();
        }

        /** The share of the grid of starts and ends that the columns fill. */
        double fill() {
            return distinct(starts) * distinct(ends) == 0
                    ? 0
                    : (double) starts.size() / (distinct(starts) * distinct(ends));
        }

        /** Tells GDP and JPN from GD and PJPN, where both cuts fill the grid. */
        long countryCodes() {
            return ends.values().stream()
                    .filter(end -> COUNTRY_CODES.contains(end.toUpperCase(Locale.ROOT)))
                    .count();
        }

        boolean crosses() {
            return distinct(starts) > 1 && distinct(ends) > 1;
        }
    }

    @Override
    public Layout layout() {
        return Layout.UNIT_IN_NAME;
    }

    @Override
    public Optional<Arrangement> arrange(Sheet sheet) {
        Table table = sheet.table();
        return sheet.keys().periodsDown().or(sheet.keys()::observationsDown).flatMap(period -> {
            List<Integer> columns = sheet.numericColumnsExcept(period.columns());
            Stream<Cut> atBreaks = IntStream.rangeClosed(1, MOST_BREAKS)
                    .flatMap(n -> IntStream.of(-n, n))
                    .mapToObj(n -> cut(table, columns, name -> atBreak(name, n)))
                    .filter(cut -> cut.fill() >= (sheet.insisted() ? 0 : 0.6));
            // Of equally good cuts the first wins, which leaves shared letters with the series.
            Stream<Cut> bare = IntStream.rangeClosed(1, 2 * LONGEST_BARE_SUFFIX)
                    .map(n -> n <= LONGEST_BARE_SUFFIX ? -n : 2 * LONGEST_BARE_SUFFIX + 1 - n)
                    .mapToObj(n -> cut(table, columns, name -> atLength(name, n)))
                    .filter(cut ->
                            cut.fill() == 1 && cut.crosses() && cut.starts().size() == columns.size());
            return Stream.concat(atBreaks, bare)
                    .filter(cut -> cut.starts().size() > 1
                            && (sheet.insisted() || 2 * cut.starts().size() > columns.size()))
                    .max(Comparator.comparing(Cut::crosses)
                            .thenComparingDouble(
                                    cut -> cut.fill() * cut.starts().size())
                            .thenComparingLong(Cut::countryCodes))
                    .map(cut -> assign(Arrangement.wide(
                            layout(),
                            table,
                            new Axis.InHeader(cut.ends()),
                            period,
                            new Axis.InHeader(cut.starts()),
                            cut.starts().keySet())));
        });
    }

    /** The unit is the end of the name unless the words say otherwise. */
    private static Arrangement assign(Arrangement found) {
        Labels ends = found.labels(found.unit());
        Labels starts = found.labels(found.series());
        boolean startsAreUnits = ends.values().size() == 1
                || (starts.values().size() > 1 && starts.unitLikeness() > ends.unitLikeness() + 1.5);
        return startsAreUnits ? found.swapped() : found;
    }

    private static Cut cut(Table table, List<Integer> columns, Function<String, Optional<List<String>>> cutter) {
        Cut cut = new Cut(new LinkedHashMap<>(), new LinkedHashMap<>());
        for (int column : columns) {
            cutter.apply(table.name(column))
                    .filter(parts -> parts.stream().noneMatch(String::isBlank))
                    .ifPresent(parts -> {
                        cut.starts().put(column, parts.get(0));
                        cut.ends().put(column, parts.get(1));
                    });
        }
        return cut;
    }

    /** At the nth break, counted from the end if n is negative. */
    private static Optional<List<String>> atBreak(String name, int n) {
        List<MatchResult> breaks = BREAK.matcher(name).results().toList();
        if (Math.abs(n) > breaks.size()) {
            return Optional.empty();
        }
        MatchResult at = breaks.get(n > 0 ? n - 1 : breaks.size() + n);
        String end = name.substring(at.end());
        return Optional.of(List.of(
                name.substring(0, at.start()),
                at.group().matches(".*[(\\[].*") ? end.replaceFirst("[)\\]]$", "") : end));
    }

    private static Optional<List<String>> atLength(String name, int n) {
        int at = n > 0 ? n : name.length() + n;
        return Math.abs(n) < name.length()
                ? Optional.of(List.of(name.substring(0, at), name.substring(at)))
                : Optional.empty();
    }
}
