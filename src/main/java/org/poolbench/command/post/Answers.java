package org.poolbench.command.post;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.poolbench.expr.Syntax;
import org.poolbench.expr.Term;
import org.poolbench.message.Attempt;
import org.poolbench.message.UserError;
import org.poolbench.model.ModelOptions;
import org.poolbench.option.Options;
import org.poolbench.syntax.Statement;

/** What has been given for the inputs of an analysis, read from its command or written as one. */
public record Answers(Map<Input, String> given) {
    static Answers read(Analysis analysis, Statement statement) {
        Map<Input, String> given = new HashMap<>();
        Deque<Input> byPlace = new ArrayDeque<>(analysis.inputs().stream()
                .filter(input -> !(input instanceof Input.Rows) && marker(input).isEmpty())
                .toList());
        Optional<Input> current = Optional.empty();
        for (String word : Syntax.words(statement.arguments())) {
            Optional<Input> marked = analysis.inputs().stream()
                    .filter(input ->
                            marker(input).filter(word::equalsIgnoreCase).isPresent())
                    .findFirst();
            if (marked.isPresent()) {
                byPlace.clear();
                current = marked;
                given.put(marked.get(), "");
            } else {
                // The last term takes the words that are left, so that it may be written with spaces.
                current = byPlace.isEmpty()
                        ? current.filter(input -> input instanceof Input.Pick || input instanceof Input.Several)
                        : Optional.of(byPlace.remove());
                given.merge(
                        current.orElseThrow(() -> misused(analysis).at(word)),
                        word,
                        (before, next) -> (before + " " + next).strip());
            }
        }
        Answers answers = new Answers(given);
        if (given.containsValue("")
                || !answers.areEnoughFor(analysis)
                || given.entrySet().stream()
                        .anyMatch(entry ->
                                !(entry.getKey() instanceof Input.Several) && isSeveralTerms(entry.getValue()))) {
            throw misused(analysis);
        }
        return answers;
    }

    private static boolean isSeveralTerms(String text) {
        return Syntax.words(text).size() > 1
                && Attempt.of(() -> Term.parse(text)).result().isEmpty();
    }

    private static UserError misused(Analysis analysis) {
        return UserError.of("post.analysis.form", analysis.verb(), analysis.example());
    }

    private static Optional<String> marker(Input input) {
        return input instanceof Input.Pick pick ? pick.marker() : Optional.empty();
    }

    public Optional<String> to(Input input) {
        return Optional.ofNullable(given.get(input)).filter(text -> !text.isBlank());
    }

    public boolean areEnoughFor(Analysis analysis) {
        return analysis.inputs().stream()
                .noneMatch(input -> input instanceof Input.Pick pick
                        && pick.required()
                        && to(input).isEmpty());
    }

    public Statement written(Analysis analysis, Options options) {
        return analysis.with(
                options.set(
                        ModelOptions.SAMPLE,
                        analysis.inputs().stream()
                                .filter(Input.Rows.class::isInstance)
                                .findFirst()
                                .flatMap(this::to)),
                analysis.inputs().stream()
                        .filter(input -> !(input instanceof Input.Rows))
                        .flatMap(input -> to(input).stream()
                                .map(text ->
                                        marker(input).map(word -> word + " ").orElse("") + text.strip()))
                        .collect(Collectors.joining(" ")));
    }
}
