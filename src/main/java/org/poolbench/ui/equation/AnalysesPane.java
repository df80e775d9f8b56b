package org.poolbench.ui.equation;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.poolbench.command.Commands;
import org.poolbench.command.post.Analyses;
import org.poolbench.command.post.Analysis;
import org.poolbench.message.Text;
import org.poolbench.model.ModelOptions;
import org.poolbench.syntax.Statement;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.WindowContext;
import org.poolbench.workfile.Equation;

/** The analyses of an equation, each with the question that it answers or the reason why it does not apply. */
final class AnalysesPane extends VBox {
    AnalysesPane(WindowContext context, Equation equation) {
        super(10);
        Controls.styled(this, "analyses");
        GridPane grid = new GridPane(14, 8);
        for (Analysis analysis : Analyses.ALL.stream()
                .filter(one -> one.isOfferedFor(equation.estimate()))
                .toList()) {
            Optional<Text> objection = analysis.objection(equation.estimate());
            Button button = button(
                    "analysis-" + analysis.verb(),
                    AnalysisDialog.caption(context, analysis),
                    () -> new AnalysisDialog(context, context.workspace().equation(equation.name()), analysis).show());
            button.setMaxWidth(Double.MAX_VALUE);
            button.setDisable(objection.isPresent());
            Label words = objection
                    .map(reason -> Controls.paragraph(context.text(reason), "reason"))
                    .orElseGet(() -> Controls.paragraph(context.text(analysis.about())));
            GridPane.setHgrow(words, Priority.ALWAYS);
            grid.addRow(grid.getRowCount(), button, words);
        }
        getChildren().add(grid);
        List<Statement> remembered = Analyses.of(equation);
        if (!remembered.isEmpty()) {
            VBox list = new VBox(2, context.controls().label("post.analysis.yours", "caption"));
            remembered.forEach(statement -> list.getChildren()
                    .add(Controls.styled(
                            button(
                                    "saved-analysis",
                                    context.text(Commands.of(statement).tab().name()) + "  "
                                            + statement.get(ModelOptions.SAMPLE).orElse(statement.arguments()),
                                    () -> context.perform(statement)),
                            "test-button")));
            getChildren().add(list);
        }
    }

    private static Button button(String id, String name, Runnable action) {
        Button button = Controls.identified(new Button(name), id);
        button.setMnemonicParsing(false);
        button.setMinWidth(USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }
}
