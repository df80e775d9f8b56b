package org.poolbench.chapter;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poolbench.document.Alignment;
import org.poolbench.document.Block;
import org.poolbench.document.Data;
import org.poolbench.document.LazyList;
import org.poolbench.document.Report;
import org.poolbench.document.Scripts;
import org.poolbench.document.Value;
import org.poolbench.document.paper.Paper;
import org.poolbench.document.paper.Part;
import org.poolbench.document.paper.Symbol;
import org.poolbench.message.Text;
import org.poolbench.message.Translator;

/** A chapter as a report, for the window, the terminal and JSON. */
public final class ChapterPreview implements Part.Visitor<List<Block>> {
    private final Paper paper;
    private final Optional<Translator> own;

    private ChapterPreview(Paper paper, Optional<Translator> own) {
        this.paper = paper;
        this.own = own;
    }

    /** @param own present if the chapter's language or decimal sign is not the reader's, who still gets the notes in theirs */
    public static Report of(Chapter chapter, Optional<Translator> own) {
        Paper paper = chapter.paper();
        ChapterPreview preview = new ChapterPreview(paper, own);
        return new Report(
                preview.worded(paper.title()),
                Stream.concat(
                                Stream.<Block>of(Block.Paragraph.note("chapter.notes-follow"))
                                        .filter(any -> !chapter.notes().isEmpty()),
                                paper.parts().stream().flatMap(part -> part.accept(preview).stream()))
                        .toList(),
                chapter.notes(),
                () -> new Data.Fields()
                        .put("headings", preview.sentences(Part.Heading.class, Part.Heading::text))
                        .put("paragraphs", preview.sentences(Part.Prose.class, paper::textOf))
                        .put("tables", preview.sentences(Part.Table.class, Part.Table::caption))
                        .put("figures", preview.sentences(Part.Figure.class, Part.Figure::caption)));
    }

    private <P extends Part> Data sentences(Class<P> kind, Function<P, Text> text) {
        return new Data.Items(paper.parts().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .map(text)
                .map(this::worded)
                .map(Data.Sentence::new)
                .toList());
    }

    private Text worded(Text text) {
        return own.map(translator -> Text.literal(translator.text(text))).orElse(text);
    }

    private Block.Table worded(Block.Table table) {
        return own.map(translator -> {
                    UnaryOperator<List<Value>> row = cells -> cells.stream()
                            .<Value>map(cell -> new Value.Words(
                                    Text.literal(cell.shown(translator)),
                                    cell instanceof Value.Figure ? Optional.of(Alignment.RIGHT) : cell.alignment()))
                            .toList();
                    return new Block.Table(
                            row.apply(table.header()),
                            table.rows().stream().map(row).toList(),
                            table.rules(),
                            table.sortable());
                })
                .orElse(table);
    }

    private Block.Picture worded(Block.Picture picture) {
        if (own.isEmpty()) {
            return picture;
        }
        if (picture instanceof Block.Single single) {
            return new Block.Single(
                    single.chart().worded(this::worded), single.height(), single.data(), single.style());
        }
        if (picture instanceof Block.Multiples grid) {
            return new Block.Multiples(
                    LazyList.of(grid.charts().size(), i -> grid.charts().get(i).worded(this::worded)),
                    grid.data(),
                    grid.style());
        }
        Block.Diagram diagram = (Block.Diagram) picture;
        return new Block.Diagram(diagram.flowchart().worded(this::worded), diagram.data());
    }

    @Override
    public List<Block> heading(Part.Heading heading) {
        return List.of(new Block.Heading(worded(heading.text()), heading.depth() == 1));
    }

    @Override
    public List<Block> prose(Part.Prose prose) {
        return List.of(Block.Paragraph.of(worded(paper.textOf(prose))));
    }

    @Override
    public List<Block> table(Part.Table table) {
        return captioned(table, table.caption(), worded(table.content()), table.note());
    }

    @Override
    public List<Block> figure(Part.Figure figure) {
        return captioned(figure, figure.caption(), worded(figure.content()), figure.note());
    }

    private List<Block> captioned(Part.Numbered part, Text caption, Block content, Text note) {
        return Stream.concat(
                        Stream.of(
                                Block.Paragraph.of(worded(Text.of("chapter.captioned", paper.nameOf(part), caption))),
                                content),
                        Stream.of(new Block.Paragraph(worded(note), Block.Paragraph.Tone.NOTE))
                                .filter(any -> !note.equals(Text.EMPTY)))
                .toList();
    }

    @Override
    public List<Block> equation(Part.Equation equation) {
        return List.of(Block.Paragraph.of(Text.literal(written(equation.left()) + " = "
                + equation.addends().stream()
                        .map(ChapterPreview::written)
                        .collect(Collectors.joining(" + "))
                        .replace(" + −", " −")
                + "    ("
                + paper.numberOf(equation) + ")")));
    }

    private static String written(List<Symbol> symbols) {
        return symbols.stream()
                .map(symbol ->
                        symbol.text() + Scripts.lowered(symbol.subscript()) + Scripts.raised(symbol.superscript()))
                .collect(Collectors.joining(" "))
                .replace("( ", "(")
                .replace(" )", ")");
    }

    @Override
    public List<Block> references(Part.References references) {
        return references.entries().stream()
                .<Block>map(entry -> Block.Paragraph.of(Text.literal(entry.text())))
                .toList();
    }
}
