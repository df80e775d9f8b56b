package org.poolbench.render.paper;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.poolbench.document.Alignment;
import org.poolbench.document.paper.Paper;
import org.poolbench.document.paper.Part;
import org.poolbench.message.Keys;
import org.poolbench.message.Progress;
import org.poolbench.message.Resources;
import org.poolbench.message.Text;
import org.poolbench.message.Translator;
import org.poolbench.render.Markup;
import org.poolbench.render.PrintedPicture;
import org.poolbench.render.RaisedText;
import org.poolbench.render.layout.Cell;
import org.poolbench.render.layout.Grid;
import org.poolbench.render.layout.Grid.Row;
import org.poolbench.render.layout.TableLayout;

/** A chapter as one web page, which needs no other file and no script, and prints on A4. */
final class HtmlPaper implements Part.Visitor<String> {
    /** The page's 16 cm. */
    private static final TableLayout LAYOUT = new TableLayout(453.5, 1, true);

    private final Paper paper;
    private final Translator translator;
    private int section;
    private int subsection;

    private HtmlPaper(Paper paper, Translator translator) {
        this.paper = paper;
        this.translator = translator;
    }

    static String of(Paper paper, Translator translator) {
        HtmlPaper writer = new HtmlPaper(paper, translator);
        StringBuilder html = new StringBuilder(
                        "<!DOCTYPE html>\n<html lang=\"" + translator.language().word() + "\">\n<head>\n")
                .append("<meta charset=\"utf-8\"/>\n<meta name=\"viewport\" content=\"width=device-width\"/>\n")
                .append("<title>" + Markup.escape(translator.text(paper.title())) + "</title>\n<style>\n")
                .append(new String(Resources.bytes("html/chapter.css"), StandardCharsets.UTF_8))
                .append("</style>\n</head>\n<body>\n<h1>" + writer.text(paper.title()) + "</h1>\n");
        for (Part part : paper.parts()) {
            Progress.checkCancelled();
            html.append(part.accept(writer)).append('\n');
        }
        return html.append("</body>\n</html>\n").toString();
    }

    @Override
    public String heading(Part.Heading heading) {
        String tag = heading.depth() == 1 ? "h2>" : "h3>";
        return "<" + tag + (paper.isNumbered(heading) ? nextNumber(heading) + "\u2003" : "") + text(heading.text())
                + "</" + tag;
    }

    private String nextNumber(Part.Heading heading) {
        if (heading.depth() == 1) {
            section++;
            subsection = 0;
            return Integer.toString(section);
        }
        subsection++;
        return section + "." + subsection;
    }

    @Override
    public String prose(Part.Prose prose) {
        return "<p>"
                + ProseSource.of(
                        prose,
                        translator,
                        HtmlPaper::escape,
                        target -> "<a href=\"#" + ProseSource.anchor(paper, target) + "\">" + text(paper.nameOf(target))
                                + "</a>")
                + "</p>";
    }

    @Override
    public String table(Part.Table table) {
        List<Grid> grids = LAYOUT.of(table.content(), translator);
        boolean breaks = grids.size() > 1 || grids.stream().anyMatch(Grid::breaks);
        StringBuilder html = new StringBuilder("<figure" + id(table) + (breaks ? " class=\"long\"" : "") + ">\n");
        for (int i = 0; i < grids.size(); i++) {
            html.append(grid(
                    grids.get(i),
                    text(paper.nameOf(table))
                            + text(i == 0 ? Text.of("paper.caption", table.caption()) : Text.of("paper.continued"))));
        }
        return html.append(note(table.note())).append("</figure>").toString();
    }

    private static String grid(Grid grid, String caption) {
        StringBuilder html =
                new StringBuilder("<table style=\"font-size:" + grid.size().points() + "pt;--padding:"
                        + grid.size().padding() + "pt\">\n<caption>" + caption + "</caption>\n<colgroup>");
        grid.columns()
                .forEach(column -> html.append("<col style=\"width:"
                        + percent(column.width() + 2 * grid.size().padding(), grid.width()) + "\"/>"));
        html.append("</colgroup>\n");
        Row first = grid.rows().get(0);
        boolean headed = first.kind() == Row.Kind.HEADER;
        html.append(headed ? "<thead>" + row(grid, first) + "</thead>" : "").append("<tbody>\n");
        grid.rows().stream().skip(headed ? 1 : 0).forEach(row -> html.append(row(grid, row)));
        return html.append("</tbody></table>\n").toString();
    }

    private static String row(Grid grid, Row row) {
        Cell label = row.cells().get(0);
        String first = switch (row.kind()) {
            case TITLE ->
                cell(
                        "th",
                        " colspan=\"" + grid.columns().size() + "\"",
                        label,
                        grid.columns().get(0));
            case UPPER ->
                cell("th", " scope=\"row\" rowspan=\"2\"", label, grid.columns().get(0));
            case LOWER -> "";
            case PLAIN -> cell("th", " scope=\"row\"", label, grid.columns().get(0));
            case HEADER -> cell("th", "", label, grid.columns().get(0));
        };
        return IntStream.range(1, row.kind() == Row.Kind.TITLE ? 1 : row.cells().size())
                .mapToObj(c -> cell(
                        row.kind() == Row.Kind.HEADER ? "th" : "td",
                        "",
                        row.cells().get(c),
                        grid.columns().get(c)))
                .collect(Collectors.joining(
                        "",
                        "<tr class=\"" + Keys.dashed(row.kind()) + (row.ruled() ? " ruled" : "") + "\">" + first,
                        "</tr>\n"));
    }

    private static String cell(String tag, String attributes, Cell cell, Grid.Column column) {
        String content = cell.isNumber()
                ? " class=\"number\"><span style=\"width:" + percent(column.point(), column.width()) + "\">"
                        + escape(cell.whole()) + "</span>" + escape(cell.fraction())
                : (cell.alignment() == Alignment.LEFT ? ">" : " class=\"centre\">")
                        + cell.text().lines().map(HtmlPaper::escape).collect(Collectors.joining("<br/>"));
        return "<" + tag + attributes + content + "</" + tag + ">";
    }

    private static String percent(double part, double whole) {
        return Math.round(1000 * part / whole) / 10.0 + "%";
    }

    @Override
    public String figure(Part.Figure figure) {
        String description = Markup.escape(translator.text(figure.description()));
        return PrintedPicture.of(figure.content(), translator).stream()
                        .map(page -> "<img alt=\"" + description + "\" width=\"" + page.width()
                                + "\" src=\"data:image/png;base64,"
                                + Base64.getEncoder().encodeToString(page.png()) + "\"/>\n")
                        .collect(Collectors.joining("", "<figure" + id(figure) + ">\n", "<figcaption>"))
                + text(paper.nameOf(figure)) + text(Text.of("paper.caption", figure.caption())) + note(figure.note())
                + "</figcaption></figure>";
    }

    @Override
    public String equation(Part.Equation equation) {
        return "<div class=\"equation\"" + id(equation) + ">" + MathMl.of(equation) + "<span>("
                + paper.numberOf(equation) + ")</span></div>";
    }

    @Override
    public String references(Part.References references) {
        return references.entries().stream()
                .map(entry -> "<p class=\"reference\">" + escape(entry.before()) + "<i>" + escape(entry.italic())
                        + "</i>" + escape(entry.after()) + "</p>")
                .collect(Collectors.joining("\n"));
    }

    private String note(Text note) {
        return text(note).isEmpty()
                ? ""
                : "<p class=\"note\">" + escape(ProseSource.tied(translator.text(note))) + "</p>\n";
    }

    private String id(Part.Numbered part) {
        return " id=\"" + ProseSource.anchor(paper, part) + "\"";
    }

    private String text(Text text) {
        return escape(translator.text(text));
    }

    private static String escape(String text) {
        return RaisedText.set(
                text, Markup::escape, power -> "<sup>" + power + "</sup>", index -> "<sub>" + index + "</sub>");
    }
}
