package org.poolbench.report.cleaning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.document.Block;
import org.poolbench.document.Data;
import org.poolbench.document.Digits;
import org.poolbench.document.Report;
import org.poolbench.document.Value;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.panel.Panel;
import org.poolbench.panel.PanelIndex;
import org.poolbench.panel.Reduction;
import org.poolbench.panel.Series;
import org.poolbench.report.DataReports;
import org.poolbench.report.DataSheet;

/** The effect of a change to the data. Each report starts with one sentence, which is all that the status line shows. */
public final class ChangeReports {
    private static final int MOST_ROWS_SHOWN = 200;

    private ChangeReports() {}

    /** A series, and what a command made of it. */
    public record Change(Series before, Series after) {
        boolean differsIn(int row) {
            if (before instanceof Series.Numbers old && after instanceof Series.Numbers made) {
                return Double.compare(old.values()[row] + 0.0, made.values()[row] + 0.0) != 0;
            }
            return !DataSheet.value(before, row).equals(DataSheet.value(after, row));
        }
    }

    public static Report ofSeries(Text title, PanelIndex index, List<Change> changes) {
        List<int[]> changed = changes.stream()
                .map(change -> IntStream.range(0, index.rows())
                        .filter(change::differsIn)
                        .toArray())
                .toList();
        List<String> names =
                changes.stream().map(change -> change.after().name()).toList();
        boolean replaced = changes.get(0).before().name().equals(names.get(0));
        long total = changed.stream().mapToLong(rows -> rows.length).sum();
        List<Block> blocks = new ArrayList<>(List.of(
                Block.Paragraph.of(Text.of(replaced ? "clean.replaced" : "clean.added", Text.some(names), total)),
                beforeAndAfter(changes)));
        if (total > 0) {
            blocks.add(Block.Heading.of(total > MOST_ROWS_SHOWN ? "clean.first-changes" : "clean.changes"));
            blocks.add(Block.Table.listing(
                    Stream.concat(
                                    Stream.of(Value.literal(index.unitName()), Value.literal(index.periodName())),
                                    Value.keys("clean.series", "clean.before", "clean.after").stream())
                            .toList(),
                    IntStream.range(0, changes.size())
                            .boxed()
                            .flatMap(i -> Arrays.stream(changed.get(i))
                                    .limit(
                                            total > MOST_ROWS_SHOWN
                                                    ? Math.max(1, MOST_ROWS_SHOWN / changes.size())
                                                    : total)
                                    .mapToObj(row -> List.of(
                                            Value.literal(index.unitAt(row)),
                                            Value.literal(index.periodAt(row)),
                                            Value.literal(
                                                    changes.get(i).before().name()),
                                            DataSheet.value(changes.get(i).before(), row),
                                            DataSheet.value(changes.get(i).after(), row))))
                            .toList()));
        }
        return new Report(title, blocks, List.of(), () -> {
            Data.Fields data = new Data.Fields();
            IntStream.range(0, changes.size())
                    .forEach(i -> data.child("series")
                            .child(names.get(i))
                            .put("from", changes.get(i).before().name())
                            .put("changed", changed.get(i).length));
            return data;
        });
    }

    private static Block.Table beforeAndAfter(List<Change> changes) {
        return new Block.Table(
                Stream.concat(
                                Stream.of(Value.key("clean.series"), Value.empty()),
                                Value.keys(
                                        "statistic.observations",
                                        "describe.mean",
                                        "describe.sd",
                                        "describe.min",
                                        "describe.max")
                                        .stream())
                        .toList(),
                changes.stream()
                        .flatMap(change -> Stream.of(
                                described(change.before(), "clean.before"), described(change.after(), "clean.after")))
                        .toList(),
                IntStream.range(1, changes.size()).mapToObj(i -> 2 * i).collect(Collectors.toSet()),
                false);
    }

    private static List<Value> described(Series series, String whenKey) {
        List<Value> row = new ArrayList<>(List.of(Value.literal(series.name()), Value.key(whenKey)));
        if (series instanceof Series.Numbers numbers) {
            double[] known = Arrays.stream(numbers.values())
                    .filter(value -> !Double.isNaN(value))
                    .toArray();
            row.add(Value.count(known.length));
            Stream.of(Reduction.MEAN, Reduction.STDEV, Reduction.MIN, Reduction.MAX)
                    .forEach(reduction ->
                            row.add(Value.of(reduction.of(known, 0, known.length), Digits.significant(5, 4))));
        } else {
            row.add(Value.count((double) Arrays.stream(((Series.Words) series).values())
                    .filter(text -> !text.isEmpty())
                    .count()));
            row.addAll(Collections.nCopies(4, Value.empty()));
        }
        return row;
    }

    public static Report ofRows(Text title, Panel before, Panel after, List<Note> notes) {
        List<Block.Facts.Fact> facts = new ArrayList<>(List.of(
                Block.Facts.fact("clean.before", before.summary()), Block.Facts.fact("clean.after", after.summary())));
        Set<String> left = Set.copyOf(after.index().units());
        List<String> gone = before.index().units().stream()
                .filter(unit -> !left.contains(unit))
                .toList();
        if (!gone.isEmpty() && before.index().unitName().equals(after.index().unitName())) {
            facts.add(Block.Facts.fact("clean.units-removed", Text.some(gone)));
        }
        Text sentence = before.equals(after)
                ? Text.of("clean.rows-unchanged")
                : Text.of(
                        "clean.rows-changed",
                        before.index().rows(),
                        after.index().rows());
        return new Report(
                title,
                List.of(Block.Paragraph.of(sentence), new Block.Facts(facts)),
                notes,
                () -> DataReports.shape(after));
    }
}
