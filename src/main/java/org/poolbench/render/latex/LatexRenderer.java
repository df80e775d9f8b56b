package org.poolbench.render.latex;

import java.util.stream.Collectors;
import org.poolbench.document.Block;
import org.poolbench.document.Report;
import org.poolbench.message.Text;
import org.poolbench.message.Translator;

/** A LaTeX document with booktabs tables. A picture gives the data that it draws. */
public final class LatexRenderer implements Block.Visitor<String> {
    private final Translator translator;

    private LatexRenderer(Translator translator) {
        this.translator = translator;
    }

    public static String document(Report report, Translator translator) {
        LatexRenderer renderer = new LatexRenderer(translator);
        String body = "\\section*{" + renderer.escape(report.title()) + "}\n\n"
                + report.body().stream().map(block -> block.accept(renderer)).collect(Collectors.joining("\n\n"));
        return LatexPreamble.of(body, translator) + "\\begin{document}\n" + body + "\n\\end{document}\n";
    }

    @Override
    public String heading(Block.Heading heading) {
        return "\\subsection*{" + escape(heading.text()) + "}";
    }

    @Override
    public String paragraph(Block.Paragraph paragraph) {
        return switch (paragraph.tone()) {
            case PLAIN -> escape(paragraph.text());
            case VERDICT -> "\\textbf{" + escape(paragraph.text()) + "}";
            case NOTE, WARNING -> "{\\footnotesize " + escape(paragraph.text()) + "\\par}";
        };
    }

    @Override
    public String facts(Block.Facts facts) {
        return facts.facts().stream()
                .map(fact -> escape(Text.of("render.fact", fact.label(), fact.value())))
                .collect(Collectors.joining("\\\\\n"));
    }

    @Override
    public String table(Block.Table table) {
        return LatexTable.of(table, translator);
    }

    @Override
    public String picture(Block.Picture picture) {
        return table(picture.data());
    }

    private String escape(Text text) {
        return LatexText.breakable(translator.text(text));
    }
}
