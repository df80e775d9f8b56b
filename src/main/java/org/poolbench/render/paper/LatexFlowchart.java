package org.poolbench.render.paper;

import java.util.Locale;
import java.util.stream.Collectors;
import org.poolbench.document.Flowchart;
import org.poolbench.message.Text;
import org.poolbench.message.Translator;

/** A flowchart in TikZ, laid out in its own pixels and scaled to the text. The path taken is bold. */
record LatexFlowchart(Translator translator) {
    String of(Flowchart chart) {
        StringBuilder tex = new StringBuilder(
                "\\resizebox{\\textwidth}{!}{\\begin{tikzpicture}[x=0.75pt, y=-0.75pt, font=\\footnotesize]\n");
        for (Flowchart.Box box : chart.boxes()) {
            String lines = box.lines().stream().map(line -> "\\\\" + text(line)).collect(Collectors.joining());
            tex.append(String.format(
                    Locale.ROOT,
                    "\\node[draw, rounded corners, align=flush center, text width=%.0fpt, minimum height=%.0fpt, %s] (box%d) at (%d,%d) {\\textbf{%s}%s};\n",
                    0.75 * box.width() - 8,
                    0.75 * box.height(),
                    box.taken() ? "thick, fill=black!8" : "black!55",
                    chart.boxes().indexOf(box),
                    box.x(),
                    box.y(),
                    text(box.title()),
                    lines));
        }
        for (Flowchart.Arrow arrow : chart.arrows()) {
            String from = "box" + chart.boxes().indexOf(arrow.from());
            String to = "box" + chart.boxes().indexOf(arrow.to());
            boolean across = arrow.from().y() == arrow.to().y();
            tex.append("\\draw[-latex, " + (arrow.taken() ? "thick" : "black!55") + "] ("
                    + (across ? from : from + ".south -| " + to) + ") -- node[" + (across ? "above" : "right") + "] {"
                    + text(arrow.label()) + "} (" + to + ");\n");
        }
        return tex.append("\\end{tikzpicture}}").toString();
    }

    private String text(Text text) {
        return LatexPaper.escape(translator.text(text));
    }
}
