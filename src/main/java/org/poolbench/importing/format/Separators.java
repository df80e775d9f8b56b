package org.poolbench.importing.format;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.poolbench.importing.Separator;
import org.poolbench.panel.Names;

/** Works out what separates the fields of a text file, from its first lines. */
final class Separators {
    private static final Pattern DECLARED = Pattern.compile("\"?sep=(.)\"?\\s*", Pattern.CASE_INSENSITIVE);
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final Pattern COMMA_BESIDE_NON_DIGIT = Pattern.compile("\\D,|,\\D");
    private static final Pattern ANY_SPACE = Pattern.compile("[ \\t\u3000]+");
    private static final Pattern WIDE_SPACE = Pattern.compile("[ \\t\u3000]{2,}|\\t");

    /**
     * @param fields the commonest number of fields in a line
     * @param exact the lines with just that many
     * @param rough the lines with at least half as many
     */
    record Split(Separator separator, int fields, long exact, long rough) {}

    private final List<String> lines;
    private final Map<Separator, Split> splits = new EnumMap<>(Separator.class);

    Separators(String sample) {
        // Quotes hide separators and line ends alike.
        this.lines = (sample.contains("\"") ? QUOTED.matcher(sample).replaceAll("q") : sample)
                .lines()
                .filter(line -> !line.isBlank())
                .limit(200)
                .toList();
    }

    /** The separator that Excel's {@code sep=;} line names. */
    static Optional<Separator> declared(String sample) {
        Matcher match = DECLARED.matcher(sample.lines().findFirst().orElse(""));
        return match.matches()
                ? Arrays.stream(Separator.values())
                        .filter(s -> s.character() == match.group(1).charAt(0))
                        .findFirst()
                : Optional.empty();
    }

    static Pattern spaces(Separator separator) {
        return separator == Separator.SPACE ? ANY_SPACE : WIDE_SPACE;
    }

    Separator likeliest() {
        Split narrow = split(Separator.SPACE);
        Split wide = split(Separator.WIDE_SPACE);
        Split spaced = wide.fields() > 2 && wide.exact() > narrow.exact() ? wide : narrow;
        Split marked = split(Separator.TAB);
        for (Separator next : List.of(Separator.SEMICOLON, Separator.BAR, Separator.COMMA)) {
            Split split = split(next);
            boolean decimalCommas =
                    next == Separator.COMMA && marked.rough() > lines.size() / 2 && commasAreInNumbers();
            marked = split.rough() > marked.rough() && !decimalCommas ? split : marked;
        }
        boolean onlySpaces = marked.rough() <= spaced.rough() / 2
                || (marked.separator() == Separator.COMMA
                        && spaced.fields() > 2
                        && spaced.exact() >= marked.exact()
                        && commasAreInNumbers())
                || (marked.separator() == Separator.TAB && marked.exact() < 0.8 * spaced.exact());
        return onlySpaces ? spaced.separator() : marked.separator();
    }

    private boolean commasAreInNumbers() {
        return lines.stream()
                        .filter(line -> COMMA_BESIDE_NON_DIGIT.matcher(line).find())
                        .count()
                <= lines.size() / 4;
    }

    Split split(Separator separator) {
        return splits.computeIfAbsent(separator, this::count);
    }

    private Split count(Separator separator) {
        List<Integer> counts = lines.stream()
                .map(line -> fields(line, separator))
                .filter(count -> count > 1)
                .toList();
        Map<Integer, Long> frequencies =
                counts.stream().collect(Collectors.groupingBy(count -> count, TreeMap::new, Collectors.counting()));
        int commonest = frequencies.entrySet().stream()
                .reduce((a, b) -> b.getValue() >= a.getValue() ? b : a)
                .map(Map.Entry::getKey)
                .orElse(1);
        return new Split(
                separator,
                commonest,
                frequencies.getOrDefault(commonest, 0L),
                counts.stream().filter(count -> 2 * count > commonest).count());
    }

    private static int fields(String line, Separator separator) {
        int fields = 1;
        if (!separator.isSpace()) {
            for (int at = line.indexOf(separator.character());
                    at >= 0;
                    at = line.indexOf(separator.character(), at + 1)) {
                fields++;
            }
        } else if (!Names.isVisibleAscii(line)) {
            fields += (int) spaces(separator).matcher(line.strip()).results().count();
        }
        return fields;
    }

    /** Whether the header lacks a field for a first column of row numbers, as when R writes a table. */
    boolean headerOmitsRowNames(Separator separator) {
        return lines.size() > 2
                && fields(lines.get(0), separator) == split(separator).fields() - 1
                && split(separator).exact() == lines.size() - 1
                && lines.get(1).matches("[q1][^\\w.].*[\\w.]")
                && lines.get(2).matches("[q2]\\W.*");
    }
}
