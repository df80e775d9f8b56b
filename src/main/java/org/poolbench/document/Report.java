package org.poolbench.document;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.message.Note;
import org.poolbench.message.Remedy;
import org.poolbench.message.Text;

/**
 * What a command shows.
 *
 * @param data the same results under the keys of the JSON contract, built only when asked for
 */
public record Report(Text title, List<Block> blocks, List<Note> notes, Supplier<Data.Fields> data) {
    public Report withNotes(List<Note> added) {
        return new Report(
                title, blocks, Stream.concat(added.stream(), notes.stream()).toList(), data);
    }

    public Report withoutNotes(Note.Code code) {
        return new Report(
                title,
                blocks,
                notes.stream().filter(note -> note.code() != code).toList(),
                data);
    }

    public List<Block.Picture> pictures() {
        return blocks.stream()
                .filter(Block.Picture.class::isInstance)
                .map(Block.Picture.class::cast)
                .toList();
    }

    /** The blocks, followed by the notes as paragraphs. Warnings stand by the verdict if pictures would put them out of sight. */
    public List<Block> body() {
        int verdict = IntStream.range(0, blocks.size())
                .filter(i -> blocks.get(i) instanceof Block.Paragraph paragraph
                        && paragraph.tone() == Block.Paragraph.Tone.VERDICT)
                .findFirst()
                .orElse(blocks.size());
        boolean early = blocks.stream().skip(verdict).anyMatch(Block.Picture.class::isInstance);
        int split = early ? verdict + 1 : blocks.size();
        Predicate<Note> moved = note -> early && note.isWarning();
        return Stream.of(
                        blocks.stream().limit(split),
                        notes.stream().filter(moved).map(Block.Paragraph::of),
                        blocks.stream().skip(split),
                        notes.stream().filter(moved.negate()).map(Block.Paragraph::of))
                .<Block>flatMap(part -> part)
                .toList();
    }

    public List<Block.Charts> charts() {
        return blocks.stream()
                .filter(Block.Charts.class::isInstance)
                .map(Block.Charts.class::cast)
                .toList();
    }

    /** @param style that of each of its {@link #charts()}, counted from 1 */
    public Report styled(IntFunction<ChartStyle> style) {
        List<Block> styled = new ArrayList<>();
        int number = 0;
        for (Block block : blocks) {
            styled.add(block instanceof Block.Charts charts ? charts.with(style.apply(++number)) : block);
        }
        return new Report(title, styled, notes, data);
    }

    /** With other remedies for each paragraph and note. */
    public Report mapRemedies(UnaryOperator<List<Remedy>> change) {
        return new Report(
                title,
                blocks.stream()
                        .map(block -> block instanceof Block.Paragraph paragraph
                                ? paragraph.offering(change.apply(paragraph.remedies()))
                                : block)
                        .toList(),
                notes.stream()
                        .map(note -> note.offering(change.apply(note.remedies())))
                        .toList(),
                data);
    }
}
