package org.poolbench.render.word;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Collectors;
import org.poolbench.document.Block;
import org.poolbench.document.Report;
import org.poolbench.message.Translator;
import org.poolbench.message.UserError;
import org.poolbench.render.PrintedPicture;
import org.poolbench.render.layout.TableLayout;

/** A report as a Word document, with real tables ruled as journals rule them, and its charts embedded. */
public final class DocxRenderer implements Block.Visitor<String> {
    /** Word's own limit on columns, and as many cells as it opens without a long wait. */
    private static final int MOST_COLUMNS = 63;

    private static final int MOST_CELLS = 50_000;
    private static final TableLayout LAYOUT = new TableLayout(WordFile.TEXT_WIDTH, 1, false);
    private static final String GAP = WordStyle.TABLE_END.paragraph("");

    private final WordFile file;
    private final Translator translator;

    /** Whether the block being written is followed by a picture. */
    private boolean beforePicture;

    private DocxRenderer(WordFile file, Translator translator) {
        this.file = file;
        this.translator = translator;
    }

    public static void write(Report report, Translator translator, OutputStream out) throws IOException {
        WordFile file = new WordFile(report.title(), translator);
        DocxRenderer renderer = new DocxRenderer(file, translator);
        List<Block> blocks = report.body();
        for (int i = 0; i < blocks.size(); i++) {
            renderer.beforePicture = i + 1 < blocks.size() && blocks.get(i + 1) instanceof Block.Picture;
            file.add(blocks.get(i).accept(renderer));
        }
        file.write(out);
    }

    @Override
    public String heading(Block.Heading heading) {
        return (heading.major() ? WordStyle.HEADING_2 : WordStyle.HEADING_3)
                .unnumbered(Runs.text(translator.text(heading.text())));
    }

    /** A remark between a heading and its picture is kept with it, or both would be stranded on the page before. */
    @Override
    public String paragraph(Block.Paragraph paragraph) {
        String text = translator.text(paragraph.text());
        return switch (paragraph.tone()) {
            case PLAIN -> WordStyle.REMARK.paragraph(beforePicture, Runs.text(text));
            case VERDICT -> WordStyle.REMARK.paragraph(beforePicture, Runs.bold(text));
            case NOTE, WARNING -> WordStyle.SMALL_REMARK.paragraph(beforePicture, Runs.text(text));
        };
    }

    @Override
    public String facts(Block.Facts facts) {
        return facts.facts().stream()
                .map(fact ->
                        WordStyle.FACT.paragraph(Runs.text(translator.text("render.fact", fact.label(), fact.value()))))
                .collect(Collectors.joining("", "", WordStyle.TABLE_END.paragraph(true, "")));
    }

    @Override
    public String table(Block.Table table) {
        if (table.columns() > MOST_COLUMNS
                || (long) table.columns() * table.rows().size() > MOST_CELLS) {
            throw UserError.of("render.too-large-for-word", MOST_COLUMNS, MOST_CELLS);
        }
        return LAYOUT.of(table, translator).stream()
                .map(grid -> WordTable.of(grid, false) + GAP)
                .collect(Collectors.joining());
    }

    @Override
    public String picture(Block.Picture picture) {
        return PrintedPicture.of(picture, translator).stream()
                .map(page -> WordStyle.FIGURE.paragraph(file.picture(page, translator.text("render.graph"))))
                .collect(Collectors.joining("", "", GAP));
    }

    /** A button has no place on paper. */
    @Override
    public String offer(Block.Offer offer) {
        return "";
    }
}
