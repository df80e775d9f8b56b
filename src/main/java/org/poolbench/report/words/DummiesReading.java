package org.poolbench.report.words;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poolbench.expr.Dummies;
import org.poolbench.expr.Evaluator;
import org.poolbench.expr.Term;
import org.poolbench.inference.post.Confidence;
import org.poolbench.message.Text;
import org.poolbench.model.Trait;
import org.poolbench.report.TestReport;
import org.poolbench.result.Coefficient;
import org.poolbench.result.CoefficientTable;

/** Reads the dummies of one {@code @expand} aloud, against the category that has none. */
record DummiesReading(Framing framing, Confidence confidence) {
    private static final int MOST_LISTED = 3;

    private record Category(String name, Coefficient effect) {}

    Optional<Reading> of(Term expand, int[] rows) {
        Dummies dummies = Dummies.of(expand, new Evaluator(framing.names().panel()));
        String prefix = dummies.source().key() + "=";
        CoefficientTable table = framing.estimate().coefficients();
        Map<String, Coefficient> byKey =
                table.rows().stream().collect(Collectors.toMap(Coefficient::key, row -> row, (first, second) -> first));
        Map<Boolean, List<String>> listed = new Dummies(
                        dummies.source(), dummies.values(), dummies.numeric(), Dummies.Omit.NONE)
                .levels(rows).stream().collect(Collectors.partitioningBy(level -> byKey.containsKey(prefix + level)));
        List<String> shown = listed.getOrDefault(true, List.of());
        List<String> bases = listed.getOrDefault(false, List.of());
        List<String> keys = shown.stream().map(level -> prefix + level).toList();
        if (keys.isEmpty()) {
            return Optional.empty();
        }
        Text name = framing.names().inProse(dummies.source().key());
        // With none left out they are intercepts, and with several the base is a mixture. In a differenced equation
        // they are trends.
        if (bases.size() != 1 || framing.estimate().spec().method().is(Trait.DIFFERENCED)) {
            return Optional.of(new Reading(keys, Text.of("words.reading.dummies-only", name)));
        }
        boolean marginal = framing.marginalEffect(keys.get(0)).isPresent();
        List<Category> categories = shown.stream()
                .map(level -> new Category(
                        level,
                        framing.marginalEffect(prefix + level)
                                .orElseGet(() -> Objects.requireNonNull(byKey.get(prefix + level)))))
                .toList();
        Phrases phrases = new Phrases(
                marginal ? framing.ofMean() : framing.ofIndex(),
                new Quantity.Step(1, false, capital -> Text.EMPTY),
                confidence);
        Text opening = marginal ? Text.of("words.reading.roughly", framing.opening(keys), 0) : framing.opening(keys);
        if (categories.size() <= MOST_LISTED) {
            return Optional.of(new Reading(
                    keys,
                    Text.sentences(Stream.concat(
                                    Stream.of(Text.of(
                                            "words.reading.dummies-base",
                                            opening,
                                            name,
                                            bases.get(0),
                                            phrases.outcome().name())),
                                    categories.stream()
                                            .map(one -> Text.of(
                                                    "words.reading.category",
                                                    one.name(),
                                                    phrases.goesWith(one.effect()))))
                            .toList())));
        }
        List<Category> ranked = categories.stream()
                .sorted(Comparator.comparingDouble(one -> one.effect().estimate()))
                .toList();
        Category least = ranked.get(0);
        Category most = ranked.get(ranked.size() - 1);
        return Optional.of(new Reading(
                keys,
                Text.sentences(
                        Text.of(
                                "words.reading.dummies-base",
                                opening,
                                name,
                                bases.get(0),
                                phrases.outcome().name()),
                        Text.of(
                                "words.reading.dummies-range",
                                phrases.signed(least.effect()),
                                least.name(),
                                phrases.signed(most.effect()),
                                most.name()),
                        Text.of(
                                "words.reading.dummies-count",
                                categories.stream()
                                        .filter(one -> phrases.isClear(one.effect()))
                                        .count(),
                                categories.size(),
                                TestReport.percent(confidence.level())))));
    }
}
