package org.poolbench.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.poolbench.Run;
import org.poolbench.panel.Decimals;

/** Writes a random panel in a layout and a spelling, and reads back the same panel. */
class RoundTripTest {
    enum Numbers {
        PLAIN,
        DECIMAL_COMMA,
        GROUPED,
        GROUPED_WITH_POINTS,
        ACCOUNTING,
        FULL_WIDTH;

        String spell(double value) {
            String grouped = String.format(Locale.ROOT, "%,.2f", Math.abs(value));
            String sign = value < 0 ? "-" : "";
            return switch (this) {
                case PLAIN -> sign + grouped.replace(",", "");
                case DECIMAL_COMMA -> sign + grouped.replace(',', ' ').replace('.', ',');
                case GROUPED -> sign + grouped;
                case GROUPED_WITH_POINTS ->
                    sign + grouped.replace(',', '_').replace('.', ',').replace('_', '.');
                case ACCOUNTING -> value < 0 ? "($" + grouped + ")" : "$" + grouped;
                case FULL_WIDTH ->
                    (value < 0 ? "▲" : "")
                            + grouped.chars()
                                    .mapToObj(c -> Character.toString(c + 0xFEE0))
                                    .collect(Collectors.joining());
            };
        }
    }

    enum Periods {
        YEARS,
        FISCAL,
        ERAS,
        QUARTERS,
        MONTHS,
        MONTH_ENDS;

        String spell(int t) {
            return switch (this) {
                case YEARS, QUARTERS -> name(t);
                case FISCAL -> "FY" + name(t);
                case ERAS -> "平成" + (t + 10) + "年度";
                case MONTHS -> YearMonth.of(2010, 10).plusMonths(t).toString();
                case MONTH_ENDS ->
                    YearMonth.of(2010, 10).plusMonths(t).atEndOfMonth().toString();
            };
        }

        String name(int t) {
            return switch (this) {
                case YEARS, FISCAL, ERAS -> Integer.toString(1998 + t);
                case QUARTERS -> (2001 + t / 4) + "Q" + (t % 4 + 1);
                case MONTHS, MONTH_ENDS ->
                    YearMonth.of(2010, 10).plusMonths(t).toString().replace('-', 'M');
            };
        }
    }

    private static final List<String> UNITS =
            List.of("Aomori", "São Tomé", "Korea, Rep.", "NA", "東京都", "Bolt Inc", "K9");
    private static final List<String> SERIES = List.of("sales", "wage", "zeta");

    private List<String> units;
    private List<String> periods;
    private String[][][] cells;

    @Property(tries = 220, seed = "21")
    void readsBackWhatWasWritten(
            @ForAll long seed, @ForAll Layout layout, @ForAll Numbers numbers, @ForAll Periods calendar)
            throws IOException {
        Random random = new Random(seed);
        units = UNITS.subList(0, 4 + random.nextInt(4));
        periods = IntStream.range(0, 3 + random.nextInt(5))
                .mapToObj(calendar::spell)
                .toList();
        cells = new String[units.size()][periods.size()][SERIES.size()];
        List<String> expected = new ArrayList<>();
        for (int u = 0; u < units.size(); u++) {
            for (int t = 0; t < periods.size(); t++) {
                StringBuilder row = new StringBuilder(units.get(u) + "|" + calendar.name(t));
                for (int s = 0; s < SERIES.size(); s++) {
                    double value = (random.nextInt(2_000_000) - 500_000) / 100.0;
                    boolean missing = s == 1 && u + t > 0 && random.nextInt(6) == 0;
                    cells[u][t][s] =
                            missing ? List.of("", "NA", "..", "-").get(random.nextInt(4)) : numbers.spell(value);
                    row.append('|').append(missing ? "NA" : Decimals.shortest(value));
                }
                expected.add(row.toString());
            }
        }
        Path file = write(sheets(layout), random);
        Run run = Run.on(file, "sheet sales wage zeta");
        Files.delete(file);
        assertThat(run.rows()).containsExactlyInAnyOrderElementsOf(expected);
    }

    private static Path write(Map<String, List<List<Object>>> sheets, Random random) throws IOException {
        Path file = Files.createTempFile("panel", random.nextBoolean() ? ".xls" : ".xlsx");
        if (random.nextBoolean()) {
            sheets.values().forEach(rows -> rows.addAll(0, List.of(List.of("Survey results"), List.of())));
        }
        if (sheets.size() > 1 || random.nextInt(8) == 0) {
            return Fixtures.workbook(file, sheets);
        }
        String separator = List.of(",", ";", "\t", "|").get(random.nextInt(4));
        String text = sheets.values().iterator().next().stream()
                .map(row -> row.stream()
                        .map(cell -> cell.toString().contains(separator) ? "\"" + cell + "\"" : cell.toString())
                        .collect(Collectors.joining(separator)))
                .collect(Collectors.joining(random.nextBoolean() ? "\n" : "\r\n"));
        return Files.writeString(file, text, random.nextBoolean() ? StandardCharsets.UTF_8 : StandardCharsets.UTF_16);
    }

    private Map<String, List<List<Object>>> sheets(Layout layout) {
        return switch (layout) {
            case STACKED -> table("", "ut", "s", "firm", "period");
            case TRANSPOSED -> transposed(table("", "ut", "s", "firm", "period").get("Data"));
            case ONE_VALUE_A_ROW -> table("", "tsu", "", "period", "indicator", "firm");
            case PERIODS_ACROSS -> table("", "us", "t", "firm", "variable");
            case UNITS_ACROSS -> table("", "ts", "u", "period", "variable");
            case UNIT_IN_NAME -> table("", "t", "su", "period");
            case PERIOD_IN_NAME -> table("", "u", "st", "firm");
            case TWO_HEADER_ROWS -> splitHeader(table("", "u", "st", "firm"));
            case BLOCK_PER_UNIT -> blocks(table("u", "t", "s", "period"));
            case BLOCK_PER_SERIES -> blocks(table("s", "u", "t", "firm"));
            case BLOCK_PER_PERIOD -> blocks(table("t", "u", "s", "firm"));
            case SHEET_PER_SERIES -> table("s", "u", "t", "firm");
            case SHEET_PER_UNIT -> table("u", "t", "s", "period");
            case SHEET_PER_PERIOD -> table("t", "u", "s", "firm");
        };
    }

    /** Each of u, t and s runs over the sheets, down the rows or across the columns. */
    private Map<String, List<List<Object>>> table(String bySheet, String down, String across, String... headings) {
        Map<String, List<List<Object>>> sheets = new LinkedHashMap<>();
        for (Map<Character, Integer> sheet : positions(bySheet)) {
            List<List<Object>> rows = new ArrayList<>();
            rows.add(Stream.<Object>concat(
                            Arrays.stream(headings),
                            positions(across).stream()
                                    .map(column -> across.isEmpty() ? "value" : String.join("_", labels(column))))
                    .toList());
            for (Map<Character, Integer> row : positions(down)) {
                rows.add(Stream.<Object>concat(
                                labels(row).stream(), positions(across).stream().map(column -> {
                                    Map<Character, Integer> at = new HashMap<>(sheet);
                                    at.putAll(row);
                                    at.putAll(column);
                                    return cells[at.get('u')][at.get('t')][at.get('s')];
                                }))
                        .toList());
            }
            sheets.put(bySheet.isEmpty() ? "Data" : labels(sheet).get(0), rows);
        }
        return sheets;
    }

    /** The sheets one below the other, each under its name. */
    private static Map<String, List<List<Object>>> blocks(Map<String, List<List<Object>>> sheets) {
        List<List<Object>> rows = new ArrayList<>();
        sheets.forEach((name, table) -> {
            rows.add(List.of(name));
            rows.addAll(table);
        });
        return Map.of("Data", rows);
    }

    private List<String> axis(char letter) {
        return letter == 'u' ? units : letter == 't' ? periods : SERIES;
    }

    private List<Map<Character, Integer>> positions(String axes) {
        if (axes.isEmpty()) {
            return List.of(Map.of());
        }
        char last = axes.charAt(axes.length() - 1);
        return positions(axes.substring(0, axes.length() - 1)).stream()
                .flatMap(outer -> IntStream.range(0, axis(last).size()).mapToObj(i -> {
                    Map<Character, Integer> position = new LinkedHashMap<>(outer);
                    position.put(last, i);
                    return position;
                }))
                .toList();
    }

    private List<String> labels(Map<Character, Integer> position) {
        return position.entrySet().stream()
                .map(entry -> axis(entry.getKey()).get(entry.getValue()))
                .toList();
    }

    private static Map<String, List<List<Object>>> transposed(List<List<Object>> rows) {
        return Map.of(
                "Data",
                new ArrayList<>(IntStream.range(0, rows.get(0).size())
                        .mapToObj(column ->
                                rows.stream().map(row -> row.get(column)).toList())
                        .toList()));
    }

    private Map<String, List<List<Object>>> splitHeader(Map<String, List<List<Object>>> sheets) {
        List<List<Object>> rows = sheets.get("Data");
        int columns = rows.get(0).size();
        rows.set(
                0,
                IntStream.range(0, columns)
                        .<Object>mapToObj(c -> c == 0 ? "" : periods.get((c - 1) % periods.size()))
                        .toList());
        rows.add(
                0,
                IntStream.range(0, columns)
                        .<Object>mapToObj(c -> c == 0
                                ? "firm"
                                : (c - 1) % periods.size() == 0 ? SERIES.get((c - 1) / periods.size()) : "")
                        .toList());
        return sheets;
    }
}
