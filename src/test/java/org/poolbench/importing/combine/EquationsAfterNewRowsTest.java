package org.poolbench.importing.combine;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.poolbench.Run;

class EquationsAfterNewRowsTest extends FilesInAFolder {
    private static final String[] START = {"import \"open.csv\"", "fit.ls(cx=f) y c x"};

    @BeforeEach
    void writeFiles() {
        write(
                "open.csv",
                "firm,year,y,x / 2,2001,1,2 / 2,2002,3,3 / 2,2003,4,7 / 5,2001,2,1 / 5,2002,6,4 / 5,2003,5,6");
        write(
                "other.csv",
                "firm,year,z / 1,2001,9 / 2,2000,8 / 2,2001,1 / 2,2002,5 / 2,2003,2 / 5,2001,7 / 5,2002,3 / 5,2003,4");
        write("more.csv", "firm,year,y,x / 1,2001,7,1 / 1,2002,2,5");
    }

    private Run after(String... commands) {
        return Run.in(
                folder,
                Stream.concat(Arrays.stream(START), Arrays.stream(commands)).toArray(String[]::new));
    }

    @Test
    void appendedValuesPutAnEquationOutOfDateAndLeaveItsNumbers() {
        JsonElement before = after().at("coefficients");
        Run saved = after("import(append) \"more.csv\"", "save \"w.pool\"", "fit.output");
        for (Run run : List.of(saved, Run.in(folder, "load \"w.pool\"", "fit.output"))) {
            assertThat(run.noteCodes()).contains("out-of-date");
            assertThat(run.at("coefficients")).isEqualTo(before);
        }
        assertThat(Run.in(folder, "load \"w.pool\"", "ls(cx=f) y c x").at("coefficients"))
                .isNotEqualTo(before);
    }

    @Test
    void rowsThatAreEmptyInItsSeriesDoNot() {
        Run saved = after("import(merge, rows=all) \"other.csv\"", "save \"w.pool\"", "fit.output");
        assertThat(saved.noteCodes()).doesNotContain("out-of-date");
        assertThat(Run.in(folder, "load \"w.pool\"", "fit.output").noteCodes()).doesNotContain("out-of-date");
        assertThat(Run.in(folder, "load \"w.pool\"", "fit.testadd z").last())
                .isEqualTo(after("import(merge) \"other.csv\"", "fit.testadd z").last());
        assertThat(Run.in(folder, "load \"w.pool\"", "fit.makeresids e", "sheet e")
                        .rows())
                .containsAll(after("fit.makeresids e", "sheet e").rows())
                .contains("1|2001|NA", "2|2000|NA");
    }

    @Test
    void unlessTheyMoveATrend() {
        assertThat(after("ls y c @trend", "import(merge, rows=all) \"other.csv\"", "output")
                        .noteCodes())
                .contains("out-of-date");
    }
}
