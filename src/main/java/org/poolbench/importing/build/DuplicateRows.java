package org.poolbench.importing.build;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.poolbench.importing.Duplicates;
import org.poolbench.importing.ImportOptions;
import org.poolbench.importing.Question;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.option.Options;
import org.poolbench.panel.Series;

/** Reduces the rows that share a unit and period to one, in the way that the user chose. */
record DuplicateRows(RowOrder order, Duplicates choice) {
    private static final int LISTED = 5;

    static DuplicateRows of(RowOrder order, Stacked stacked, Options options, List<Note> notes) {
        if (!order.hasDuplicates()) {
            return new DuplicateRows(order, Duplicates.FIRST);
        }
        int[] repeated = IntStream.range(0, order.size())
                .filter(row -> order.positions(row).count() > 1)
                .toArray();
        Text listing = Text.sentences(Arrays.stream(repeated)
                .limit(LISTED)
                .mapToObj(row -> Text.of(
                        "import.duplicate",
                        order.units().get(order.unitOf()[row]),
                        order.timeline().name(order.periodOf()[row]),
                        Text.some(order.positions(row)
                                .map(i -> order.rows()[i])
                                .limit(20)
                                .mapToObj(stacked.place())
                                .toList())))
                .toList());
        Duplicates choice = options.get(ImportOptions.DUPLICATES)
                .orElseThrow(() -> new Question(
                        Text.of("import.ask-duplicates", repeated.length, listing),
                        Arrays.stream(Duplicates.values())
                                .map(way -> Question.Answer.of(ImportOptions.DUPLICATES, way))
                                .toList()));
        notes.add(
                Note.of(Note.Code.DUPLICATES, "import.duplicates-resolved", repeated.length, choice.label(), listing));
        return new DuplicateRows(order, choice);
    }

    /** The first, last or mean of the values that are present. Text has no mean and keeps its first. */
    Series reduce(Series all) {
        if (!order.hasDuplicates()) {
            return all;
        }
        IntFunction<IntStream> present = row -> order.positions(row).filter(i -> !all.isMissing(i));
        if (choice == Duplicates.MEAN && all instanceof Series.Numbers numbers) {
            return new Series.Numbers(
                    all.name(),
                    all.label(),
                    IntStream.range(0, order.size())
                            .mapToDouble(row -> present.apply(row)
                                    .mapToDouble(i -> numbers.values()[i])
                                    .average()
                                    .orElse(Double.NaN))
                            .toArray());
        }
        return all.pick(IntStream.range(0, order.size())
                .map(row -> (choice == Duplicates.LAST
                                ? present.apply(row).max()
                                : present.apply(row).min())
                        .orElse(-1))
                .toArray());
    }
}
