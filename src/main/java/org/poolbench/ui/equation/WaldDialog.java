package org.poolbench.ui.equation;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.poolbench.command.equation.TestCommand;
import org.poolbench.inference.EquationTest;
import org.poolbench.inference.equation.Wald;
import org.poolbench.message.UserError;
import org.poolbench.result.Coefficient;
import org.poolbench.ui.kit.Cells;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.ExpressionField;
import org.poolbench.ui.kit.Latest;
import org.poolbench.ui.kit.Modal;
import org.poolbench.ui.kit.WindowContext;
import org.poolbench.workfile.Equation;

/** Builds restrictions from clicks on the coefficients, and points to a mistake as it is made. */
final class WaldDialog {
    private final WindowContext context;
    private final Equation equation;
    private final List<Coefficient> coefficients;
    private final ExpressionField restrictions;
    private final Label remark = Controls.identified(Controls.paragraph("", "remark"), "wald-remark");
    private final Label place = Controls.identified(Controls.styled(new Label(), "mistake"), "wald-place");
    private final BooleanProperty valid = new SimpleBooleanProperty();
    private final Latest checking;

    WaldDialog(WindowContext context, Equation equation) {
        this.context = context;
        this.equation = equation;
        this.coefficients = equation.estimate().coefficients().rows();
        this.restrictions = new ExpressionField(
                context, "equation.wald-prompt", List.of(" = ", " + ", " - ", " * ", " / ", ", ", "0", "1"));
        this.checking = new Latest(context.background());
        restrictions.field().textProperty().addListener((property, old, text) -> check(text));
    }

    void show(EquationTest test, double level) {
        Controls controls = context.controls();
        ListView<Integer> list =
                Controls.identified(Controls.styled(new ListView<Integer>(), "names"), "wald-coefficients");
        list.getItems().setAll(IntStream.range(0, coefficients.size()).boxed().toList());
        list.setCellFactory(view -> Cells.fitting(position ->
                Cells.remarked(number(position), coefficients.get(position).key())));
        Cells.onActivate(list, 1, position -> restrictions.insert(number(position)));
        list.setPrefHeight(100);
        VBox left = controls.field("equation.wald-coefficients", Controls.growing(list));
        left.setMinWidth(250);
        FlowPane presets = new FlowPane(
                6,
                6,
                preset("equation.wald-sum", " + ", " = 1", 1),
                preset("equation.wald-equal", " = ", "", 2),
                preset("equation.wald-zero", " = 0, ", " = 0", 1));
        VBox right = new VBox(
                10,
                controls.field("equation.wald-presets", presets),
                controls.field("equation.wald-restrictions", restrictions),
                place,
                remark);
        right.setPrefWidth(100);
        Modal modal = new Modal(context, test.label(), new HBox(16, left, Controls.growing(right)));
        modal.mainButton(
                        "equation.wald-test",
                        valid,
                        () -> modal.perform(() -> TestCommand.testing(
                                equation.name(),
                                test,
                                restrictions.field().getText().strip(),
                                level)))
                .onClosed(checking::cancel)
                .show(820, 400);
        check("");
    }

    private static String number(int position) {
        return "c(" + (position + 1) + ")";
    }

    private Button preset(String key, String between, String end, int fewest) {
        List<String> slopes = IntStream.range(0, coefficients.size())
                .filter(position -> coefficients.get(position).role() == Coefficient.Role.SLOPE
                        || coefficients.get(position).role() == Coefficient.Role.SPECIFIC)
                .mapToObj(WaldDialog::number)
                .toList();
        Button button = context.controls().button(key, () -> restrictions.replace(String.join(between, slopes) + end));
        button.setDisable(slopes.size() < fewest);
        return button;
    }

    private void check(String text) {
        valid.set(false);
        checking.run(
                progress -> Wald.test(equation.estimate(), text),
                finding -> {
                    valid.set(true);
                    Controls.show(place, false);
                    remark.setText(context.text(
                            "equation.wald-count", finding.statistic("chi2").df()));
                },
                failure -> {
                    Optional<UserError.Spot> spot =
                            failure instanceof UserError error ? error.spot() : Optional.empty();
                    Controls.show(place, spot.isPresent());
                    spot.map(found -> found.findIn(text).orElse(0))
                            .ifPresent(at -> place.setText(
                                    text.substring(Math.max(0, at - 40)) + "\n" + " ".repeat(Math.min(40, at)) + "^"));
                    remark.setText(context.text(UserError.explain(failure)));
                });
    }
}
