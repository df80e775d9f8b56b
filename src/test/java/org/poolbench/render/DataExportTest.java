package org.poolbench.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poolbench.CommandRunner;
import org.poolbench.Run;

class DataExportTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"unit, csv", "unit, xlsx", "date, csv", "date, xlsx", "wide, csv", "wide, xlsx"})
    void exportedDataImportsEqual(String layout, String extension) {
        for (String file :
                List.of("data/grunfeld-gaps.csv", "layouts/quarters-utf16.txt", "layouts/month-end-dates.xlsx")) {
            CommandRunner runner = new CommandRunner(folder).run("import \"" + Run.REFERENCE.resolve(file) + "\"");
            String first = runner.workspace().panel().series().get(0).name();
            Run original = runner.output("genr growth = dlog(" + first + ")", "sheet");

            runner.run("sheet(layout=" + layout + ")", "export \"out." + extension + "\"");
            Run back = Run.on(folder.resolve("out." + extension), "sheet");

            assertThat(back.rows()).as(file).containsExactlyInAnyOrderElementsOf(original.rows());
            assertThat(back.at("columns").getAsJsonArray().asList().stream().skip(1))
                    .as(file)
                    .containsExactlyElementsOf(original.at("columns").getAsJsonArray().asList().stream()
                            .skip(1)
                            .toList());
        }
    }

    @Test
    void onlyTheSampleIsExported() throws IOException {
        CommandRunner.on("grunfeld", folder).run("smpl 1935 1936 if value > 3000", "sheet inv", "export \"out.csv\"");

        assertThat(Files.readAllLines(folder.resolve("out.csv")))
                .containsExactly("\uFEFFfirm,year,inv", "GM,1935,317.6", "GM,1936,391.8");
    }
}
