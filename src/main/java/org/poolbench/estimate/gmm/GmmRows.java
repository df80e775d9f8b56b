package org.poolbench.estimate.gmm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.design.Grouping;
import org.poolbench.design.Observations;
import org.poolbench.design.RowSelection;
import org.poolbench.design.TermColumns;
import org.poolbench.expr.Column;
import org.poolbench.message.Note;
import org.poolbench.message.UserError;
import org.poolbench.model.ModelSpec;
import org.poolbench.panel.Panel;

/** The rows that GMM uses, and the equations that it makes of them. */
final class GmmRows {

    /** Those that have every term. */
    final Observations complete;

    /** One for each equation of which residuals are shown: those in levels if there are any. */
    final Observations reported;

    final List<Note> notes;

    private final Transform transform;
    private final boolean system;

    /** One for each transformed equation: the later row of a difference, or the next row after a deviation's own. */
    private final Observations transformed;

    GmmRows(Panel panel, ModelSpec spec, TermColumns columns) {
        this.transform = Transform.of(spec);
        this.system = spec.method().equals(Gmm.SYSTEM);
        List<Column> needed = Stream.of(
                        List.of(spec.terms().dependent()), spec.terms().slopes(), Instruments.plain(spec))
                .flatMap(List::stream)
                .map(columns::column)
                .toList();
        Function<Boolean, RowSelection> select = withPrevious -> {
            try {
                return RowSelection.of(panel, spec, columns, needed, withPrevious);
            } catch (UserError noRows) {
                throw UserError.of("estimate.gmm.too-few-periods", noRows.text());
            }
        };
        boolean differences = transform == Transform.DIFFERENCES;
        RowSelection first = select.apply(differences);
        RowSelection levels = differences ? select.apply(false) : first;
        this.complete = levels.observations();
        this.transformed = differences ? first.observations() : afterTheFirst(complete);
        this.reported = system ? complete : transformed;
        this.notes = new ArrayList<>((system ? levels : first).notes());
        if (!system && !differences) {
            notes.add(Note.information(
                    "estimate.gmm.deviations-rows", complete.units().count()));
        }
    }

    private static Observations afterTheFirst(Observations all) {
        int[] rows = IntStream.range(1, all.count())
                .filter(i -> all.units().levelOf(i) == all.units().levelOf(i - 1))
                .map(i -> all.rows()[i])
                .toArray();
        if (rows.length == 0) {
            throw UserError.of("estimate.gmm.single-rows");
        }
        return Observations.of(all.index(), rows);
    }

    int transformedCount() {
        return transformed.count();
    }

    /** The transformed equations, then for the system estimator those in levels. */
    List<StackedRow> equations() {
        return Stream.concat(
                        transform == Transform.DIFFERENCES ? differences().stream() : deviations(),
                        system ? Arrays.stream(complete.rows()).mapToObj(StackedRow::level) : Stream.empty())
                .toList();
    }

    /** The tests for autocorrelation are of differences, whatever the transform. */
    List<StackedRow> differences() {
        IntStream rows = transform == Transform.DIFFERENCES
                ? Arrays.stream(transformed.rows())
                : IntStream.range(0, complete.count())
                        .filter(complete::followsOn)
                        .map(i -> complete.rows()[i]);
        return rows.mapToObj(row -> StackedRow.difference(complete.index().shifted(row, -1), row))
                .toList();
    }

    private Stream<StackedRow> deviations() {
        return IntStream.range(0, complete.units().count()).boxed().flatMap(unit -> {
            int[] rows = Arrays.stream(complete.units().members(unit))
                    .map(i -> complete.rows()[i])
                    .toArray();
            return IntStream.range(0, rows.length - 1)
                    .mapToObj(from -> StackedRow.deviation(Arrays.copyOfRange(rows, from, rows.length)));
        });
    }

    /** The periods that get a dummy. The first has none, unless differencing has already used it up. */
    IntStream dummyPeriods() {
        boolean all = !system && transform == Transform.DIFFERENCES;
        Grouping periods = (all ? transformed : complete).periods();
        return IntStream.range(all ? 0 : 1, periods.count()).map(periods::id);
    }
}
