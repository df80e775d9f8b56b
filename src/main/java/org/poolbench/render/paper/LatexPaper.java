package org.poolbench.render.paper;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.poolbench.document.Block;
import org.poolbench.document.paper.Paper;
import org.poolbench.document.paper.Part;
import org.poolbench.message.Progress;
import org.poolbench.message.Text;
import org.poolbench.message.Translator;
import org.poolbench.render.RaisedText;
import org.poolbench.render.latex.LatexPreamble;
import org.poolbench.render.latex.LatexText;
import org.poolbench.render.layout.Grid;

/** A chapter as one LaTeX file, with floats, labels and references, and its figures drawn in its own source. */
final class LatexPaper implements Part.Visitor<String> {
    private final Paper paper;
    private final Translator translator;

    private LatexPaper(Paper paper, Translator translator) {
        this.paper = paper;
        this.translator = translator;
    }

    static String of(Paper paper, Translator translator) {
        LatexPaper writer = new LatexPaper(paper, translator);
        StringBuilder tex = new StringBuilder(writer.captionLabels())
                .append(paper.parts().stream().anyMatch(Part.Figure.class::isInstance) ? LatexChart.PACKAGES : "")
                .append("\\usepackage[hidelinks,bookmarks=false]{hyperref}\n\\begin{document}\n\n")
                .append("\\noindent{\\LARGE\\bfseries\\raggedright " + writer.text(paper.title()) + "\\par}\n");
        boolean afterEquation = false;
        for (Part part : paper.parts()) {
            Progress.checkCancelled();
            // An equation is part of the paragraph around it.
            boolean joined = part instanceof Part.Equation || (afterEquation && part instanceof Part.Prose);
            tex.append(joined ? "" : "\n").append(part.accept(writer)).append('\n');
            afterEquation = part instanceof Part.Equation;
        }
        tex.append("\n\\end{document}\n");
        return LatexPreamble.ofChapter(tex.toString(), translator) + tex;
    }

    /** Captions are labelled in the words that the sentences use for them. */
    private String captionLabels() {
        return "\\DeclareCaptionLabelSeparator{chapter}{" + text(Text.of("paper.caption", "")) + "}\n"
                + captionLabel("table", Text.of("paper.table", "#2"))
                + captionLabel("figure", Text.of("paper.figure", "#2"));
    }

    private String captionLabel(String kind, Text label) {
        return "\\DeclareCaptionLabelFormat{%1$s}{%2$s}\\captionsetup[%1$s]{labelformat=%1$s,labelsep=chapter}\n"
                .formatted(kind, translator.text(label));
    }

    @Override
    public String heading(Part.Heading heading) {
        return (heading.depth() == 1 ? "\\section" : "\\subsection") + (paper.isNumbered(heading) ? "{" : "*{")
                + text(heading.text()) + "}";
    }

    @Override
    public String prose(Part.Prose prose) {
        return ProseSource.of(prose, translator, LatexPaper::escape, this::pointer);
    }

    private String pointer(Part.Numbered target) {
        return ProseSource.name(
                target,
                translator,
                words -> LatexText.escape(words).replace(' ', '~'),
                "\\ref{" + ProseSource.anchor(paper, target) + "}");
    }

    @Override
    public String table(Part.Table table) {
        List<Grid> grids = LatexGrid.LAYOUT.of(table.content(), translator);
        String continued = "\\caption*{" + pointer(table) + text(Text.of("paper.continued")) + "}";
        String caption = caption(table, table.caption());
        return grids.isEmpty()
                ? floating("table", caption + note(table.note()))
                : IntStream.range(0, grids.size())
                        .mapToObj(i -> {
                            String note = i == grids.size() - 1 ? note(table.note()) : "";
                            LatexGrid grid = new LatexGrid(grids.get(i));
                            // A long table counts itself, even if it only goes on with another's columns.
                            return grids.get(i).breaks()
                                    ? "\\FloatBarrier\n" + (i == 0 ? "" : "\\addtocounter{table}{-1}\n")
                                            + grid.breaking(i == 0 ? caption : continued, continued, note)
                                    : floating("table", (i == 0 ? caption : continued) + "\n" + grid.whole() + note);
                        })
                        .collect(Collectors.joining("\n\n"));
    }

    @Override
    public String figure(Part.Figure figure) {
        List<String> pages = figure.content() instanceof Block.Diagram diagram
                ? List.of(new LatexFlowchart(translator).of(diagram.flowchart()))
                : LatexChart.pages(figure.content(), translator);
        return IntStream.range(0, pages.size())
                .mapToObj(i -> floating(
                        "figure",
                        "\\centering\n" + pages.get(i) + "\n"
                                + (i == 0
                                        ? caption(figure, figure.caption())
                                        : "\\caption*{" + pointer(figure) + text(Text.of("paper.continued")) + "}")
                                + (i == pages.size() - 1 ? note(figure.note()) : "")))
                .collect(Collectors.joining("\n\n"));
    }

    @Override
    public String equation(Part.Equation equation) {
        List<String> lines =
                EquationLines.of(equation).stream().map(LatexMath::line).toList();
        return "\\begin{equation}" + label(equation) + "\n"
                + (lines.size() == 1
                        ? lines.get(0)
                        : "\\begin{gathered}\n" + String.join(" \\\\\n{}", lines) + "\n\\end{gathered}")
                + "\n\\end{equation}";
    }

    @Override
    public String references(Part.References references) {
        return references.entries().isEmpty()
                ? ""
                : references.entries().stream()
                        .map(entry -> "\\item " + escape(entry.before()) + "\\emph{" + escape(entry.italic()) + "}"
                                + escape(entry.after()) + "\n")
                        .collect(Collectors.joining("", "\\begin{referencelist}\n", "\\end{referencelist}"));
    }

    private static String floating(String kind, String content) {
        return "\\begin{" + kind + "}[!htbp]\n" + content + "\n\\end{" + kind + "}";
    }

    private String caption(Part.Numbered part, Text caption) {
        return "\\caption{" + text(caption) + "}" + label(part);
    }

    private String label(Part.Numbered part) {
        return "\\label{" + ProseSource.anchor(paper, part) + "}";
    }

    private String note(Text note) {
        return text(note).isEmpty() ? "" : "\n\\floatnote{" + escape(ProseSource.tied(translator.text(note))) + "}";
    }

    private String text(Text text) {
        return escape(translator.text(text));
    }

    static String escape(String text) {
        return RaisedText.set(
                text,
                LatexPaper::plain,
                power -> "\\textsuperscript{" + LatexText.escape(power) + "}",
                index -> "\\textsubscript{" + LatexText.escape(index) + "}");
    }

    private static String plain(String text) {
        return Arrays.stream(text.split("\u00A0", -1)).map(LatexText::breakable).collect(Collectors.joining("~"));
    }
}
