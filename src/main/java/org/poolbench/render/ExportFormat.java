package org.poolbench.render;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.poolbench.document.Report;
import org.poolbench.message.Choice;
import org.poolbench.message.Text;
import org.poolbench.message.Translator;
import org.poolbench.message.UserError;
import org.poolbench.render.latex.LatexRenderer;
import org.poolbench.render.word.DocxRenderer;

/** A kind of file that a report can become. Its word is its extension. */
public enum ExportFormat implements Choice {
    DOCX("docx", "render.format-docx"),
    XLSX("xlsx", "render.format-xlsx"),
    CSV("csv", "render.format-csv"),
    HTML("html", "render.format-html"),
    LATEX("tex", "render.format-latex"),
    TEXT("txt", "render.format-text"),
    JSON("json", "render.format-json"),
    PNG("png", "render.format-png"),
    SVG("svg", "render.format-svg"),
    PDF("pdf", "render.format-pdf");

    private final Wording wording;

    ExportFormat(String word, String key) {
        this.wording = new Wording(word, key);
    }

    @Override
    public Wording wording() {
        return wording;
    }

    public boolean isPicture() {
        return this == PNG || this == SVG || this == PDF;
    }

    public static ExportFormat of(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(format -> name.endsWith("." + format.word()))
                .findFirst()
                .orElseThrow(() -> UserError.of(
                        "render.unknown-extension",
                        name,
                        Text.list(Arrays.stream(values())
                                .map(format -> Text.literal("." + format.word()))
                                .toList())));
    }

    public void write(Report report, Translator translator, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        switch (this) {
            case DOCX -> DocxRenderer.write(report, translator, out);
            case LATEX -> text.write(LatexRenderer.document(report, translator));
            case PDF -> PdfWriter.write(Drawings.whole(report, translator), out);
            case XLSX -> XlsxRenderer.write(report, translator, out);
            case CSV -> DelimitedRenderer.writeCsv(report, translator, text);
            case HTML -> text.write(HtmlRenderer.page(report, translator));
            case TEXT -> TextRenderer.write(report, translator, text);
            case JSON -> JsonRenderer.write(report, translator, text);
            case PNG -> out.write(Images.png(Drawings.whole(report, translator), Images.PRINT_SCALE));
            case SVG -> Images.writeSvg(Drawings.whole(report, translator), text);
        }
        text.flush();
    }
}
