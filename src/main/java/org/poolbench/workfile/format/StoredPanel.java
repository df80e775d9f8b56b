package org.poolbench.workfile.format;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.poolbench.importing.Limits;
import org.poolbench.panel.Frequency;
import org.poolbench.panel.Names;
import org.poolbench.panel.PanelIndex;
import org.poolbench.panel.Series;
import org.poolbench.panel.Timeline;

/** An index and series in a workfile. */
final class StoredPanel {
    static final String UNITS_ENTRY = "index/unit.i32";
    static final String PERIODS_ENTRY = "index/period.i32";
    private static final String NUMBERS = ".f64";

    private StoredPanel() {}

    static JsonElement write(PanelIndex index, FolderOut folder) {
        folder.wholes(
                UNITS_ENTRY, IntStream.range(0, index.rows()).map(index::unitOf).toArray());
        folder.wholes(
                PERIODS_ENTRY,
                IntStream.range(0, index.rows()).map(index::periodOf).toArray());
        Timeline timeline = index.timeline();
        return new JsonOut()
                .put("unitName", index.unitName())
                .put("periodName", index.periodName())
                .put("frequency", timeline.frequency().word())
                .put("rows", index.rows())
                .put("units", index.units())
                .put(
                        "periods",
                        JsonOut.numbers(IntStream.range(0, timeline.size())
                                .mapToDouble(timeline::ordinal)
                                .toArray()))
                .json();
    }

    static PanelIndex readIndex(JsonIn stored, FolderIn folder) {
        int rows = stored.whole("rows");
        List<String> units = stored.get("units").strings();
        int[] periods = stored.get("periods").list(JsonIn::whole).stream()
                .mapToInt(Integer::intValue)
                .toArray();
        Unreadable.unless(rows >= 0 && rows <= Limits.ROWS, "rows");
        Unreadable.unless(
                periods.length > 0
                        && Arrays.equals(
                                periods,
                                Arrays.stream(periods).sorted().distinct().toArray()),
                "periods");
        int[] unitOf = folder.wholes(UNITS_ENTRY, rows);
        Unreadable.unless(
                rows == 0 || (unitOf[0] >= 0 && Arrays.stream(unitOf).max().orElseThrow() < units.size()), UNITS_ENTRY);
        Timeline timeline = new Timeline(stored.get("frequency").choice(Frequency.values(), Frequency::word), periods);
        try {
            return new PanelIndex(
                    stored.string("unitName"),
                    stored.string("periodName"),
                    units,
                    timeline,
                    unitOf,
                    folder.wholes(PERIODS_ENTRY, rows));
        } catch (IllegalArgumentException outOfOrder) {
            throw new Unreadable(PERIODS_ENTRY);
        }
    }

    static JsonElement write(Series series, FolderOut folder) {
        String entry = series instanceof Series.Numbers numbers
                ? folder.data(folder.numbered("series/", NUMBERS), numbers.values())
                : folder.json(
                        folder.numbered("series/", ".json"),
                        JsonOut.list(Arrays.asList(((Series.Words) series).values()), JsonPrimitive::new));
        return new JsonOut()
                .put("name", series.name())
                .put("label", series.label())
                .put("data", entry)
                .json();
    }

    /** A name is not held to today's rules, since a later release may reserve more words. */
    static List<Series> readSeries(JsonIn stored, int rows, FolderIn folder) {
        List<String> names = stored.list(column -> Names.fold(column.string("name")));
        Limits.checkCells((long) rows * names.size());
        Unreadable.unless(Set.copyOf(names).size() == names.size() && !names.contains(""), "name");
        return stored.list(column -> readOne(column, rows, folder));
    }

    private static Series readOne(JsonIn column, int rows, FolderIn folder) {
        String entry = column.string("data");
        if (entry.endsWith(NUMBERS)) {
            return new Series.Numbers(column.string("name"), column.string("label"), folder.doubles(entry, rows));
        }
        List<String> words = folder.json(entry).strings();
        Unreadable.unless(words.size() == rows, entry);
        return new Series.Words(column.string("name"), column.string("label"), words.toArray(String[]::new));
    }
}
