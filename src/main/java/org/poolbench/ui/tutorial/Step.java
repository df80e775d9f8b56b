package org.poolbench.ui.tutorial;

import java.util.List;
import java.util.Optional;
import javafx.scene.Parent;
import org.poolbench.command.Significance;
import org.poolbench.command.equation.ChooseCommand;
import org.poolbench.command.equation.DiagnoseCommand;
import org.poolbench.command.equation.EstimateCommand;
import org.poolbench.estimate.form.TermBox;
import org.poolbench.message.Text;
import org.poolbench.model.EffectSpec;
import org.poolbench.syntax.Statement;
import org.poolbench.workfile.Workspace;

/** The steps of the tutorial, in order. Each is done when the work shows it, however the user got there. */
enum Step {
    OPEN("tutorial.open"),
    RATE("tutorial.rate"),
    POOLED("tutorial.pooled"),
    FIXED("tutorial.fixed"),
    TESTS("tutorial.tests"),
    GUIDE("tutorial.guide"),
    WRITE_UP("tutorial.write-up"),
    END("tutorial.end");

    static final List<Step> ALL = List.of(values());

    private final String key;

    Step(String key) {
        this.key = key;
    }

    Text text() {
        return Text.of(key);
    }

    /** Asked only when the steps before it are done. */
    boolean isDoneIn(Workspace workspace) {
        return switch (this) {
            case OPEN -> BeerTax.isOpen(workspace);
            case RATE -> BeerTax.hasRate(workspace);
            // Edit model puts the second equation in the place of the first.
            case POOLED -> BeerTax.equation(workspace, EffectSpec.NONE).isPresent() || FIXED.isDoneIn(workspace);
            case FIXED -> BeerTax.equation(workspace, EffectSpec.UNIT_FIXED).isPresent();
            case TESTS ->
                workspace.equations().stream()
                        .anyMatch(equation -> !equation.tests().isEmpty());
            case GUIDE -> workspace.results().stream().map(Statement::parse).anyMatch(new ChooseCommand()::isOf);
            case WRITE_UP, END -> false;
        };
    }

    /** For a step that only looks at something, and so may leave no trace in the work. */
    boolean isSeenIn(Parent window) {
        return switch (this) {
            case TESTS -> Cue.selected("equation.tests").in(window).isPresent();
            case WRITE_UP -> Cue.control("writeup.outline").in(window).isPresent();
            default -> false;
        };
    }

    Cue cue(Workspace workspace) {
        Cue terms = Cue.filling(TermBox.DEPENDENT, BeerTax.RATE).or(Cue.filling(TermBox.COMMON, BeerTax.TAX));
        Cue estimate = Cue.control("dialog.estimate").or(Cue.control("window.estimate"));
        return switch (this) {
            case OPEN -> Cue.control("sample-fatalities").or(Cue.control("window.file"));
            case RATE ->
                Cue.unfilled("data.name", BeerTax.RATE)
                        .or(Cue.unfilled("data.expression-prompt", BeerTax.FORMULA))
                        .or(Cue.control("data.generate"))
                        .or(Cue.control("window.generate"));
            case POOLED -> terms.or(Cue.unselected("intercept-common")).or(estimate);
            case FIXED -> terms.or(Cue.unselected("intercept-fixed")).or(estimate);
            case TESTS ->
                Cue.control("equation.tests")
                        .or(Cue.named(".tab-header-area", ".tab", fixed(workspace)))
                        .or(Cue.named(".sidebar", ".list-cell", fixed(workspace)));
            case GUIDE -> terms.or(Cue.control("guide.run")).or(Cue.control("window.guide"));
            case WRITE_UP -> Cue.control("writeup.menu");
            case END -> window -> Optional.empty();
        };
    }

    /** The commands that do it, if commands can. */
    List<Statement> commands(Workspace workspace, double level) {
        return switch (this) {
            case RATE -> BeerTax.generatingRate();
            case POOLED, FIXED ->
                List.of(EstimateCommand.estimating(
                        workspace.nextEquationName(),
                        BeerTax.model(this == FIXED ? EffectSpec.UNIT_FIXED : EffectSpec.NONE),
                        workspace));
            case TESTS -> List.of(Significance.at(level, new DiagnoseCommand().on(fixed(workspace))));
            case GUIDE -> List.of(new ChooseCommand().of(BeerTax.model(EffectSpec.NONE), level, workspace));
            case OPEN, WRITE_UP, END -> List.of();
        };
    }

    private static String fixed(Workspace workspace) {
        return BeerTax.equation(workspace, EffectSpec.UNIT_FIXED).orElseThrow().name();
    }
}
