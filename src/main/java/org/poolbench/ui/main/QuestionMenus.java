package org.poolbench.ui.main;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.poolbench.command.Command;
import org.poolbench.command.Commands;
import org.poolbench.command.post.Analysis;
import org.poolbench.estimate.Estimators;
import org.poolbench.inference.EquationTests;
import org.poolbench.message.Question;
import org.poolbench.message.Text;
import org.poolbench.ui.kit.WindowContext;

/** Gathers the methods under the questions that they declare. A question that no method declares has no menu. */
final class QuestionMenus {
    /** The groups of one menu, in order. */
    private enum Group {
        MODELS,
        SERIES,
        TESTS,
        ANALYSES
    }

    private final WorkActions work;
    private final Map<Question, Map<Group, List<Action>>> answers = new LinkedHashMap<>();

    QuestionMenus(WindowContext context, WorkActions work) {
        this.work = work;
        EquationActions actions = new EquationActions(context, work);
        // The lists give the order of the questions, though within one the presets come first.
        Estimators.ALL.forEach(estimator -> answers.putIfAbsent(estimator.question(), new EnumMap<>(Group.class)));
        EquationTests.ALL.forEach(test -> add(test.question(), Group.TESTS, actions.of(test)));
        Arrays.stream(Preset.values()).forEach(preset -> add(preset.question(), Group.MODELS, work.estimating(preset)));
        Estimators.ALL.stream()
                .filter(estimator -> !estimator.equals(Preset.LEAST_SQUARES))
                .forEach(estimator -> add(estimator.question(), Group.MODELS, work.estimating(estimator)));
        for (Command command : Commands.ALL) {
            command.question().ifPresent(question -> {
                if (command instanceof Analysis analysis) {
                    add(question, Group.ANALYSES, actions.of(analysis));
                } else {
                    add(question, Group.SERIES, work.of(command));
                }
            });
        }
    }

    private void add(Question question, Group group, Action action) {
        answers.computeIfAbsent(question, added -> new EnumMap<>(Group.class))
                .computeIfAbsent(group, added -> new ArrayList<>())
                .add(action);
    }

    List<MenuPart.Submenu> all() {
        return answers.entrySet().stream()
                .map(answer -> new MenuPart.Submenu(answer.getKey().key(), parts(answer.getValue())))
                .toList();
    }

    private List<MenuPart> parts(Map<Group, List<Action>> groups) {
        List<MenuPart> parts = new ArrayList<>();
        groups.forEach((group, actions) -> {
            if (!parts.isEmpty()) {
                parts.add(MenuPart.LINE);
            }
            if (group == Group.TESTS) {
                parts.add(heading("window.tests-of", "window.tests-later"));
            } else if (group == Group.ANALYSES) {
                parts.add(heading("window.analyses-of", "window.analyses-later"));
            }
            parts.addAll(actions);
        });
        return parts;
    }

    private MenuPart heading(String ofEquation, String withoutOne) {
        return new MenuPart.Heading(work.currentEquation()
                .map(equation -> Text.of(ofEquation, equation.name()))
                .orElse(Text.of(withoutOne)));
    }
}
