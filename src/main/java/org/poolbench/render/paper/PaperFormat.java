package org.poolbench.render.paper;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.poolbench.document.paper.Paper;
import org.poolbench.message.Choice;
import org.poolbench.message.Translator;
import org.poolbench.message.UserError;

/** A kind of file that a chapter can become. Its word is its extension. */
public enum PaperFormat implements Choice {
    DOCX("docx", "render.format-docx"),
    LATEX("tex", "render.format-latex"),
    HTML("html", "render.format-html");

    private final Wording wording;

    PaperFormat(String word, String key) {
        this.wording = new Wording(word, key);
    }

    @Override
    public Wording wording() {
        return wording;
    }

    public static PaperFormat of(Path file) {
        String name = String.valueOf(file.getFileName());
        return Arrays.stream(values())
                .filter(format -> name.toLowerCase(Locale.ROOT).endsWith("." + format.word()))
                .findFirst()
                .orElseThrow(() -> UserError.of("paper.unknown-extension", name));
    }

    /** Leaves the stream open. */
    public void write(Paper paper, Translator translator, OutputStream out) throws IOException {
        switch (this) {
            case DOCX -> WordPaper.write(paper, translator, out);
            case LATEX -> out.write(LatexPaper.of(paper, translator).getBytes(StandardCharsets.UTF_8));
            case HTML -> out.write(HtmlPaper.of(paper, translator).getBytes(StandardCharsets.UTF_8));
        }
    }
}
