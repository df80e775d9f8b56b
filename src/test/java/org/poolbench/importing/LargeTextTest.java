package org.poolbench.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.poolbench.message.Note;
import org.poolbench.message.Progress;
import org.poolbench.message.Translator;
import org.poolbench.option.Options;
import org.poolbench.panel.Panel;
import org.poolbench.panel.Series;

/** A file of some megabytes is read in two halves, which must never show. */
class LargeTextTest {
    private static final int UNITS = 30_000;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n"})
    void everyRowArrivesOnce(String lineEnd) throws IOException {
        Panel panel = read("\uFEFF" + rows(unit -> "plain").replace("\n", lineEnd), new ArrayList<>());
        assertThat(panel.index().unitName()).isEqualTo("id");
        assertThat(values(panel))
                .isEqualTo(IntStream.range(4, 4 * UNITS + 4).asDoubleStream().toArray());
    }

    @Test
    void aQuotedFieldMaySpanTheMiddle() throws IOException {
        String lines = "1,2001,7,no row\n".repeat(20_000);
        Panel panel = read(rows(unit -> unit == UNITS / 2 ? '"' + lines + '"' : "plain"), new ArrayList<>());
        assertThat(values(panel))
                .isEqualTo(IntStream.range(4, 4 * UNITS + 4).asDoubleStream().toArray());
    }

    @Test
    void messagesNameTheLineOfTheFile() throws IOException {
        List<Note> notes = new ArrayList<>();
        read(rows(unit -> "plain").replace(",2001,100000,", ",2001,oops,"), notes);
        assertThat(notes)
                .anySatisfy(
                        note -> assertThat(Translator.ENGLISH.text(note.text())).contains("C99998 (oops)"));
    }

    private static String rows(IntFunction<String> remark) {
        StringBuilder text = new StringBuilder("id,year,x,remark\n");
        for (int unit = 1; unit <= UNITS; unit++) {
            for (int t = 0; t < 4; t++) {
                text.append(unit + "," + (2001 + t) + "," + (4 * unit + t) + ","
                        + (t == 0 ? remark.apply(unit) : "plain") + "\n");
            }
        }
        return text.toString();
    }

    private static double[] values(Panel panel) {
        return ((Series.Numbers) panel.series().get(0)).values();
    }

    private Panel read(String text, List<Note> notes) throws IOException {
        Imported imported =
                Imported.read(Files.writeString(folder.resolve("large.csv"), text), Options.NONE, Progress.UNWATCHED);
        notes.addAll(imported.notes());
        return imported.panel();
    }
}
