package org.poolbench.render;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import org.poolbench.document.Report;
import org.poolbench.document.Value;
import org.poolbench.message.Progress;
import org.poolbench.message.Translator;
import org.poolbench.panel.Decimals;

/** CSV for files and tab-separated text for the clipboard, with numbers at full precision. */
public final class DelimitedRenderer {
    private DelimitedRenderer() {}

    /** Starts with a byte-order mark, without which Excel misreads UTF-8. */
    static void writeCsv(Report report, Translator translator, Writer out) throws IOException {
        out.write('\uFEFF');
        write(report, translator, out, ',');
    }

    public static String tabSeparated(Report report, Translator translator) {
        StringWriter text = new StringWriter();
        try {
            write(report, translator, text, '\t');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void write(Report report, Translator translator, Writer out, char separator) throws IOException {
        CsvWriter csv = CsvWriter.builder().fieldSeparator(separator).build(out);
        for (List<SheetRows.Line> part : SheetRows.of(report)) {
            for (SheetRows.Line line : part) {
                Progress.checkCancelled();
                csv.writeRecord(line.cells().stream()
                        .map(cell -> field(cell, translator))
                        .toList());
            }
        }
        csv.flush();
    }

    private static String field(Value value, Translator translator) {
        if (value instanceof Value.Figure figure) {
            // A spreadsheet would read a standard error in brackets as a negative number.
            String text = figure.prefix().isEmpty()
                    ? figure.shown()
                    : "[" + figure.digits().format(figure.number()) + "]";
            boolean plain = figure.prefix().isEmpty() && figure.suffix().isEmpty();
            return !Double.isFinite(figure.number()) ? "" : plain ? Decimals.shortest(figure.number()) : text;
        }
        String text = value.shown(translator);
        boolean formula = !text.isEmpty() && "=+-@".indexOf(text.charAt(0)) >= 0 && !text.matches("-\\d+");
        return formula ? "'" + text : text;
    }
}
