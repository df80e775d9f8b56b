package org.poolbench.render.paper;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.poolbench.document.paper.Paper;
import org.poolbench.document.paper.Part;
import org.poolbench.message.Progress;
import org.poolbench.message.Text;
import org.poolbench.message.Translator;
import org.poolbench.render.PrintedPicture;
import org.poolbench.render.layout.Grid;
import org.poolbench.render.layout.TableLayout;
import org.poolbench.render.word.Runs;
import org.poolbench.render.word.WordFile;
import org.poolbench.render.word.WordStyle;
import org.poolbench.render.word.WordTable;

/** A chapter in Word's own styles, whose numbers and pointers are fields. */
final class WordPaper implements Part.Visitor<String> {
    private static final TableLayout LAYOUT = new TableLayout(WordFile.TEXT_WIDTH, 1, true);

    /** Word hides bookmarks that are named as its own are, by "_Ref" and nine digits. */
    private static final int FIRST_BOOKMARK = 900_000_000;

    private final Paper paper;
    private final Translator translator;
    private final WordFile file;
    private final List<String> targets;

    private WordPaper(Paper paper, Translator translator) {
        this.paper = paper;
        this.translator = translator;
        this.file = new WordFile(paper.title(), translator);
        this.targets = paper.parts().stream()
                .filter(Part.Numbered.class::isInstance)
                .map(part -> ((Part.Numbered) part).id())
                .toList();
    }

    static void write(Paper paper, Translator translator, OutputStream out) throws IOException {
        WordPaper writer = new WordPaper(paper, translator);
        for (Part part : paper.parts()) {
            Progress.checkCancelled();
            writer.file.add(part.accept(writer));
        }
        writer.file.write(out);
    }

    @Override
    public String heading(Part.Heading heading) {
        WordStyle style = heading.depth() == 1 ? WordStyle.HEADING_2 : WordStyle.HEADING_3;
        return paper.isNumbered(heading)
                ? style.paragraph(runs(heading.text()))
                : style.unnumbered(runs(heading.text()));
    }

    @Override
    public String prose(Part.Prose prose) {
        return WordStyle.NORMAL.paragraph(
                paper.after(prose).filter(Part.Equation.class::isInstance).isPresent(),
                ProseSource.of(prose, translator, Runs::text, this::pointer));
    }

    /** As in Word's own cross-references, a caption's bookmark holds its label too. */
    private String pointer(Part.Numbered target) {
        String instruction = "REF " + bookmark(target) + " \\h";
        return target instanceof Part.Equation
                ? ProseSource.name(target, translator, Runs::text, Runs.field(instruction, number(target)))
                : Runs.field(instruction, translator.text(paper.nameOf(target)));
    }

    @Override
    public String table(Part.Table table) {
        List<Grid> grids = LAYOUT.of(table.content(), translator);
        String note = note(table.note());
        StringBuilder xml = new StringBuilder(caption(table, "render.word.table-sequence", table.caption(), true));
        for (int i = 0; i < grids.size(); i++) {
            if (i > 0) {
                xml.append(WordStyle.CAPTION.paragraph(true, pointer(table) + runs(Text.of("paper.continued"))));
            }
            xml.append(WordTable.of(grids.get(i), i == grids.size() - 1 && !note.isEmpty()));
        }
        return xml.append((note.isEmpty() ? WordStyle.TABLE_END : WordStyle.NOTE).paragraph(note))
                .toString();
    }

    @Override
    public String figure(Part.Figure figure) {
        String description = translator.text(figure.description());
        List<PrintedPicture> pages = PrintedPicture.of(figure.content(), translator);
        String note = note(figure.note());
        return IntStream.range(0, pages.size())
                        .mapToObj(i -> WordStyle.FIGURE.paragraph(
                                i == pages.size() - 1, file.picture(pages.get(i), description)))
                        .collect(Collectors.joining())
                + caption(figure, "render.word.figure-sequence", figure.caption(), !note.isEmpty())
                + (note.isEmpty() ? "" : WordStyle.NOTE.paragraph(note));
    }

    private String caption(Part.Numbered part, String sequence, Text caption, boolean kept) {
        return WordStyle.CAPTION.paragraph(
                kept,
                marked(part, ProseSource.name(part, translator, Runs::text, counter(part, sequence)))
                        + runs(Text.of("paper.caption", caption)));
    }

    @Override
    public String equation(Part.Equation equation) {
        return WordStyle.EQUATION.paragraph(Runs.TAB
                + WordEquation.of(equation)
                + Runs.TAB
                + Runs.text("(")
                + marked(equation, counter(equation, "render.word.equation-sequence"))
                + Runs.text(")"));
    }

    @Override
    public String references(Part.References references) {
        return references.entries().stream()
                .map(entry -> WordStyle.BIBLIOGRAPHY.paragraph(
                        Runs.text(entry.before()) + Runs.italic(entry.italic()) + Runs.text(entry.after())))
                .collect(Collectors.joining());
    }

    /** The sequence has the name that Word gives it in this language, so that the student's own captions join it. */
    private String counter(Part.Numbered part, String sequence) {
        return Runs.field("SEQ " + translator.text(sequence) + " \\* ARABIC", number(part));
    }

    private String number(Part.Numbered part) {
        return Integer.toString(paper.numberOf(part));
    }

    private String marked(Part.Numbered part, String runs) {
        return Runs.bookmark(targets.indexOf(part.id()), bookmark(part), runs);
    }

    private String bookmark(Part.Numbered part) {
        return "_Ref" + (FIRST_BOOKMARK + targets.indexOf(part.id()));
    }

    private String note(Text note) {
        return Runs.text(ProseSource.tied(translator.text(note)));
    }

    private String runs(Text text) {
        return Runs.text(translator.text(text));
    }
}
