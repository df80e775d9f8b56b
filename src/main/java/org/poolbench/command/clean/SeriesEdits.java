package org.poolbench.command.clean;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.poolbench.command.Call;
import org.poolbench.command.Outcome;
import org.poolbench.command.SeriesLists;
import org.poolbench.expr.Evaluator;
import org.poolbench.expr.Expr;
import org.poolbench.expr.Sample;
import org.poolbench.expr.Syntax;
import org.poolbench.expr.Term;
import org.poolbench.message.Note;
import org.poolbench.message.UserError;
import org.poolbench.option.Option;
import org.poolbench.panel.Names;
import org.poolbench.panel.Panel;
import org.poolbench.panel.Series;
import org.poolbench.report.cleaning.ChangeReports;

/** Does one thing to each of several series, in all rows. The result is a new series, or takes the old one's place and label. */
final class SeriesEdits {
    static final Option<Boolean> REPLACE = Option.flag("replace").labelled("clean.replace");

    private SeriesEdits() {}

    /** @param formula the expression for a series of this name */
    static Outcome byFormula(Call call, String suffix, Function<String, Term> formula) {
        Evaluator evaluator = new Evaluator(call.panel());
        return run(
                call,
                call.arguments(),
                suffix,
                series -> evaluator.series(series.name(), formula.apply(series.name())));
    }

    /** @param change gives the new values, with a label that says how they were made */
    static Outcome run(Call call, String names, String suffix, UnaryOperator<Series> change) {
        List<Series> listed = listed(call, names);
        if (listed.isEmpty()) {
            throw UserError.of("clean.series-needed");
        }
        Panel panel = call.panel();
        List<ChangeReports.Change> changes = new ArrayList<>();
        List<Note> notes = new ArrayList<>(wholePanelNote(call));
        for (Series series : listed) {
            Series values = change.apply(series);
            Series made = call.options().has(REPLACE)
                    ? values.named(series.name(), series.label())
                    : values.named(Names.unused(series.name() + "_" + suffix, panel::has), values.label());
            panel = panel.with(made);
            changes.add(new ChangeReports.Change(series, made));
            long lost = IntStream.range(0, panel.index().rows())
                    .filter(row -> made.isMissing(row) && !series.isMissing(row))
                    .count();
            if (lost > 0) {
                notes.add(Note.of(Note.Code.ROWS_DROPPED, "clean.values-lost", made.name(), lost));
            }
        }
        return Outcome.remarking(
                call.workspace().with(panel),
                ChangeReports.ofSeries(call.command().tab().name(), panel.index(), changes)
                        .withNotes(notes));
    }

    /** The unit and period columns serve as series here, as when an industry is cut from a firm's code. */
    static List<Series> listed(Call call, String names) {
        Panel panel = call.panel();
        return Syntax.words(names).stream()
                .map(SeriesLists::name)
                .map(name -> panel.find(name).orElseGet(() -> new Evaluator(panel).series(name, Term.parse(name))))
                .distinct()
                .toList();
    }

    static double[] numbers(Call call, Series series) {
        return new Evaluator(call.panel()).numbers(new Expr.Name(series.name())).values();
    }

    /** Unlike genr, these commands do not go by the sample. */
    static List<Note> wholePanelNote(Call call) {
        if (!call.statement().target().isEmpty()) {
            throw UserError.of(
                    "clean.no-target", call.statement().verb(), call.statement().target());
        }
        return call.workspace().sample().equals(Sample.ALL)
                ? List.of()
                : List.of(Note.information("clean.whole-panel"));
    }

    /** Refuses an option that this function would ignore. */
    static void requireOnly(Call call, List<Option<?>> used, String function) {
        call.options().written().keySet().stream()
                .filter(word -> used.stream().noneMatch(option -> option.word().equals(word)))
                .findFirst()
                .ifPresent(word -> {
                    throw UserError.of("clean.option-not-used", function, word).at(word);
                });
    }
}
