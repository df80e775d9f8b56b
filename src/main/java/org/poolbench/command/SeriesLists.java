package org.poolbench.command;

import java.util.Arrays;
import java.util.List;
import org.poolbench.expr.Evaluator;
import org.poolbench.expr.Term;
import org.poolbench.inference.series.Observed;
import org.poolbench.message.UserError;
import org.poolbench.panel.Panel;
import org.poolbench.panel.Series;

/** Reads the series that a command's arguments name. */
public final class SeriesLists {
    private SeriesLists() {}

    /** A series' name, without the question mark that EViews puts after a pool series. */
    public static String name(String typed) {
        String name = typed.strip();
        return name.endsWith("?") ? name.substring(0, name.length() - 1) : name;
    }

    /** The series that the listed terms give, or all of them if none is listed. */
    public static List<Series> series(Call call) {
        Panel panel = call.panel();
        String list = call.arguments();
        return list.isBlank()
                ? panel.series()
                : Term.parseList(list).stream()
                        .map(term -> panel.find(term.key())
                                .orElseGet(() -> new Series.Numbers(
                                        term.key(),
                                        "",
                                        new Evaluator(panel)
                                                .numbers(term.expr())
                                                .values())))
                        .toList();
    }

    /** The terms listed, or every numeric series that has values in the sample. */
    private static List<Term> terms(Call call) {
        List<Term> listed = Term.parseList(call.arguments());
        int[] rows = call.sample().rows(call.panel());
        List<Term> terms = !listed.isEmpty()
                ? listed
                : call.panel().series().stream()
                        .filter(series -> series instanceof Series.Numbers
                                && !Arrays.stream(rows).allMatch(series::isMissing))
                        .map(series -> Term.parse(series.name()))
                        .toList();
        if (terms.isEmpty()) {
            throw UserError.of("command.series-needed", call.statement().verb());
        }
        return terms;
    }

    /** Each term on the rows that have it. */
    public static List<Observed> each(Call call) {
        return terms(call).stream()
                .map(term -> Observed.of(call.panel(), call.sample(), term))
                .toList();
    }

    /** The terms on the rows that have them all. */
    public static List<Observed> together(Call call) {
        return Observed.together(call.panel(), call.sample(), terms(call));
    }
}
