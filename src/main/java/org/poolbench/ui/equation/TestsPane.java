package org.poolbench.ui.equation;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.poolbench.command.Results;
import org.poolbench.command.Significance;
import org.poolbench.command.equation.HausmanCommand;
import org.poolbench.document.Report;
import org.poolbench.inference.EquationTest;
import org.poolbench.inference.EquationTests;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Text;
import org.poolbench.syntax.Statement;
import org.poolbench.ui.help.HelpTopics;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Levels;
import org.poolbench.ui.kit.PickDialog;
import org.poolbench.ui.kit.Picker;
import org.poolbench.ui.kit.WindowContext;
import org.poolbench.ui.view.ReportPane;
import org.poolbench.workfile.Equation;

/** The tests of an equation, one click each. One that does not apply is disabled, with the reason under it. */
final class TestsPane extends BorderPane {
    private final WindowContext context;
    private final ReportPane report;
    private final VBox list = new VBox(2);
    private final Picker<Double> level;
    private List<Object> listedFor = List.of();
    private Equation equation;
    private Optional<Statement> shown = Optional.empty();

    TestsPane(WindowContext context, Equation equation, ReportPane report) {
        this.context = context;
        this.equation = equation;
        this.report = report;
        this.level = Levels.picker(
                Levels.preferred(context), picked -> shown.map(this::atLevel).ifPresent(context::perform));
        setLeft(Controls.styled(
                Controls.scrolling(Controls.styled(
                        new VBox(8, context.controls().inline("equation.level", level), list), "test-list")),
                "test-column"));
        update(equation);
    }

    private Statement atLevel(Statement test) {
        return Significance.at(level.getValue(), test);
    }

    void update(Equation current) {
        List<Object> state = List.of(
                current.estimate(),
                current.tests().stream().filter(test -> test.contains(" ")).toList(),
                others());
        if (state.equals(listedFor)) {
            return;
        }
        listedFor = state;
        equation = current;
        list.getChildren().clear();
        for (EquationTest.Group group : EquationTest.Group.values()) {
            heading(group.headingKey());
            EquationTests.ALL.stream()
                    .filter(test -> test.group() == group)
                    .forEach(test -> add(
                            "test-" + test.verb()
                                    + test.variant()
                                            .map(flag -> "-" + flag.word())
                                            .orElse(""),
                            TestStarter.caption(context, test),
                            test.objection(equation.estimate()),
                            () -> start(test)));
            if (group == EquationTest.Group.COEFFICIENTS) {
                add(
                        "test-pair",
                        context.text("equation.hausman-pair"),
                        Optional.of(Text.of("equation.needs-another")).filter(reason -> others().isEmpty()),
                        this::askForPair);
            }
        }
        List<Statement> saved = Results.trusted(equation.tests()).stream()
                .filter(test -> !test.arguments().isEmpty())
                .toList();
        if (!saved.isEmpty()) {
            heading("equation.your-tests");
            saved.forEach(test -> add(
                    "saved-test",
                    test.text(),
                    Optional.empty(),
                    () -> context.perform(atLevel(test.on(equation.name())))));
        }
    }

    private void heading(String key) {
        list.getChildren().add(context.controls().label(key, "caption"));
    }

    private void add(String id, String name, Optional<Text> objection, Runnable action) {
        Button button = Controls.identified(Controls.styled(new Button(name), "test-button"), id);
        button.setMnemonicParsing(false);
        button.setMaxWidth(Double.MAX_VALUE);
        button.setDisable(objection.isPresent());
        button.setOnAction(event -> action.run());
        list.getChildren().add(button);
        objection.ifPresent(reason -> list.getChildren().add(Controls.paragraph(context.text(reason), "reason")));
    }

    private List<String> others() {
        return context.workspace().equations().stream()
                .map(Equation::name)
                .filter(name -> !name.equals(equation.name()))
                .toList();
    }

    private void askForPair() {
        PickDialog.show(
                context,
                Text.of("test.name-hausman"),
                "equation.pick-efficient",
                others(),
                count -> count == 1,
                names -> atLevel(new HausmanCommand().with(equation.name() + " " + String.join(" ", names))));
    }

    /** The help on the test that is shown. */
    HelpTopic topic() {
        return shown.flatMap(
                        test -> EquationTests.withVerb(test.verb()).stream().findFirst())
                .map(EquationTest::help)
                .orElse(HelpTopics.GUIDE);
    }

    /** Takes over the equation's report pane, with the test last shown. */
    void activate() {
        setCenter(report);
        shown.ifPresentOrElse(report::show, () -> report.hint(Text.of("equation.choose-test")));
    }

    void show(Statement test, Report result) {
        shown = Optional.of(test);
        report.show(test, result);
    }

    private void start(EquationTest test) {
        TestStarter.start(context, equation, test, level.getValue());
    }
}
