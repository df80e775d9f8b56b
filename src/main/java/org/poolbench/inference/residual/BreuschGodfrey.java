package org.poolbench.inference.residual;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.design.Design;
import org.poolbench.design.Grouping;
import org.poolbench.inference.EquationTest;
import org.poolbench.inference.Finding;
import org.poolbench.inference.Requirement;
import org.poolbench.inference.Subject;
import org.poolbench.inference.Variant;
import org.poolbench.message.Citation;
import org.poolbench.message.Note;
import org.poolbench.message.Remedy;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.EffectKind;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.SerialCorrection;
import org.poolbench.model.Weighting;
import org.poolbench.numeric.LeastSquares;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.regression.Regression;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.TestStatistic;

/**
 * nR² of the residuals on the regressors and their own lags within the unit, where an absent lag counts as 0. After GLS
 * both are transformed. Fixed effects make the residuals of a group correlate, so a short panel then gets no verdict.
 *
 * <p>Breusch (1978), <i>Australian Economic Papers</i> 17; Godfrey (1978), <i>Econometrica</i> 46.
 */
public record BreuschGodfrey(Optional<Integer> lags) implements LagTest {
    /** The noncentrality at which a χ²(1) test at 5% rejects 8% of the time. */
    private static final double TOLERATED_BIAS = 0.25;

    /** With more of the rows spent on coefficients, the n of nR² overstates what is left. */
    private static final double LEAST_SHARE_FREE = 0.8;

    public BreuschGodfrey() {
        this(Optional.empty());
    }

    @Override
    public Optional<Variant> variant() {
        return Optional.of(Variant.type("bg", "test.breusch-godfrey.name"));
    }

    @Override
    public List<Option<?>> options() {
        return List.of(Lag.LAGS);
    }

    @Override
    public EquationTest with(Options given) {
        return new BreuschGodfrey(given.get(Lag.LAGS));
    }

    @Override
    public List<Requirement> requirements() {
        return List.of(Requirement.LEAST_SQUARES, Requirement.periods(2));
    }

    @Override
    public Text label() {
        return Text.of("test.breusch-godfrey.label");
    }

    @Override
    public String nameInProseKey() {
        return "test.breusch-godfrey.name-in-prose";
    }

    @Override
    public List<Citation> sources() {
        return List.of(new Citation("Breusch", 1978), new Citation("Godfrey", 1978));
    }

    @Override
    public Finding compute(Subject subject, String arguments) {
        ModelSpec spec = subject.spec();
        Regression fit = subject.fit().regression();
        List<Lag> used = Lag.upTo(fit.design().observations(), lags, 1);
        Finding finding = Finding.of(
                        "test.breusch-godfrey.label",
                        Text.of("test.lags.null", used.get(used.size() - 1).steps()),
                        List.of(Diagnostic.of(
                                "breuschGodfrey", "test.breusch-godfrey.statistic", statistic(fit, used))),
                        Remedies.hasAr(spec) ? Remedies.serialAfterAr(subject) : Remedies.serial(subject))
                .with(ResidualFit.rowWeights(spec))
                .notingIf(spec.isGls(), Note.information("test.residuals.after-gls"))
                .notingIf(spec.terms().hasAr(), Note.information("test.residuals.after-ar"));
        if (spec.gls().serial() == SerialCorrection.BY_UNIT || spec.gls().weighting() == Weighting.PERIOD_SUR) {
            return finding.undecided(Text.of("test.breusch-godfrey.fitted-away"));
        }
        if (used.stream().mapToDouble(lag -> Math.pow(bias(fit, lag), 2)).sum() > TOLERATED_BIAS) {
            return finding.undecided(Text.of("test.breusch-godfrey.after-fixed"), wooldridge());
        }
        return fit.df() < LEAST_SHARE_FREE * fit.design().count()
                ? finding.undecided(Text.of("test.breusch-godfrey.few-rows"), wooldridge())
                : finding.with(List.of(Note.information("test.breusch-godfrey.assumption")))
                        .notingIf(
                                spec.effects().unit() == EffectKind.NONE
                                        && subject.observations().units().count() > 1,
                                Note.information("test.lags.pooled"));
    }

    private static TestStatistic statistic(Regression fit, List<Lag> lags) {
        double[] e = fit.transformedResiduals();
        List<double[]> columns = new ArrayList<>();
        Stream.of(fit.design().common(), fit.design().byUnit(), fit.design().byPeriod())
                .flatMap(List::stream)
                .forEach(regressor -> columns.add(fit.whitening().apply(regressor.values())));
        if (fit.design().structure().autocorrelation().isPresent()) {
            // ρ is estimated too, and the lagged error is its regressor, as it is for ar(1).
            columns.add(lags.get(0).of(fit.residuals()));
        }
        int first = columns.size();
        // Σe², unless Prais-Winsten's ρ left e correlated with the lagged error, which is no evidence against an AR(1).
        double before = LeastSquares.fit(columns.toArray(double[][]::new), e).ssr();
        lags.forEach(lag -> columns.add(lag.of(e)));
        LeastSquares regression = LeastSquares.fit(columns.toArray(double[][]::new), e);
        long kept = IntStream.range(first, columns.size())
                .filter(regression::isKept)
                .count();
        if (kept == 0 || regression.rank() >= e.length) {
            throw UserError.of("test.too-few-rows", e.length);
        }
        return TestStatistic.chiSquared(e.length * Math.max(0, 1 - regression.ssr() / before), (double) kept);
    }

    /** The mean of this lag's z under the null hypothesis: two residuals of a group of m correlate by about −1/m. */
    private static double bias(Regression fit, Lag lag) {
        Design design = fit.design();
        List<Grouping> sets = design.fixedSets(fit.effects());
        Grouping units = design.observations().units();
        double sum = 0;
        for (int i = 0; i < design.count(); i++) {
            int earlier = lag.earlier()[i];
            if (earlier != Lag.ABSENT) {
                double share = design.byUnit().size() / (double) units.size(units.levelOf(i));
                for (Grouping set : sets) {
                    share += set.levelOf(i) == set.levelOf(earlier) ? 1.0 / set.size(set.levelOf(i)) : 0;
                }
                sum += share;
            }
        }
        return sum / Math.sqrt(lag.pairs());
    }

    private static Remedy wooldridge() {
        return new Remedy(Text.of("test.breusch-godfrey.run-wooldridge"), new SerialCorrelation().command());
    }
}
