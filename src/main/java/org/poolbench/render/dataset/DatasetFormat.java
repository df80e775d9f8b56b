package org.poolbench.render.dataset;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.poolbench.message.Choice;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.Translator;
import org.poolbench.panel.Panel;
import org.poolbench.render.ExportFormat;

/** A kind of file that the panel can become. Its word is the one that EViews has for it. */
public enum DatasetFormat implements Choice {
    STATA("stata", "wfsave.format-stata", "dta"),
    EXCEL("excelxml", "render.format-xlsx", "xlsx"),
    CSV("text", "render.format-csv", "csv");

    private final Wording wording;
    private final String extension;

    DatasetFormat(String word, String key, String extension) {
        this.wording = new Wording(word, key);
        this.extension = extension;
    }

    @Override
    public Wording wording() {
        return wording;
    }

    public String extension() {
        return extension;
    }

    public static Optional<DatasetFormat> ofExtension(String extension) {
        return Arrays.stream(values())
                .filter(format -> format.extension.equalsIgnoreCase(extension))
                .findFirst();
    }

    public void write(Panel panel, OutputStream out) throws IOException {
        switch (this) {
            case STATA -> new DtaWriter(StataVariables.of(panel), panel.index()).write(out);
            case EXCEL -> ExportFormat.XLSX.write(StackedTable.of(panel), Translator.ENGLISH, out);
            case CSV -> ExportFormat.CSV.write(StackedTable.of(panel), Translator.ENGLISH, out);
        }
    }

    /** Where the file differs from the panel. */
    public List<Note> notes(Panel panel) {
        List<String> own = panel.columnNames();
        List<String> written = this == STATA ? StataNames.of(own) : own;
        List<String> changes = IntStream.range(0, own.size())
                .filter(i -> !own.get(i).equals(written.get(i)))
                .mapToObj(i -> own.get(i) + " → " + written.get(i))
                .toList();
        return changes.isEmpty()
                ? List.of()
                : List.of(Note.of(Note.Code.RENAMED, "wfsave.renamed", Text.some(changes)));
    }
}
