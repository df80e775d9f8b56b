package org.poolbench.ui.estimation;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.poolbench.estimate.form.Setting;
import org.poolbench.expr.Term;
import org.poolbench.message.Choice;
import org.poolbench.message.Keys;
import org.poolbench.message.Text;
import org.poolbench.model.CovarianceKind;
import org.poolbench.model.Intercept;
import org.poolbench.model.Method;
import org.poolbench.model.ModelSpec;
import org.poolbench.panel.Series;
import org.poolbench.ui.data.SampleDialog;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.OptionField;
import org.poolbench.ui.kit.Picker;
import org.poolbench.ui.kit.WindowContext;

/** Makes controls that each read one part of the draft specification and change it. */
record SpecControls(WindowContext context, EstimateModel model) {
    <C extends Choice> VBox picker(
            String key, C[] choices, Function<ModelSpec, C> read, BiFunction<ModelSpec, C, ModelSpec> write) {
        return picker(key, spec -> List.of(choices), choice -> context.text(choice.label()), read, write);
    }

    <T> VBox picker(
            String key,
            Function<ModelSpec, List<T>> choices,
            Function<T, String> name,
            Function<ModelSpec, T> read,
            BiFunction<ModelSpec, T, ModelSpec> write) {
        Picker<T> picker = new Picker<>(name, choice -> model.change(spec -> write.apply(spec, choice)));
        picker.objectWith(
                choice -> model.objection(spec -> write.apply(spec, choice)).map(context::text));
        picker.setPrefWidth(100);
        model.follow(() -> picker.offer(choices.apply(model.spec()), read.apply(model.spec())));
        return context.controls().field(key, picker);
    }

    Node checkBox(String key, Predicate<ModelSpec> read, BiFunction<ModelSpec, Boolean, ModelSpec> write) {
        CheckBox box = context.controls().checkBox(key, false, on -> model.change(spec -> write.apply(spec, on)));
        Label reason = Controls.paragraph("", "reason");
        model.follow(() -> {
            box.setSelected(read.test(model.spec()));
            explain(reason, List.of(disableIf(box, spec -> write.apply(spec, !box.isSelected()))));
        });
        return new VBox(2, box, reason);
    }

    <T> Node setting(Setting<T> setting) {
        OptionField<T> field = new OptionField<>(
                context.controls(),
                setting.option(),
                value -> model.change(spec -> setting.write().apply(spec, value)));
        model.follow(() -> field.showing(setting.read().apply(model.spec())));
        return field.stacked();
    }

    /** The controls that the method's own form declares. */
    Node ownSettings() {
        VBox box = new VBox(9);
        Map<Method, List<Node>> made = new HashMap<>();
        model.follow(() -> {
            Method method = model.spec().method();
            List<Node> nodes = made.computeIfAbsent(
                    method,
                    added -> Drafts.form(model.spec()).settings(method).stream()
                            .<Node>map(this::setting)
                            .toList());
            if (!nodes.equals(box.getChildren())) {
                box.getChildren().setAll(nodes);
            }
            Controls.show(box, !nodes.isEmpty());
        });

        return box;
    }

    VBox intercept() {
        ToggleGroup group = new ToggleGroup();
        GridPane grid = new GridPane(14, 6);
        Label reason = Controls.paragraph("", "reason");
        Map<Intercept, RadioButton> buttons = new EnumMap<>(Intercept.class);
        for (Intercept intercept : Intercept.values()) {
            RadioButton button = Controls.identified(
                    new RadioButton(context.text(intercept.label())), "intercept-" + Keys.dashed(intercept));
            button.setToggleGroup(group);
            button.selectedProperty().addListener((property, was, selected) -> {
                if (selected && Intercept.of(model.spec()) != intercept) {
                    model.change(intercept::applyTo);
                }
            });
            grid.add(button, buttons.size() % 2, buttons.size() / 2);
            buttons.put(intercept, button);
        }
        model.follow(() -> {
            group.selectToggle(buttons.get(Intercept.of(model.spec())));
            explain(
                    reason,
                    buttons.entrySet().stream()
                            .map(entry -> disableIf(entry.getValue(), entry.getKey()::applyTo))
                            .toList());
        });
        return context.controls().field("report.intercept", new VBox(4, grid, reason));
    }

    private Optional<Text> disableIf(Node control, UnaryOperator<ModelSpec> change) {
        Optional<Text> objection = model.objection(change);
        control.setDisable(objection.isPresent());
        return objection;
    }

    private void explain(Label label, List<Optional<Text>> objections) {
        Optional<Text> first = objections.stream().flatMap(Optional::stream).findFirst();
        label.setText(first.map(context::text).orElse(""));
        Controls.show(label, first.isPresent());
    }

    <N extends Node> N onlyIf(Predicate<ModelSpec> applies, N node) {
        model.follow(() -> Controls.show(node, applies.test(model.spec())));
        return node;
    }

    VBox errors() {
        return picker(
                "report.standard-errors",
                CovarianceKind.values(),
                spec -> spec.errors().kind(),
                model::withErrors);
    }

    /** The sample in words, with a button that changes it. */
    VBox sample() {
        Label text = new Label();
        model.follow(() -> text.setText(context.text(
                model.spec().sample().units().isEmpty()
                        ? model.spec().sample().description()
                        : Text.of(
                                "report.method-with",
                                model.spec().sample().description(),
                                Text.some(model.spec().sample().units())))));
        Button change = context.controls()
                .button(
                        "dialog.change-sample",
                        () -> new SampleDialog(context, model.spec().sample())
                                .show(sample -> model.change(spec ->
                                        spec.with(sample.limitedTo(spec.sample().units())))),
                        "small");
        return context.controls().field("report.sample", Controls.row(text, Controls.spacer(), change));
    }

    /** None, the series, and an expression that a command may have named. */
    static List<Optional<Term>> choices(List<Term> series, Optional<Term> chosen) {
        return Stream.of(Stream.of(Optional.<Term>empty()), series.stream().map(Optional::of), Stream.of(chosen))
                .flatMap(some -> some)
                .distinct()
                .toList();
    }

    Node absorbed() {
        FactorRows rows = new FactorRows(
                context,
                "report.absorbed",
                factors -> model.change(spec -> spec.with(spec.roles().absorbing(factors))));
        model.follow(() -> rows.show(model.spec().roles().absorbed(), Integer.MAX_VALUE, Text.of("dialog.no-series")));
        return context.controls().field("report.absorbed", rows);
    }

    /** @param none what it means to name no series */
    Node clusters(String key, int most, Text none) {
        FactorRows rows = new FactorRows(
                context,
                key,
                factors -> model.change(spec -> spec.with(spec.errors().withClusters(factors))));
        model.follow(() -> rows.show(model.spec().errors().clusters(), most, none));
        return context.controls().field(key, rows);
    }

    Node rowWeight() {
        List<Term> numbers = context.workspace().panel().series().stream()
                .filter(Series.Numbers.class::isInstance)
                .map(series -> Term.parse(series.name()))
                .toList();
        return this.<Optional<Term>>picker(
                "report.row-weight",
                spec -> choices(numbers, spec.roles().weight()),
                term -> term.map(Term::key).orElse(context.text("dialog.no-series")),
                spec -> spec.roles().weight(),
                (spec, weight) -> spec.with(spec.roles().weighedBy(weight)));
    }
}
