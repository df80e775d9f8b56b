package org.poolbench.report.words;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.poolbench.design.Observations;
import org.poolbench.design.UnitMeans;
import org.poolbench.expr.Dummies;
import org.poolbench.expr.Evaluator;
import org.poolbench.expr.Term;
import org.poolbench.inference.Subject;
import org.poolbench.inference.post.Association;
import org.poolbench.inference.post.Associations;
import org.poolbench.inference.post.Confidence;
import org.poolbench.message.Text;
import org.poolbench.result.Coefficient;
import org.poolbench.result.CoefficientTable;
import org.poolbench.result.Estimate;
import org.poolbench.result.Section;

/** Says what each coefficient of an equation means, in sentences that can go into a thesis as they are. */
public final class Readings {
    private Readings() {}

    /**
     * In the order of the coefficients, without the constant. Terms that only make sense together are one reading.
     *
     * @param level of significance, such as 0.05
     */
    public static List<Reading> of(Subject subject, double level) {
        Estimate estimate = subject.estimate();
        List<Section> quantiles = estimate.sections().stream()
                .filter(section -> section.quantile().isPresent())
                .toList();
        TermNames names = TermNames.of(subject);
        List<Reading> readings = new ArrayList<>();
        for (Estimate one : quantiles.isEmpty()
                ? List.of(estimate)
                : quantiles.stream().map(estimate::ofQuantile).toList()) {
            each(new Subject(subject.panel(), subject.current(), one, subject.spec(), subject.progress()), names, level)
                    .forEach(reading -> join(readings, reading));
        }
        AdjustmentReading.of(estimate, names, level).ifPresent(readings::add);
        List<String> order =
                estimate.coefficients().rows().stream().map(Coefficient::key).toList();
        return readings.stream()
                .sorted(Comparator.comparingInt(reading -> reading.keys().stream()
                        .mapToInt(order::indexOf)
                        .filter(at -> at >= 0)
                        .min()
                        .orElse(order.size())))
                .toList();
    }

    private static List<Reading> each(Subject subject, TermNames names, double level) {
        CoefficientTable table = subject.estimate().coefficients();
        Confidence confidence = Confidence.of(level, table.df());
        Framing framing = new Framing(subject.estimate(), names);
        SlopeReading slopes = new SlopeReading(framing, confidence);
        List<Reading> readings = new ArrayList<>();
        for (Association found : new Associations(subject, confidence).all()) {
            List<String> keys = table.rows().stream()
                    .map(Coefficient::key)
                    .filter(key -> found.keys().stream().anyMatch(own -> key.equals(own) || key.startsWith(own + "[")))
                    .toList();
            if (!keys.isEmpty()) {
                readings.add(slopes.of(found, keys));
            }
        }
        Observations rows = subject.rows();
        for (Term term : subject.spec().fittedTerms().slopes()) {
            if (Dummies.isExpand(term)) {
                new DummiesReading(framing, confidence).of(term, rows.rows()).ifPresent(readings::add);
            } else {
                table.find(UnitMeans.keyFor(term.key()))
                        .filter(any -> subject.spec().gls().mundlak())
                        .ifPresent(mean -> readings.add(new Reading(
                                List.of(mean.key()),
                                slopes.ofMean(
                                        term,
                                        rows.pick(new Evaluator(names.panel())
                                                .numbers(term.expr())
                                                .values()),
                                        mean))));
            }
        }
        return readings;
    }

    /** Readings that share a coefficient, as the two sides of a product do, become one. */
    private static void join(List<Reading> readings, Reading added) {
        List<Reading> parts = Stream.concat(
                        readings.stream().filter(other -> !Collections.disjoint(other.keys(), added.keys())),
                        Stream.of(added))
                .toList();
        readings.removeAll(parts);
        readings.add(Reading.joined(parts.stream().distinct().toList()));
    }

    /** What a switch from 0 to 1 does to the outcome: a change that names it, or a range that takes in zero. */
    public static Text change(Subject subject, Coefficient effect, Confidence confidence) {
        return new Phrases(
                        new Framing(subject.estimate(), TermNames.of(subject)).ofIndex(),
                        new Quantity.Step(1, false, capital -> Text.EMPTY),
                        confidence)
                .change(effect, true);
    }
}
