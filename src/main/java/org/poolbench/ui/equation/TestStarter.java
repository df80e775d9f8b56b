package org.poolbench.ui.equation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.poolbench.command.Significance;
import org.poolbench.command.equation.DiagnoseCommand;
import org.poolbench.command.equation.TestCommand;
import org.poolbench.expr.Term;
import org.poolbench.inference.Diagnosis;
import org.poolbench.inference.EquationTest;
import org.poolbench.inference.EquationTests;
import org.poolbench.panel.Series;
import org.poolbench.syntax.Statement;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Levels;
import org.poolbench.ui.kit.PickDialog;
import org.poolbench.ui.kit.WindowContext;
import org.poolbench.workfile.Equation;

/** Runs a test of an equation, asking first for whatever it takes. */
public final class TestStarter {
    private TestStarter() {}

    /** The items of the menu of tests, by group. The other forms of a test are in a submenu after it. */
    public static List<MenuItem> menu(WindowContext context, Equation equation) {
        MenuItem all = Controls.item(
                context.text("test.diagnose.run"),
                () -> context.perform(
                        Significance.at(Levels.preferred(context), new DiagnoseCommand().on(equation.name()))));
        all.setDisable(Diagnosis.objection(equation.estimate()).isPresent());
        List<MenuItem> items = new ArrayList<>(List.of(all));
        for (EquationTest.Group group : EquationTest.Group.values()) {
            items.add(new SeparatorMenuItem());
            for (EquationTest main : EquationTests.mainIn(group)) {
                List<MenuItem> family = EquationTests.withVerb(main.verb()).stream()
                        .map(test -> item(context, equation, test))
                        .toList();
                items.add(family.get(0));
                if (family.size() > 1) {
                    Menu others = new Menu(context.text("test.other-forms", main.label()));
                    others.getItems().setAll(family.subList(1, family.size()));
                    items.add(others);
                }
            }
        }
        return items;
    }

    private static MenuItem item(WindowContext context, Equation equation, EquationTest test) {
        MenuItem item =
                Controls.item(caption(context, test), () -> start(context, equation, test, Levels.preferred(context)));
        item.setDisable(test.objection(equation.estimate()).isPresent());
        return item;
    }

    static String caption(WindowContext context, EquationTest test) {
        return context.text(test.label()) + (test.arguments() == EquationTest.Arguments.NONE ? "" : "…");
    }

    static void start(WindowContext context, Equation equation, EquationTest test, double level) {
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
