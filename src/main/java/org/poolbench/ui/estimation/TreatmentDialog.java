package org.poolbench.ui.estimation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.poolbench.command.data.GenerateCommand;
import org.poolbench.command.data.LabelCommand;
import org.poolbench.command.data.SampleCommand;
import org.poolbench.expr.Sample;
import org.poolbench.expr.Syntax;
import org.poolbench.expr.Term;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.panel.Names;
import org.poolbench.panel.PanelIndex;
import org.poolbench.syntax.Statement;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Modal;
import org.poolbench.ui.kit.Picker;
import org.poolbench.ui.kit.TickList;
import org.poolbench.ui.kit.WindowContext;

/** Makes a series of 0 and 1 from "these units, from this period". */
final class TreatmentDialog {
    private final WindowContext context;
    private final TreatmentModel model;
    private final PanelIndex index;
    private final VBox units = new VBox();
    private final TextField name = Controls.identified(new TextField(), "treatment-name");
    private final Label summary = Controls.identified(Controls.paragraph("", "remark"), "treatment-summary");
    private final BooleanProperty ready = new SimpleBooleanProperty();
    private final Picker<Integer> group;
    private final Picker<Integer> start;
    private final Node groupField;
    private final Node startField;

    TreatmentDialog(WindowContext context) {
        this.context = context;
        this.model = new TreatmentModel(context.workspace().panel());
        this.index = context.workspace().panel().index();
        this.group = new Picker<>(
                one -> context.text(
                        one < model.groups()
                                ? Text.of("policy.dates.numbered", one + 1)
                                : Text.of("policy.dates.another")),
                one -> {
                    model.edit(one);
                    Platform.runLater(this::rebuild);
                });
        this.start = new Picker<>(index.timeline()::name, period -> {
            model.startAt(period);
            describe();
        });
        this.groupField = context.controls().inline("policy.dates.group", group);
        this.startField = context.controls().inline("policy.dates.start", start);
    }

    /** @param then hears of the new series */
    void show(Consumer<Term> then) {
        Controls controls = context.controls();
        Picker<TreatmentModel.Source> source = new Picker<>(one -> context.text(label(one)), one -> {
            model.choose(one);
            rebuild();
        });
        source.offer(model.sources(), model.source());
        name.setText(Names.unused("treated", context.workspace().panel()::has));
        name.setPrefColumnCount(9);
        start.setMinWidth(120);
        Controls.identified(source, "treatment-source");
        HBox dates = Controls.row(startField, groupField);
        dates.setSpacing(20);
        summary.setPrefWidth(100);
        Modal modal = new Modal(
                context,
                Text.of("policy.dates.title"),
                new VBox(10, controls.field("policy.dates.source", source), dates, Controls.growing(units), summary));
        rebuild();
        modal.aside(controls.inline("dialog.name", name))
                .mainButton(
                        "window.ok",
                        ready,
                        () -> modal.submitAll(this::commands, result -> then.accept(Term.parse(name.getText()))))
                .show(520, 520);
    }

    private static Text label(TreatmentModel.Source source) {
        return source instanceof TreatmentModel.Marked marked
                ? Text.of("policy.dates.marked", marked.series())
                : source instanceof TreatmentModel.Dated dated
                        ? Text.of("policy.dates.dated", dated.series())
                        : Text.of("policy.dates.ticked");
    }

    private void rebuild() {
        boolean ticked = model.source() instanceof TreatmentModel.Ticked;
        Controls.show(groupField, ticked);
        Controls.show(startField, !(model.source() instanceof TreatmentModel.Dated));
        group.offer(List.of(), model.group());
        group.offer(IntStream.rangeClosed(0, model.groups()).boxed().toList(), model.group());
        start.offer(IntStream.range(0, index.timeline().size()).boxed().toList(), model.start());
        units.getChildren().clear();
        if (ticked) {
            units.getChildren()
                    .add(Controls.growing(new TickList(
                            context,
                            "policy.dates.search",
                            IntStream.range(0, index.units().size())
                                    .mapToObj(model::nameOf)
                                    .map(context::text)
                                    .toList(),
                            model::isTicked,
                            model::tick,
                            this::describe)));
        }
        describe();
    }

    private void describe() {
        summary.setText(context.text(model.summary()));
        ready.set(model.formula().isPresent());
    }

    /** The series covers every row, so that its dates are known whatever the sample. Its label keeps the formula out of a chapter. */
    private List<Statement> commands() {
        String typed = name.getText().strip();
        if (context.workspace().panel().has(typed)) {
            throw UserError.of("command.name-taken", typed);
        }
        List<Statement> commands = new ArrayList<>(List.of(
                GenerateCommand.generating(typed, model.formula().orElseThrow()),
                new LabelCommand().with(typed + " " + Syntax.quote(context.text("policy.dates.label")))));
        Sample sample = context.workspace().sample();
        if (!sample.equals(Sample.ALL)) {
            commands.add(0, new SampleCommand().with(Sample.ALL.text()));
            commands.add(new SampleCommand().with(sample.text()));
        }
        return commands;
    }
}
