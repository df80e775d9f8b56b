package org.poolbench.ui.equation;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.poolbench.command.Command;
import org.poolbench.command.Commands;
import org.poolbench.command.Results;
import org.poolbench.command.equation.DiagnoseCommand;
import org.poolbench.command.equation.HausmanCommand;
import org.poolbench.command.equation.TestCommand;
import org.poolbench.document.Report;
import org.poolbench.inference.Diagnosis;
import org.poolbench.inference.EquationTest;
import org.poolbench.inference.EquationTests;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Text;
import org.poolbench.syntax.Statement;
import org.poolbench.ui.help.HelpTopics;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.PickDialog;
import org.poolbench.ui.kit.WindowContext;
import org.poolbench.ui.view.ReportPane;
import org.poolbench.workfile.Equation;

/**
 * The tests of an equation, one click each. Those that share a verb are small links under the main one. A test that does
 * not apply is disabled, with the reason under it.
 */
final class TestsPane extends BorderPane {
    private final WindowContext context;
    private final ReportPane report;
    private final VBox list = new VBox(1);
    private final TestBar bar;
    private final BorderPane result = new BorderPane();
    private final Map<String, Button> buttons = new HashMap<>();
    private List<Object> listedFor = List.of();
    private Equation equation;

    TestsPane(WindowContext context, Equation equation, ReportPane report) {
        this.context = context;
        this.equation = equation;
        this.report = report;
        this.bar = new TestBar(context);
        result.setTop(bar);
        setLeft(Controls.styled(Controls.scrolling(Controls.styled(list, "test-list")), "test-column"));
        update(equation);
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
        buttons.clear();
        Button all = context.controls()
                .button(
                        "test.diagnose.run",
                        () -> context.perform(bar.atLevel(new DiagnoseCommand().on(equation.name()))));
        all.setMaxWidth(Double.MAX_VALUE);
        all.setDisable(Diagnosis.objection(equation.estimate()).isPresent());
        list.getChildren().add(all);
        for (EquationTest.Group group : EquationTest.Group.values()) {
            heading(group.headingKey());
            EquationTests.mainIn(group).forEach(this::addFamily);
            if (group == EquationTest.Group.COEFFICIENTS) {
                add(
                        "test-pair",
                        context.text("equation.hausman-pair"),
                        Optional.of(Text.of("equation.needs-another")).filter(reason -> others().isEmpty()),
                        this::askForPair);
            }
        }
        List<Statement> saved = Results.trusted(equation.tests()).stream()
                .filter(test -> !test.arguments().isEmpty() && Commands.of(test).kind() == Command.Kind.TESTS_EQUATION)
                .toList();
        if (!saved.isEmpty()) {
            heading("equation.your-tests");
            saved.forEach(test -> add(
                    "saved-test",
                    test.text(),
                    Optional.empty(),
                    () -> context.perform(bar.atLevel(test.on(equation.name())))));
        }
        markShown();
    }

    private void addFamily(EquationTest main) {
        Optional<Text> objection = main.objection(equation.estimate());
        buttons.put(
                main.command(),
                add("test-" + main.verb(), TestStarter.caption(context, main), objection, () -> start(main)));
        FlowPane links = Controls.styled(new FlowPane(), "test-variants");
        for (EquationTest test : EquationTests.withVerb(main.verb())) {
            Optional<Text> own = test.objection(equation.estimate());
            // The main test's reason already speaks for those that share it.
            test.variant()
                    .filter(variant -> own.isEmpty() || !own.equals(objection))
                    .ifPresent(variant -> {
                        Button link = button(
                                "test-" + main.verb() + "-"
                                        + (variant.value().isEmpty() ? variant.word() : variant.value()),
                                context.text(variant.name()),
                                () -> start(test));
                        link.setAccessibleText(context.text(test.label()));

                        link.setDisable(own.isPresent());
                        buttons.put(test.command(), link);
                        links.getChildren().add(link);
                    });
        }
        if (!links.getChildren().isEmpty()) {
            list.getChildren().add(links);
        }
        EquationTests.withVerb(main.verb()).stream()
                .flatMap(test -> test.objection(equation.estimate()).stream())
                .filter(reason -> !objection.equals(Optional.of(reason)))
                .distinct()
                .forEach(this::explain);
    }

    private void markShown() {
        Optional<String> shown = bar.shown().flatMap(TestCommand::testOf).map(EquationTest::command);
        buttons.forEach((command, button) -> button.pseudoClassStateChanged(
                PseudoClass.getPseudoClass("shown"), shown.equals(Optional.of(command))));
    }

    private void heading(String key) {
        list.getChildren().add(context.controls().label(key, "caption"));
    }

    @CanIgnoreReturnValue
    private Button add(String id, String name, Optional<Text> objection, Runnable action) {
        Button button = button(id, name, action);
        button.setMaxWidth(Double.MAX_VALUE);
        button.setDisable(objection.isPresent());
        button.setWrapText(true);
        button.setMinHeight(USE_PREF_SIZE);
        list.getChildren().add(button);
        objection.ifPresent(this::explain);
        return button;
    }

    private static Button button(String id, String name, Runnable action) {
        Button button = Controls.identified(Controls.styled(new Button(name), "test-button"), id);
        button.setMnemonicParsing(false);
        button.setOnAction(event -> action.run());
        return button;
    }

    private void explain(Text reason) {
        list.getChildren().add(Controls.paragraph(context.text(reason), "reason"));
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
                names -> bar.atLevel(new HausmanCommand().with(equation.name() + " " + String.join(" ", names))));
    }

    /** The help on the test that is shown. */
    HelpTopic topic() {
        return bar.shown().flatMap(TestCommand::testOf).map(EquationTest::help).orElse(HelpTopics.GUIDE);
    }

    /** Takes over the equation's report pane, with the test last shown or else all of them. Only looking logs nothing. */
    void activate() {
        // The pane may have been elsewhere meanwhile, and setting the same centre again would not bring it back.
        result.setCenter(null);
        result.setCenter(report);
        setCenter(result);
        if (bar.shown().isEmpty() && Diagnosis.objection(equation.estimate()).isEmpty()) {
            bar.follow(bar.atLevel(new DiagnoseCommand().on(equation.name())));
        }
        bar.shown()
                .ifPresentOrElse(
                        report::show,
                        () -> report.hint(Text.sentences(
                                Diagnosis.objection(equation.estimate()).orElseThrow(),
                                Text.of("equation.choose-test"))));
    }

    void show(Statement test, Report shown) {
        bar.follow(test);
        markShown();
        report.show(test, shown);
    }

    private void start(EquationTest test) {
        TestStarter.start(context, equation, test, bar.level());
    }
}
