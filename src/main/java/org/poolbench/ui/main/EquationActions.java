package org.poolbench.ui.main;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.poolbench.command.Command;
import org.poolbench.command.Significance;
import org.poolbench.command.equation.DiagnoseCommand;
import org.poolbench.command.equation.EffectsCommand;
import org.poolbench.command.equation.EstimatorsCommand;
import org.poolbench.command.equation.ResidualsCommand;
import org.poolbench.command.post.Analysis;
import org.poolbench.command.post.Explain;
import org.poolbench.inference.Diagnosis;
import org.poolbench.inference.EquationTest;
import org.poolbench.message.Text;
import org.poolbench.result.Estimate;
import org.poolbench.ui.equation.AnalysisDialog;
import org.poolbench.ui.equation.TestStarter;
import org.poolbench.ui.kit.Levels;
import org.poolbench.ui.kit.WindowContext;
import org.poolbench.workfile.Equation;

/** The actions on the equation in view, or else on the latest. */
record EquationActions(WindowContext context, WorkActions work) {
    Action of(EquationTest test) {
        Action action = on(
                        test.label(),
                        equation -> TestStarter.start(context, equation, test, Levels.preferred(context)),
                        test::objection)
                .typedAs(test.command());
        return test.arguments() == EquationTest.Arguments.NONE ? action : action.asking();
    }

    Action of(Analysis analysis) {
        Action action = on(
                        analysis.label(),
                        equation -> new AnalysisDialog(context, equation, analysis).show(),
                        analysis::objection)
                .typedAs(analysis.verb());
        return analysis.inputs().isEmpty() ? action : action.asking();
    }

    Action allTests() {
        return on(
                Text.of("test.diagnose.run"),
                equation -> context.perform(
                        Significance.at(Levels.preferred(context), new DiagnoseCommand().on(equation.name()))),
                Diagnosis::objection);
    }

    List<Action> views() {
        return List.of(
                view("window.readings", new Explain()),
                view("equation.effects", new EffectsCommand()),
                view("equation.residuals", new ResidualsCommand()),
                view("equation.estimators", new EstimatorsCommand()));
    }

    private Action view(String key, Command command) {
        return on(Text.of(key), equation -> context.perform(command.on(equation.name())), estimate -> Optional.empty())
                .typedAs(command.verb());
    }

    private Action on(Text label, Consumer<Equation> act, Function<Estimate, Optional<Text>> objection) {
        return Action.named(label, () -> work.currentEquation().ifPresent(act))
                .needingEquation()
                .unless(workspace -> work.currentEquation()
                        .flatMap(equation -> objection
                                .apply(equation.estimate())
                                .map(reason -> Text.of("window.not-for", equation.name(), reason))));
    }
}
