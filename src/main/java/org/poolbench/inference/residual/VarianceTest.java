package org.poolbench.inference.residual;

import java.util.List;
import java.util.function.Function;
import org.poolbench.inference.EquationTest;
import org.poolbench.inference.Finding;
import org.poolbench.inference.Requirement;
import org.poolbench.inference.Subject;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.model.EffectKind;
import org.poolbench.model.ModelSpec;
import org.poolbench.option.Option;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.TestStatistic;

/** A test of whether the variance of the errors changes with the regressors. Resampled residuals judge it. */
interface VarianceTest extends EquationTest {
    NullDraws draws();

    @Override
    default String verb() {
        return "hettest";
    }

    @Override
    default Group group() {
        return Group.DIAGNOSTICS;
    }

    @Override
    default List<Option<?>> options() {
        return NullDraws.OPTIONS;
    }

    @Override
    default List<Requirement> requirements() {
        return List.of(Requirement.LEAST_SQUARES, Requirement.SLOPES);
    }

    @Override
    default Text claim() {
        return Text.of("test.variance.claim");
    }

    @Override
    default HelpTopic help() {
        return new HelpTopic("test.variance.help");
    }

    /** @param statistic gives the first of the rows from any residuals */
    default Finding judged(
            String titleKey,
            Subject subject,
            ResidualFit fit,
            List<Diagnostic> rows,
            Function<double[], TestStatistic> statistic) {
        ModelSpec spec = subject.spec();
        return NullDraws.judge(
                        Finding.of(titleKey, Text.of("test.variance.null"), rows, Remedies.variancesByRegressor(spec)),
                        draws().run(subject, random -> statistic.apply(fit.resampled(random))),
                        Remedies.safeForVariances(spec))
                .with(ResidualFit.notes(spec))
                .notingIf(spec.effects().has(EffectKind.RANDOM), Note.information("test.variance.with-effects"))
                .with(List.of(Note.information("test.variance.assumption")));
    }
}
