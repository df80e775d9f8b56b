package org.poolbench.render;

import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.poolbench.document.Alignment;
import org.poolbench.document.Block;
import org.poolbench.document.Report;
import org.poolbench.document.Value;
import org.poolbench.message.Keys;
import org.poolbench.message.Progress;
import org.poolbench.message.Text;
import org.poolbench.message.Translator;

/** HTML with its styles inline, which is what Word keeps on pasting, and its charts embedded. */
public final class HtmlRenderer implements Block.Visitor<String> {
    private static final String RULE = "1px solid #000;";

    private final Translator translator;

    private HtmlRenderer(Translator translator) {
        this.translator = translator;
    }

    public static String page(Report report, Translator translator) {
        HtmlRenderer renderer = new HtmlRenderer(translator);
        String title = renderer.escape(report.title());
        return "<!DOCTYPE html>\n<html lang=\"" + translator.language().locale().getLanguage()
                + "\">\n<head><meta charset=\"utf-8\"><title>" + title + "</title></head>\n"
                + "<body style=\"font-family:Calibri,Arial,sans-serif;font-size:11pt;max-width:60em\">\n<h2>" + title
                + "</h2>\n"
                + report.body().stream().map(block -> block.accept(renderer)).collect(Collectors.joining("\n"))
                + "\n</body>\n</html>\n";
    }

    @Override
    public String heading(Block.Heading heading) {
        String tag = heading.major() ? "h2>" : "h3>";
        return "<" + tag + escape(heading.text()) + "</" + tag;
    }

    @Override
    public String paragraph(Block.Paragraph paragraph) {
        String style = switch (paragraph.tone()) {
            case PLAIN -> "";
            case VERDICT -> " style=\"font-weight:bold\"";
            case NOTE, WARNING -> " style=\"font-size:9pt\"";
        };
        return "<p" + style + ">" + escape(paragraph.text()) + "</p>";
    }

    @Override
    public String facts(Block.Facts facts) {
        return facts.facts().stream()
                .map(fact -> escape(Text.of("render.fact", fact.label(), fact.value())))
                .collect(Collectors.joining("<br>\n", "<p>", "</p>"));
    }

    @Override
    public String table(Block.Table table) {
        List<Alignment> alignments =
                IntStream.range(0, table.columns()).mapToObj(table::alignment).toList();
        StringBuilder html = new StringBuilder("<table style=\"border-collapse:collapse;margin-bottom:10pt;border-top:"
                + RULE + "border-bottom:" + RULE + "\">\n");
        if (!table.header().isEmpty()) {
            html.append(row("th", table.header(), alignments, "border-bottom:" + RULE));
        }
        for (int i = 0; i < table.rows().size(); i++) {
            Progress.checkCancelled();
            html.append(
                    row("td", table.rows().get(i), alignments, table.rules().contains(i) ? "border-top:" + RULE : ""));
        }
        return html.append("</table>").toString();
    }

    /** The number format tells Excel to take pasted words as text, never as a formula or a date. */
    private String row(String tag, List<Value> cells, List<Alignment> alignments, String border) {
        return IntStream.range(0, cells.size())
                .mapToObj(c -> {
                    boolean text = !(cells.get(c) instanceof Value.Figure figure)
                            || !figure.prefix().isEmpty();
                    return "<" + tag + " style=\"padding:1pt 6pt;" + border + (text ? "mso-number-format:'\\@';" : "")
                            + "text-align:"
                            + Keys.dashed(cells.get(c).alignment().orElse(alignments.get(c)))
                                    .replace("centre", "center")
                            + "\">"
                            + escape(Text.literal(cells.get(c).shown(translator))) + "</" + tag + ">";
                })
                .collect(Collectors.joining("", "<tr>", "</tr>\n"));
    }

    @Override
    public String picture(Block.Picture picture) {
        return Drawings.pages(picture, translator).stream()
                .map(drawing -> "<p><img alt=\"" + escape(Text.of("render.graph")) + "\" width=\""
                        + Math.min(640, drawing.width()) + "\" src=\"data:image/png;base64,"
                        + Base64.getEncoder().encodeToString(Images.png(drawing, 2)) + "\"></p>")
                .collect(Collectors.joining("\n"));
    }

    private String escape(Text text) {
        return Markup.escape(translator.text(text));
    }
}
