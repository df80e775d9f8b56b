package org.poolbench.importing;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.poolbench.expr.Syntax;
import org.poolbench.importing.match.UnitPairs;
import org.poolbench.message.Text;
import org.poolbench.option.Option;
import org.poolbench.panel.Frequency;

/** The options that overrule the importer's guesses. A column is given by its header, its letter or its number. */
public final class ImportOptions {
    /** As the period column: number the rows within each unit. In a merge, it also says that the file lacks that key. */
    public static final String NO_COLUMN = "none";

    public static final Option<Charset> ENCODING =
            new Option<>("encoding", ImportOptions::charset, Charset::name, Text.of("import.takes-encoding"));
    public static final Option<Separator> SEPARATOR = Option.choice("sep", Separator.values());
    public static final Option<String> SHEET = Option.text("sheet");

    /** Exactly the sheets to read together. */
    public static final Option<List<String>> SHEETS = new Option<>(
            "sheets", ImportOptions::readSheets, ImportOptions::writeSheets, Text.of("import.takes-sheets"));

    /** The number of the first header row, or 0 if there is none. */
    public static final Option<Integer> HEADER = Option.whole("header", 0, Limits.ROWS);

    public static final Option<Integer> HEADER_ROWS = Option.whole("headerrows", 1, 2);
    public static final Option<Integer> LAST_ROW = Option.whole("lastrow", 1, Limits.ROWS);
    public static final Option<String> NAMES = Option.text("names");
    public static final Option<Layout> LAYOUT = Option.choice("layout", Layout.values());
    public static final Option<String> UNIT = Option.text("unit");
    public static final Option<String> PERIOD = Option.text("period");
    public static final Option<String> SUBPERIOD = Option.text("subperiod");
    public static final Option<String> SERIES = Option.text("series");
    public static final Option<String> VALUE = Option.text("value");
    public static final Option<Boolean> SWAP = Option.flag("swap");
    public static final Option<Frequency> FREQUENCY = Option.choice("freq", Frequency.values());
    public static final Option<DateOrder> DATES = Option.choice("dates", DateOrder.values());
    public static final Option<DecimalMark> DECIMAL = Option.choice("decimal", DecimalMark.values());
    public static final Option<Percent> PERCENT = Option.choice("percent", Percent.values());
    public static final Option<Duplicates> DUPLICATES = Option.choice("duplicates", Duplicates.values());
    public static final Option<Aggregates> AGGREGATES = Option.choice("aggregates", Aggregates.values());
    public static final Option<Boolean> MERGE = Option.flag("merge");
    public static final Option<Boolean> APPEND = Option.flag("append");

    /** The columns of the open data that a merge matches on. */
    public static final Option<List<String>> KEY = new Option<>(
            "key",
            text -> Optional.of(Syntax.names(text.replace(',', ' '))).filter(names -> !names.isEmpty()),
            Syntax::writeNames,
            Text.of("import.combine.takes-key"));

    public static final Option<MergedRows> ROWS =
            Option.choice("rows", MergedRows.values()).byDefault(MergedRows.OPEN);
    public static final Option<UnitPairs> PAIRS =
            new Option<>("pairs", UnitPairs::read, UnitPairs::write, Text.of("import.combine.takes-pairs"));
    public static final Option<Clash> CLASH = Option.choice("clash", Clash.values());

    /** The options that change how the bytes are decoded into grids. */
    public static final List<Option<?>> DECODING = List.of(ENCODING, SEPARATOR);

    public static final List<Option<?>> ALL = List.of(
            ENCODING,
            SEPARATOR,
            SHEET,
            SHEETS,
            HEADER,
            HEADER_ROWS,
            LAST_ROW,
            NAMES,
            LAYOUT,
            UNIT,
            PERIOD,
            SUBPERIOD,
            SERIES,
            VALUE,
            SWAP,
            FREQUENCY,
            DATES,
            DECIMAL,
            PERCENT,
            DUPLICATES,
            AGGREGATES,
            MERGE,
            APPEND,
            KEY,
            ROWS,
            PAIRS,
            CLASH);

    private ImportOptions() {}

    private static Optional<Charset> charset(String name) {
        try {
            Charset charset = Charset.forName(name);
            // Files called Shift_JIS are written by Windows, with its extra characters.
            return Optional.of(charset.name().equals("Shift_JIS") ? Charset.forName("windows-31j") : charset);
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** A sheet's name may hold a comma but never a slash, so slashes separate the names where commas cannot. */
    private static Optional<List<String>> readSheets(String text) {
        return Optional.of(Arrays.stream(text.split(text.contains("/") ? "/" : ",", -1))
                        .map(String::strip)
                        .filter(name -> !name.isEmpty())
                        .toList())
                .filter(names -> !names.isEmpty());
    }

    private static String writeSheets(List<String> names) {
        return names.stream().anyMatch(name -> name.contains(","))
                ? String.join("/", names) + "/"
                : String.join(", ", names);
    }
}
