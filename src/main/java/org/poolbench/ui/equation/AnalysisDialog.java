package org.poolbench.ui.equation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.poolbench.command.Significance;
import org.poolbench.command.post.Analysis;
import org.poolbench.command.post.Answers;
import org.poolbench.command.post.Input;
import org.poolbench.command.post.Request;
import org.poolbench.expr.Sample;
import org.poolbench.expr.Term;
import org.poolbench.inference.Subject;
import org.poolbench.message.Text;
import org.poolbench.option.Options;
import org.poolbench.panel.Names;
import org.poolbench.syntax.Statement;
import org.poolbench.ui.help.HelpDialog;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Levels;
import org.poolbench.ui.kit.Modal;
import org.poolbench.ui.kit.Picker;
import org.poolbench.ui.kit.TickList;
import org.poolbench.ui.kit.WindowContext;
import org.poolbench.workfile.Equation;

/** Asks for the inputs of an analysis, each from a list that follows the choices before it. */
public final class AnalysisDialog {
    private static final double WIDTH = 440;

    private final WindowContext context;
    private final Equation equation;
    private final Analysis analysis;
    private final Subject subject;
    private final Map<Input, String> given = new HashMap<>();
    private final Map<Input.Pick, Picker<String>> pickers = new LinkedHashMap<>();
    private final BooleanProperty ready = new SimpleBooleanProperty();

    public AnalysisDialog(WindowContext context, Equation equation, Analysis analysis) {
        this.context = context;
        this.equation = equation;
        this.analysis = analysis;
        this.subject = Request.subjectOf(equation, context.workspace().panel());
    }

    public static String caption(WindowContext context, Analysis analysis) {
        return context.text(analysis.label()) + (analysis.inputs().isEmpty() ? "" : "…");
    }

    /** One that has nothing to ask runs at once. */
    public void show() {
        if (analysis.inputs().isEmpty()) {
            context.perform(command());
            return;
        }
        VBox form = new VBox(10, Controls.paragraph(context.text(analysis.about())));
        analysis.inputs()
                .forEach(input -> form.getChildren().add(context.controls().field(input.labelKey(), control(input))));
        form.setPrefWidth(WIDTH);
        if (analysis.inputs().stream().noneMatch(Input.Several.class::isInstance)) {
            offerChoices();
        }

        Modal modal = new Modal(context, Text.of("post.analysis.dialog", analysis.label(), equation.name()), form);
        modal.aside(HelpDialog.button(context, analysis::help))
                .mainButton("window.ok", ready, () -> modal.perform(this::command))
                .show();
    }

    private Statement command() {
        Options options = analysis.options().contains(Significance.LEVEL)
                ? Options.NONE.set(Significance.LEVEL, Levels.preferred(context))
                : Options.NONE;
        return new Answers(given).written(analysis, options).on(equation.name());
    }

    private Region ticks(Input.Several input) {
        List<String> names = input.choices().among(subject, List.of());
        Set<String> ticked = new LinkedHashSet<>(input.usual().among(subject, List.of()));
        Runnable note = () -> {
            given.put(input, String.join(" ", ticked));
            ready.set(!ticked.isEmpty());
        };
        TickList list = new TickList(
                context,
                "data.search",
                names,
                i -> ticked.contains(names.get(i)),
                (i, on) -> {
                    if (on) {
                        ticked.add(names.get(i));
                    } else {
                        ticked.remove(names.get(i));
                    }
                },
                note);
        list.setPrefHeight(260);
        note.run();
        return list;
    }

    private Region control(Input input) {
        if (input instanceof Input.Several several) {
            return ticks(several);
        }
        if (input instanceof Input.Pick pick) {
            Picker<String> picker = new Picker<>(
                    choice -> choice.isEmpty()
                            ? context.text(pick.without().orElse(Text.of("post.analysis.nothing-to-choose")))
                            : choice,
                    choice -> {
                        given.put(pick, choice);
                        offerChoices();
                    });
            pickers.put(pick, picker);
            return picker;
        }
        return input instanceof Input.Rows rows ? samples(rows) : nameField(input);
    }

    private Picker<String> samples(Input.Rows input) {
        List<String> samples = Stream.concat(
                        input.choices().among(subject, List.of()).stream(),
                        Stream.of(context.workspace().sample().text()))
                .distinct()
                .toList();
        Picker<String> picker = new Picker<>(
                sample -> context.text(Sample.parse(sample).description()), sample -> given.put(input, sample));
        picker.offer(samples, samples.get(0));
        given.put(input, samples.get(0));
        return picker;
    }

    private TextField nameField(Input input) {
        TextField field = new TextField();
        field.textProperty().subscribe(name -> given.put(input, name));
        field.setText(Names.unused(
                analysis.verb() + "_" + equation.name(), context.workspace().panel()::has));
        return field;
    }

    /** A choice stays for as long as its list still has it. */
    private void offerChoices() {
        List<Term> earlier = new ArrayList<>();
        boolean blocked = false;
        for (Map.Entry<Input.Pick, Picker<String>> entry : pickers.entrySet()) {
            Input.Pick pick = entry.getKey();
            List<String> choices =
                    new ArrayList<>(blocked ? List.of() : pick.choices().among(subject, List.copyOf(earlier)));
            if (!pick.required() || choices.isEmpty()) {
                choices.add(0, "");
            }
            String chosen = Optional.ofNullable(given.get(pick))
                    .filter(choices::contains)
                    .orElse(choices.get(0));
            given.put(pick, chosen);
            entry.getValue().offer(choices, chosen);
            if (chosen.isEmpty()) {
                blocked |= pick.required();
            } else {
                earlier.add(Term.parse(chosen));
            }
        }
        ready.set(new Answers(given).areEnoughFor(analysis));
    }
}
