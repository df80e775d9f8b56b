package org.poolbench.command;

import java.util.List;
import org.poolbench.expr.Evaluator;
import org.poolbench.expr.Sample;
import org.poolbench.expr.Syntax;
import org.poolbench.expr.Term;
import org.poolbench.message.UserError;
import org.poolbench.option.Option;
import org.poolbench.panel.Panel;
import org.poolbench.panel.Series;
import org.poolbench.report.DataSheet;
import org.poolbench.report.SheetLayout;
import org.poolbench.syntax.Statement;

/** The commands that make and show series, and set the sample. */
public final class DataCommands {
    public static final Option<SheetLayout> LAYOUT = Option.choice("layout", SheetLayout.values());

    private DataCommands() {}

    public static Statement generating(String name, String expression) {
        return Verb.GENR.with(name + " = " + expression);
    }

    static Outcome generate(Call call) {
        String text = call.arguments();
        int equals = Syntax.indexOf(text, '=');
        if (equals < 0) {
            throw UserError.of("command.genr-form");
        }
        String name = seriesName(text.substring(0, equals));
        Panel panel = call.panel();
        for (Series made : Generator.make(panel, call.sample(), name, Term.parse(text.substring(equals + 1)))) {
            panel = panel.with(made);
        }
        return Outcome.of(call.workspace().with(panel));
    }

    static String seriesName(String typed) {
        String name = typed.strip();
        return name.endsWith("?") ? name.substring(0, name.length() - 1) : name;
    }

    static Outcome sample(Call call) {
        Sample sample = Sample.parse(call.arguments());
        sample.rows(call.panel());
        return Outcome.of(call.workspace().with(sample));
    }

    static Outcome sheet(Call call) {
        Panel panel = call.panel();
        SheetLayout layout = call.options(LAYOUT).get(LAYOUT).orElse(SheetLayout.BY_UNIT);
        return call.showing(DataSheet.of(
                        panel.index(),
                        call.sample().rows(panel),
                        series(panel, call.statement().arguments()),
                        layout)
                .report());
    }

    /** The series that a list of terms gives, or all of them if it is empty. */
    static List<Series> series(Panel panel, String list) {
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
}
