package org.poolbench.importing;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.poolbench.Run;

/** Imports a workbook that is typed as text: bars between cells, and semicolons between rows. */
record Sheets(Path folder) {
    /** @param sheets the name and then the text of each */
    Run imported(String options, String... sheets) throws IOException {
        Map<String, List<List<Object>>> cells = new LinkedHashMap<>();
        for (int i = 0; i < sheets.length; i += 2) {
            cells.put(sheets[i], Fixtures.cells(sheets[i + 1].split(" ?; ?|\n", -1)));
        }
        Fixtures.workbook(folder.resolve("data.xlsx"), cells);
        return Run.in(folder, "import" + options + " \"data.xlsx\"", "sheet");
    }

    Run imported(String sheet) throws IOException {
        return imported("", "Sheet1", sheet);
    }

    static List<String> series(Run run) {
        return run.at("columns").getAsJsonArray().asList().stream()
                .skip(2)
                .map(JsonElement::getAsString)
                .toList();
    }

    static List<String> units(Run run) {
        return run.rows().stream()
                .map(row -> row.substring(0, row.indexOf('|')))
                .distinct()
                .toList();
    }
}
