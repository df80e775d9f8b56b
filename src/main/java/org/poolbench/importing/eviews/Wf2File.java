package org.poolbench.importing.eviews;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.poolbench.importing.decode.DamagedFile;
import org.poolbench.importing.decode.RefusedFile;
import org.poolbench.importing.decode.WatchedStream;
import org.poolbench.importing.grid.Grid;
import org.poolbench.importing.grid.Sheet;
import org.poolbench.importing.grid.Source;
import org.poolbench.message.Progress;
import org.poolbench.message.UserError;

/** Reads the series of a JSON workfile, as EViews has saved them since version 12. Each page is a sheet. */
public final class Wf2File {
    private static final Pattern START = Pattern.compile("(\\d{1,4})(?:-(0[1-9]|1[0-2]).*)?");
    private static final Set<String> MISSING = Set.of("", "na", "nan");

    private Wf2File() {}

    public static Source read(Path file, Progress progress) throws IOException {
        List<JsonElement> pages = items(member(parsed(file, progress), "_pages"));
        if (pages.isEmpty()) {
            throw new RefusedFile(RefusedFile.Reason.UNKNOWN_FORMAT);
        }
        List<Sheet> sheets = new ArrayList<>();
        for (JsonElement page : pages) {
            sheets.add(new Sheet(grid(page, pages.size() == 1 ? "" : text(page, "_name")), false, List.of()));
        }
        return Source.of(sheets);
    }

    private static JsonElement parsed(Path file, Progress progress) throws IOException {
        try (Reader in = new InputStreamReader(
                new WatchedStream(Files.newInputStream(file), WatchedStream.towards(Files.size(file), progress)),
                StandardCharsets.UTF_8)) {
            return JsonParser.parseReader(in);
        } catch (JsonParseException e) {
            // Gson reports a full memory as a fault of the text.
            if (e.getCause() instanceof OutOfMemoryError full) {
                throw full;
            }
            throw new DamagedFile(e);
        }
    }

    private static Grid grid(JsonElement page, String name) {
        String range = text(page, "range");
        DamagedFile.unless(range.matches("\\d{1,8}"), "A page has a range");
        int rows = Integer.parseInt(range);
        EviewsPage series = new EviewsPage(name);
        for (JsonElement object : items(member(page, "_objects"))) {
            Progress.checkCancelled();
            if (isSeries(object) && EviewsPage.isData(text(object, "_name"))) {
                readSeries(object, rows, series);
            }
        }
        JsonElement frequency = member(page, "frequency");
        Matcher start = START.matcher(text(frequency, "start"));
        if (!start.matches()) {
            return series.finish(rows, 0, 1, 1);
        }
        int perYear = switch (text(frequency, "value").toUpperCase(Locale.ROOT)) {
            case "A", "U" -> 1;
            case "S" -> 2;
            case "Q" -> 4;
            case "M" -> 12;
            default -> 0;
        };
        int month = start.group(2) == null ? 1 : Integer.parseInt(start.group(2));
        return series.finish(rows, perYear, Integer.parseInt(start.group(1)), (month - 1) * perYear / 12 + 1);
    }

    /** A group has a type that starts in the same way, but no data. */
    private static boolean isSeries(JsonElement object) {
        return Stream.of("_basetype", "_type")
                        .map(key -> text(object, key).toLowerCase(Locale.ROOT))
                        .anyMatch(type -> type.startsWith("series") || type.startsWith("alpha"))
                && member(object, "data").isJsonArray();
    }

    private static void readSeries(JsonElement object, int rows, EviewsPage page) {
        String name = text(object, "_name");
        List<JsonElement> values = items(member(object, "data"));
        if (values.size() != rows || values.stream().anyMatch(value -> value.isJsonArray() || value.isJsonObject())) {
            throw UserError.of("import.format.wf2-series", name);
        }
        boolean isText = Stream.of("_basetype", "_type", "seriesType")
                .anyMatch(key -> text(object, key).toLowerCase(Locale.ROOT).matches(".*(alpha|string).*"));
        page.beginSeries(name, text(member(object, "_labels"), "description"));
        for (int row = 1; row <= rows; row++) {
            JsonElement value = values.get(row - 1);
            if (value.isJsonNull()) {
                continue;
            }
            if (value.getAsJsonPrimitive().isNumber()) {
                page.number(row, value.getAsDouble());
            } else if (isText || !MISSING.contains(value.getAsString().toLowerCase(Locale.ROOT))) {
                page.text(row, value.getAsString());
            }
        }
    }

    private static JsonElement member(JsonElement object, String key) {
        return object.isJsonObject() && object.getAsJsonObject().has(key)
                ? object.getAsJsonObject().get(key)
                : JsonNull.INSTANCE;
    }

    private static String text(JsonElement object, String key) {
        return member(object, key).isJsonPrimitive() ? member(object, key).getAsString() : "";
    }

    private static List<JsonElement> items(JsonElement list) {
        return list.isJsonArray() ? list.getAsJsonArray().asList() : list.isJsonObject() ? List.of(list) : List.of();
    }
}
