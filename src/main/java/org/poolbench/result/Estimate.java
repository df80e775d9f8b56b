package org.poolbench.result;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.poolbench.design.Observations;
import org.poolbench.message.Note;
import org.poolbench.message.UserError;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectKind;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Trait;

/**
 * The result of estimating a model. It keeps nothing as large as the design.
 *
 * @param sections the first is the one that Wald tests and programs read
 * @param statistics those of the transformed regression when {@code unweighted} is present
 * @param residuals empty where the method has no fitted values
 */
public record Estimate(
        ModelSpec spec,
        Observations observations,
        List<Section> sections,
        FitSummary statistics,
        Optional<FitSummary> unweighted,
        Optional<ErrorComponents> components,
        List<EstimatedEffects> effects,
        Optional<Residuals> residuals,
        List<Diagnostic> diagnostics,
        List<Note> notes) {

    /** For a method with no weights, variance components or listed effects. */
    public static Estimate of(
            ModelSpec spec,
            List<Section> sections,
            FitSummary statistics,
            Residuals residuals,
            List<Diagnostic> diagnostics,
            List<Note> notes) {
        return new Estimate(
                spec,
                residuals.observations(),
                sections,
                statistics,
                Optional.empty(),
                Optional.empty(),
                List.of(),
                Optional.of(residuals),
                diagnostics,
                List.copyOf(notes));
    }

    public CoefficientTable coefficients() {
        return sections.get(0).table();
    }

    public List<Section> sections(Section.Place place) {
        return sections.stream().filter(section -> section.place() == place).toList();
    }

    public Optional<CoefficientTable> table(String key) {
        return sections.stream()
                .filter(section -> section.key().equals(key))
                .findFirst()
                .map(Section::table);
    }

    public Optional<CoefficientTable> shortRun() {
        return table(Section.SHORT_RUN);
    }

    public boolean has(Note.Code code) {
        return notes.stream().anyMatch(note -> note.code() == code);
    }

    public Residuals requireResiduals() {
        return residuals.orElseThrow(() -> UserError.of("report.no-residuals"));
    }

    public Optional<EstimatedEffects> effects(Dimension dimension) {
        return effects.stream().filter(set -> set.dimension() == dimension).findFirst();
    }

    /** The R² that measures fit in the units of y, with any row weights. */
    public double comparableR2() {
        return unweighted.filter(present -> spec.isGls()).orElse(statistics).get(FitMeasure.R2);
    }

    /** The dimensions whose means GLS subtracts in part. */
    public List<Dimension> quasiDemeaned() {
        return spec.method().is(Trait.LATENT) ? List.of() : spec.effects().dimensions(EffectKind.RANDOM);
    }

    /** θ over the levels of a dimension with random effects. */
    public DoubleSummaryStatistics thetas(Dimension dimension) {
        return Arrays.stream(observations.by(dimension).sizes())
                .map(size -> components.orElseThrow().theta(dimension, size))
                .summaryStatistics();
    }

    /** One of several quantiles, as if it had been estimated alone. */
    public Estimate ofQuantile(Section section) {
        FitSummary own = new FitSummary();
        statistics.all().forEach(own::put);
        return new Estimate(
                spec,
                observations,
                List.of(Section.coefficients(section.table())),
                own.put(FitMeasure.QUANTILE, section.quantile().orElseThrow()),
                unweighted,
                components,
                effects,
                Optional.empty(),
                diagnostics,
                notes);
    }

    public Estimate withSections(List<Section> changed) {
        return new Estimate(
                spec,
                observations,
                changed,
                statistics,
                unweighted,
                components,
                effects,
                residuals,
                diagnostics,
                notes);
    }

    public Estimate plus(List<Diagnostic> tests, List<Note> added) {
        return new Estimate(
                spec,
                observations,
                sections,
                statistics,
                unweighted,
                components,
                effects,
                residuals,
                Stream.concat(diagnostics.stream(), tests.stream()).toList(),
                Stream.concat(notes.stream(), added.stream()).distinct().toList());
    }
}
