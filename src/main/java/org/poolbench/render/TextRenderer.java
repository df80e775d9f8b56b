package org.poolbench.render;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.document.Alignment;
import org.poolbench.document.Block;
import org.poolbench.document.LazyList;
import org.poolbench.document.Report;
import org.poolbench.document.Value;
import org.poolbench.message.Text;
import org.poolbench.message.Translator;

/** Plain text with aligned columns, for the terminal. */
public final class TextRenderer implements Block.Visitor<Stream<String>> {
    private static final int ROWS_MEASURED = 2000;
    private static final String GAP = "  ";

    private final Translator translator;

    private TextRenderer(Translator translator) {
        this.translator = translator;
    }

    public static void write(Report report, Translator translator, Writer out) throws IOException {
        TextRenderer renderer = new TextRenderer(translator);
        String title = translator.text(report.title());
        out.write(title + "\n" + "=".repeat(width(title)) + "\n");
        for (Block block : report.body()) {
            for (Iterator<String> lines = block.accept(renderer).iterator(); lines.hasNext(); ) {
                out.write(lines.next().stripTrailing() + "\n");
            }
            out.write(block instanceof Block.Heading ? "" : "\n");
        }
    }

    @Override
    public Stream<String> heading(Block.Heading heading) {
        String text = translator.text(heading.text());
        return heading.major() ? Stream.of(text, "=".repeat(width(text))) : Stream.of(text);
    }

    @Override
    public Stream<String> paragraph(Block.Paragraph paragraph) {
        boolean warning = paragraph.tone() == Block.Paragraph.Tone.WARNING;
        return Stream.concat(
                Stream.of(translator.text(warning ? Text.of("render.note", paragraph.text()) : paragraph.text())),
                paragraph.remedies().stream()
                        .map(remedy -> GAP + translator.text("render.offer", remedy.label(), remedy.command())));
    }

    @Override
    public Stream<String> facts(Block.Facts facts) {
        return facts.facts().stream().map(fact -> translator.text("render.fact", fact.label(), fact.value()));
    }

    @Override
    public Stream<String> table(Block.Table table) {
        int[] widths = new int[table.columns()];
        Stream.concat(Stream.of(table.header()), table.rows().stream().limit(ROWS_MEASURED))
                .forEach(row -> IntStream.range(0, row.size())
                        .forEach(c ->
                                widths[c] = Math.max(widths[c], width(row.get(c).shown(translator)))));
        List<Alignment> alignments =
                IntStream.range(0, widths.length).mapToObj(table::alignment).toList();
        Function<List<Value>, String> line = row -> IntStream.range(0, row.size())
                .mapToObj(c -> {
                    String text = row.get(c).shown(translator);
                    String padding = " ".repeat(Math.max(0, widths[c] - width(text)));
                    return switch (row.get(c).alignment().orElse(alignments.get(c))) {
                        case LEFT -> text + padding;
                        case CENTRE ->
                            padding.substring(0, padding.length() / 2) + text + padding.substring(padding.length() / 2);
                        case RIGHT -> padding + text;
                    };
                })
                .collect(Collectors.joining(GAP));
        String rule = "-".repeat(Math.max(0, Arrays.stream(widths).sum() + GAP.length() * (widths.length - 1)));
        List<String> head = table.header().isEmpty() ? List.of() : List.of(line.apply(table.header()), rule);
        return LazyList.of(
                head.size() + table.rows().size(),
                i -> i < head.size()
                        ? head.get(i)
                        : (table.rules().contains(i - head.size()) ? rule + "\n" : "")
                                + line.apply(table.rows().get(i - head.size())))
                .stream();
    }

    @Override
    public Stream<String> picture(Block.Picture picture) {
        return Stream.of(translator.text(
                "render.graph-placeholder",
                picture instanceof Block.Multiples multiples
                        ? multiples.charts().size()
                        : 1));
    }

    /** East Asian characters take two columns of a terminal, and an accent that follows its letter takes none. */
    static int width(String text) {
        return text.codePoints()
                .filter(c -> Character.getType(c) != Character.NON_SPACING_MARK)
                .map(c -> (c >= 0x2E80 && c <= 0xD7AF) || (c >= 0xFF00 && c <= 0xFF60) || c > 0xFFFF ? 2 : 1)
                .sum();
    }
}
