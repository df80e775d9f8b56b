package org.poolbench.inference.equation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.poolbench.design.Design;
import org.poolbench.inference.EquationTest;
import org.poolbench.inference.Finding;
import org.poolbench.inference.Nested;
import org.poolbench.inference.Requirement;
import org.poolbench.inference.Subject;
import org.poolbench.inference.Telling;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Question;
import org.poolbench.message.Text;
import org.poolbench.model.CommonRevision;
import org.poolbench.model.EffectSpec;
import org.poolbench.regression.Regression;
import org.poolbench.result.Diagnostic;

/**
 * Tests among pooled least squares, fixed effects and a separate regression for each unit. Each pair gives F = ((SSRᵣ −
 * SSRᵤ)/q) / (SSRᵤ/(n − K)), for q restrictions.
 *
 * <p>Chow (1960), <i>Econometrica</i> 28.
 */
public record Poolability() implements EquationTest {
    @Override
    public String verb() {
        return "pooltest";
    }

    @Override
    public Group group() {
        return Group.EFFECTS;
    }

    @Override
    public List<Requirement> requirements() {
        return List.of(
                Requirement.LEAST_SQUARES, Requirement.SLOPES, Requirement.SEVERAL_UNITS, Requirement.periods(2));
    }

    @Override
    public Question question() {
        return Question.HETEROGENEITY;
    }

    @Override
    public Text label() {
        return Text.of("test.poolability.label");
    }

    @Override
    public Text claim() {
        return Text.of("test.poolability.claim");
    }

    @Override
    public HelpTopic help() {
        return new HelpTopic("test.poolability.help");
    }

    @Override
    public Telling telling() {
        return Telling.finding("test.slopes.fault")
                .named("test.poolability.name")
                .ifFound(subject -> Text.of("test.slopes.told"));
    }

    @Override
    public List<Citation> sources() {
        return List.of(new Citation("Chow", 1960));
    }

    @Override
    public Finding compute(Subject subject, String arguments) {
        Design design = subject.design(subject.commonTerms()).with(subject.structure());
        Regression pooled = Regression.ordinary(design, EffectSpec.NONE);
        Regression fixed = Regression.ordinary(design, EffectSpec.UNIT_FIXED);
        Regression separate = Regression.ordinary(
                new Design(
                                design.observations(),
                                design.dependent(),
                                List.of(),
                                design.common(),
                                List.of(),
                                Optional.empty())
                        .with(design.structure()),
                EffectSpec.NONE);
        List<Diagnostic> rows = new ArrayList<>();
        rows.add(Diagnostic.of(
                "fixedVsSeparate", "test.poolability.fixed-vs-separate", new Nested(fixed, separate).f()));
        // Absorbed groups may already give each unit its intercept.
        if (pooled.df() > fixed.df()) {
            rows.add(Diagnostic.of(
                    "pooledVsSeparate", "test.poolability.pooled-vs-separate", new Nested(pooled, separate).f()));
            rows.add(Diagnostic.of("pooledVsFixed", "test.poolability.pooled-vs-fixed", new Nested(pooled, fixed).f()));
        }
        return Finding.of(
                        "test.poolability.label",
                        Text.of("test.poolability.null"),
                        rows,
                        Finding.Advice.of("test.poolability.rejected", "test.poolability.kept")
                                .ifRejectedOffer(CommonRevision.SLOPES_BY_UNIT.remedy())
                                .otherwiseOffer(new RedundantEffects().remedy()))
                .with(subject.simplification(Subject.Kept.ABSORBED, Subject.Kept.ROW_WEIGHTS))
                .with(subject.assumingOrdinaryErrors());
    }
}
