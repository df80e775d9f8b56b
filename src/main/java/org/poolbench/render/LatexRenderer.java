package org.poolbench.render;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.poolbench.message.Progress;
import org.poolbench.message.Text;
import org.poolbench.message.Translator;
import org.poolbench.report.Block;
import org.poolbench.report.Report;
import org.poolbench.report.Value;

/** A LaTeX document with booktabs tables. A picture gives the data that it draws. */
final class LatexRenderer implements Block.Visitor<String> {
    private static final int MOST_ROWS_ON_A_PAGE = 40;
    private static final int MOST_COLUMNS_AT_FULL_SIZE = 6;
    private static final Map<Character, String> SYMBOLS = Map.ofEntries(
            Map.entry('\\', "\\textbackslash{}"),
            Map.entry('~', "\\textasciitilde{}"),
            Map.entry('^', "\\textasciicircum{}"),
            Map.entry('<', "\\textless{}"),
            Map.entry('>', "\\textgreater{}"),
            Map.entry('|', "\\textbar{}"),
            Map.entry('"', "\\textquotedbl{}"),
            Map.entry('[', "{[}"),
            Map.entry(']', "{]}"),
            Map.entry('*', "{*}"),
            Map.entry('-', "-{}"),
            Map.entry('\n', " "),
            Map.entry('θ', "$\\theta$"),
            Map.entry('χ', "$\\chi$"),
            Map.entry('σ', "$\\sigma$"),
            Map.entry('ρ', "$\\rho$"),
            Map.entry('→', "$\\rightarrow$"));

    private final Translator translator;

    private LatexRenderer(Translator translator) {
        this.translator = translator;
    }

    static String document(Report report, Translator translator) {
        LatexRenderer renderer = new LatexRenderer(translator);
        String body = "\\section*{" + renderer.escape(report.title()) + "}\n\n"
                + report.body().stream().map(block -> block.accept(renderer)).collect(Collectors.joining("\n\n"));
        String japanese = body.chars().anyMatch(c -> c >= 0x3000 && c <= 0x9FFF)
                ? "\\usepackage{luatexja} % Compile with LuaLaTeX.\n"
                : "\\usepackage[T1]{fontenc}\n";
        return "\\documentclass{article}\n" + japanese
                + "\\usepackage[margin=2cm]{geometry}\n\\usepackage{booktabs,longtable}\n\\setlength{\\parindent}{0pt}\n\\setlength{\\parskip}{1ex}\n"
                + "\\begin{document}\n" + body + "\n\\end{document}\n";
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
        if (table.columns() == 0) {
            return "";
        }
        String environment = table.rows().size() > MOST_ROWS_ON_A_PAGE ? "longtable" : "tabular";
        StringBuilder tex = new StringBuilder(table.columns() > MOST_COLUMNS_AT_FULL_SIZE ? "{\\small\n" : "{\n")
                .append("\\begin{")
                .append(environment)
                .append("}{");
        IntStream.range(0, table.columns())
                .forEach(column -> tex.append(
                        switch (table.alignment(column)) {
                            case LEFT -> 'l';
                            case CENTRE -> 'c';
                            case RIGHT -> 'r';
                        }));
        tex.append("}\n\\toprule\n").append(table.header().isEmpty() ? "" : row(table.header()) + "\\midrule\n");
        for (int i = 0; i < table.rows().size(); i++) {
            Progress.checkCancelled();
            tex.append(table.rules().contains(i) ? "\\midrule\n" : "")
                    .append(row(table.rows().get(i)));
        }
        return tex.append("\\bottomrule\n\\end{")
                .append(environment)
                .append("}\n}")
                .toString();
    }

    private String row(List<Value> cells) {
        return cells.stream()
                .map(cell -> cell instanceof Value.Figure figure && Double.isFinite(figure.number())
                        ? figure.shown().replace("-", "$-$").replaceFirst("(\\*+)$", "\\$^{$1}\\$")
                        : escape(Text.literal(cell.shown(translator))))
                .collect(Collectors.joining(" & ", "", " \\\\\n"));
    }

    @Override
    public String picture(Block.Picture picture) {
        return table(picture.data());
    }

    private String escape(Text text) {
        StringBuilder tex = new StringBuilder();
        String words = translator.text(text);
        for (int i = 0; i < words.length(); i++) {
            char c = words.charAt(i);
            // Only a hyphen before another would become a dash.
            boolean plainHyphen = c == '-' && !words.startsWith("-", i + 1);
            tex.append(
                    "&%$#_{}".indexOf(c) >= 0
                            ? "\\" + c
                            : plainHyphen ? "-" : SYMBOLS.getOrDefault(c, String.valueOf(c)));
        }
        return tex.toString();
    }
}
