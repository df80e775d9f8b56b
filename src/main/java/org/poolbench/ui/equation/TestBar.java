package org.poolbench.ui.equation;

import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.layout.FlowPane;
import org.poolbench.command.Significance;
import org.poolbench.command.equation.TestCommand;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.syntax.Statement;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Levels;
import org.poolbench.ui.kit.OptionField;
import org.poolbench.ui.kit.Picker;
import org.poolbench.ui.kit.WindowContext;

/** The significance level and the options of the test that is shown. A change runs that test again. */
final class TestBar extends FlowPane {
    private final WindowContext context;
    private final Picker<Double> level;
    private Optional<Statement> shown = Optional.empty();

    TestBar(WindowContext context) {
        super(16, 6);
        this.context = context;
        this.level = Levels.picker(
                Levels.preferred(context), picked -> shown.map(this::atLevel).ifPresent(context::perform));
        Controls.styled(this, "test-bar").getChildren().add(context.controls().inline("equation.level", level));
    }

    double level() {
        return level.getValue();
    }

    Statement atLevel(Statement test) {
        return Significance.at(level(), test);
    }

    Optional<Statement> shown() {
        return shown;
    }

    void follow(Statement test) {
        shown = Optional.of(test);
        getChildren().remove(1, getChildren().size());
        TestCommand.testOf(test).stream()
                .flatMap(known -> known.options().stream())
                .filter(option -> option.labelKey().isPresent())
                .forEach(option -> getChildren().add(field(test, option)));
    }

    private <T> Node field(Statement test, Option<T> option) {
        return new OptionField<>(
                        context.controls(),
                        option,
                        value -> context.perform(test.without(option).plus(Options.NONE.set(option, value))))
                .showing(test.get(option))
                .inline();
    }
}
