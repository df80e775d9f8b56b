package org.poolbench.ui.equation;

import java.util.List;
import java.util.function.Function;
import org.poolbench.command.equation.TestCommand;
import org.poolbench.expr.Term;
import org.poolbench.inference.EquationTest;
import org.poolbench.panel.Series;
import org.poolbench.syntax.Statement;
import org.poolbench.ui.kit.PickDialog;
import org.poolbench.ui.kit.WindowContext;
import org.poolbench.workfile.Equation;

/** Runs a test of an equation, asking first for whatever it takes. */
public final class TestStarter {
    private TestStarter() {}

    static String caption(WindowContext context, EquationTest test) {
        return context.text(test.label()) + (test.arguments() == EquationTest.Arguments.NONE ? "" : "…");
    }

    public static void start(WindowContext context, Equation equation, EquationTest test, double level) {
        Function<List<String>, Statement> command =
                terms -> TestCommand.testing(equation.name(), test, String.join(" ", terms), level);
        List<String> regressors =
                equation.spec().terms().slopes().stream().map(Term::word).toList();
        switch (test.arguments()) {
            case NONE -> context.perform(command.apply(List.of()));
            case RESTRICTIONS -> new WaldDialog(context, equation).show(test, level);
            case REGRESSORS ->
                PickDialog.show(
                        context, test.label(), "equation.pick-redundant", regressors, count -> count > 0, command);
            case OTHER_SERIES ->
                PickDialog.show(
                        context,
                        test.label(),
                        "equation.pick-omitted",
                        context.workspace().panel().series().stream()
                                .filter(Series.Numbers.class::isInstance)
                                .map(Series::name)
                                .filter(name -> !regressors.contains(name)
                                        && !name.equals(equation.spec()
                                                .terms()
                                                .dependent()
                                                .key()))
                                .toList(),
                        count -> count > 0,
                        command);
        }
    }
}
