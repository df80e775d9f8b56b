package org.poolbench.estimate.longrun;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.BlockRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.poolbench.design.Grouping;
import org.poolbench.design.UnitRuns;
import org.poolbench.estimate.Account;
import org.poolbench.estimate.Job;
import org.poolbench.message.Choice;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.model.CovarianceKind;
import org.poolbench.model.ModelSpec;
import org.poolbench.numeric.LongRunVariance;
import org.poolbench.numeric.Tails;
import org.poolbench.numeric.Vectors;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.result.Coefficient;
import org.poolbench.result.Estimate;
import org.poolbench.result.Section;

/**
 * y = μᵢ + θ′x + u for cointegrated series, without the bias that least squares has when u is correlated with the
 * changes of x. The pooled form adds up the units' normal equations, and the grouped form averages their solutions.
 *
 * <p>Phillips and Hansen (1990), <i>Review of Economic Studies</i> 57; Stock and Watson (1993), <i>Econometrica</i> 61;
 * Kao and Chiang (2000), <i>Advances in Econometrics</i> 15; Pedroni (2001), <i>Review of Economics and Statistics</i> 83;
 * Mark and Sul (2003), <i>Oxford Bulletin of Economics and Statistics</i> 65.
 */
public record CointegratingRegression() implements LongRunMethod {
    public enum Correction implements Choice {
        FULLY_MODIFIED("fmols", "estimate.cointreg.fmols"),
        DYNAMIC("dols", "estimate.cointreg.dols");
        private final Wording wording;

        Correction(String word, String key) {
            this.wording = new Wording(word, key);
        }

        @Override
        public Wording wording() {
            return wording;
        }
    }

    enum Pooling implements Choice {
        POOLED("pooled", "estimate.cointreg.pooled"),
        GROUPED("grouped", "estimate.cointreg.grouped");
        private final Wording wording;

        Pooling(String word, String key) {
            this.wording = new Wording(word, key);
        }

        @Override
        public Wording wording() {
            return wording;
        }
    }

    public static final Option<Correction> CORRECTION = Option.choice("method", Correction.values())
            .byDefault(Correction.FULLY_MODIFIED)
            .labelled("estimate.cointreg.correction");
    private static final Option<Pooling> POOLING = Option.choice("panmethod", Pooling.values())
            .byDefault(Pooling.POOLED)
            .labelled("estimate.cointreg.slopes");
    private static final Option<Integer> LAGS =
            Option.whole("lag", 0, 100).byDefault(1).labelled("estimate.cointreg.lags");
    private static final Option<Integer> LEADS =
            Option.whole("lead", 0, 100).byDefault(1).labelled("estimate.cointreg.leads");
    private static final Option<Integer> BAND = Option.whole("band", 0, 1000);
    private static final int FEWEST_DF = 2;

    private static boolean isDynamic(ModelSpec spec) {
        return spec.own().options().value(CORRECTION) == Correction.DYNAMIC;
    }

    @Override
    public boolean averages(ModelSpec spec) {
        return spec.own().options().value(POOLING) == Pooling.GROUPED;
    }

    @Override
    public String verb() {
        return "cointreg";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(CORRECTION, POOLING, LAGS, LEADS, BAND);
    }

    @Override
    public CovarianceKind defaultCovariance() {
        return CovarianceKind.UNIT_CLUSTER;
    }

    @Override
    public Optional<Text> objection(ModelSpec spec) {
        Options own = spec.own().options();
        return !isDynamic(spec) && (own.has(LAGS) || own.has(LEADS))
                ? Optional.of(Text.of("estimate.cointreg.lags-need-dols"))
                : LongRunMethod.super.objection(spec);
    }

    @Override
    public Estimate estimate(Job job) {
        ModelSpec spec = job.spec();
        Options own = spec.own().options();
        int count = spec.terms().slopes().size();
        int lags = own.value(LAGS);
        int leads = own.value(LEADS);
        List<CorrectedUnit> units = new ArrayList<>();
        Predicate<UnitRuns.Run> fits = run -> {
            int band = own.get(BAND).orElse(LongRunVariance.usualBandwidth(run.length()));
            return (isDynamic(spec)
                            ? CorrectedUnit.dynamic(run, lags, leads, band)
                            : CorrectedUnit.fullyModified(run, band))
                    .map(units::add)
                    .isPresent();
        };
        UnitPaths paths = isDynamic(spec)
                ? UnitPaths.of(job, lags + 1, leads, (lags + leads + 2) * (count + 1) + FEWEST_DF, fits)
                : UnitPaths.of(job, 0, 0, 2 * (count + 1) + FEWEST_DF, fits);
        job.notes().addAll(paths.notes());
        job.notes().add(Note.information("estimate.long-run.assumes").offering(LongRunMethod.cointegrationTest(spec)));
        return averages(spec) ? grouped(units, paths, job) : pooled(units, paths, job);
    }

    private static Estimate pooled(List<CorrectedUnit> units, UnitPaths paths, Job job) {
        int count = job.spec().terms().slopes().size();
        RealMatrix moments = new BlockRealMatrix(count, count);
        RealMatrix noise = new BlockRealMatrix(count, count);
        double[] products = new double[count];
        for (CorrectedUnit unit : units) {
            RealMatrix own = new BlockRealMatrix(unit.moments());
            moments = moments.add(own);
            noise = noise.add(own.scalarMultiply(unit.longRunVariance()));
            Vectors.addScaled(products, 1, unit.products());
        }
        RealMatrix inverse = new BlockRealMatrix(Estimated.inverse(moments.getData()));
        double[] slopes = inverse.operate(products);
        List<double[][]> byUnit =
                units.stream().map(unit -> unit.scores(slopes)).toList();
        double[][] scores = IntStream.range(0, count)
                .mapToObj(j -> Vectors.joined(byUnit.stream().map(own -> own[j]).toList()))
                .toArray(double[][]::new);
        Estimated found = new Estimated(
                slopes,
                inverse.multiply(noise).multiply(inverse).getData(),
                Arrays.stream(inverse.getData())
                        .map(row -> Vectors.combine(scores, row, scores[0].length))
                        .toArray(double[][]::new),
                Tails.NORMAL);
        return result(
                found,
                List.of(),
                units.stream().map(unit -> unit.residuals(slopes)).toList(),
                count + units.stream().mapToInt(CorrectedUnit::others).sum(),
                paths,
                job);
    }

    private static Estimate grouped(List<CorrectedUnit> units, UnitPaths paths, Job job) {
        Grouping groups = paths.observations().units();
        List<Estimated> own = units.stream().map(CorrectedUnit::alone).toList();
        double[][] ordinary = own.stream()
                .map(one -> new BlockRealMatrix(one.ordinary()))
                .reduce(BlockRealMatrix::add)
                .orElseThrow()
                .scalarMultiply(1 / Math.pow(own.size(), 2))
                .getData();
        return result(
                Estimated.mean(own.stream().map(Estimated::values).toList(), groups)
                        .withOrdinary(ordinary, Tails.NORMAL),
                List.of(Estimated.byUnit(names(job), own, groups)),
                IntStream.range(0, own.size())
                        .mapToObj(
                                unit -> units.get(unit).residuals(own.get(unit).values()))
                        .toList(),
                units.stream()
                        .mapToInt(unit ->
                                unit.others() + job.spec().terms().slopes().size())
                        .sum(),
                paths,
                job);
    }

    private static List<Coefficient> names(Job job) {
        return job.spec().terms().slopes().stream().map(Estimated::named).toList();
    }

    private static Estimate result(
            Estimated found, List<Section> byUnit, List<double[]> errors, int parameters, UnitPaths paths, Job job) {
        Section main = Section.longRun("coefficients", found.table(names(job), paths.observations(), job));
        Estimated.noteOrdinaryErrors(job);
        return paths.estimate(
                job, Stream.concat(Stream.of(main), byUnit.stream()).toList(), errors, parameters);
    }

    @Override
    public Text label() {
        return Text.of("estimate.cointreg.label");
    }

    @Override
    public Text title(ModelSpec spec) {
        return spec.own().options().value(CORRECTION).label();
    }

    @Override
    public Text brief(ModelSpec spec) {
        return Text.of(
                averages(spec) ? "estimate.cointreg.brief-grouped" : "estimate.cointreg.brief",
                spec.own().options().value(CORRECTION).word().toUpperCase(Locale.ROOT));
    }

    @Override
    public List<Text> details(ModelSpec spec) {
        Options own = spec.own().options();
        return Stream.of(
                        Stream.of(own.value(POOLING).label()),
                        Stream.of(Text.of("estimate.cointreg.lags-and-leads", own.value(LAGS), own.value(LEADS)))
                                .filter(any -> isDynamic(spec)),
                        own.get(BAND).map(band -> Text.of("estimate.cointreg.band", band)).stream())
                .flatMap(part -> part)
                .toList();
    }

    @Override
    public List<Text> errors(ModelSpec spec) {
        return List.of(spec.errors().isRobust() ? spec.errors().label() : Text.of("estimate.cointreg.errors"));
    }

    @Override
    public HelpTopic help() {
        return new HelpTopic("estimate.cointreg.help");
    }

    @Override
    public Optional<Account> account(ModelSpec spec) {
        Citation panel = averages(spec)
                ? new Citation("Pedroni", 2001)
                : isDynamic(spec) ? new Citation("Mark & Sul", 2003) : new Citation("Kao & Chiang", 2000);
        return Optional.of(
                isDynamic(spec)
                        ? Account.of(
                                averages(spec)
                                        ? "estimate.cointreg.account-dols-grouped"
                                        : "estimate.cointreg.account-dols",
                                List.of(new Citation("Stock & Watson", 1993), panel))
                        : Account.of(
                                averages(spec)
                                        ? "estimate.cointreg.account-fmols-grouped"
                                        : "estimate.cointreg.account-fmols",
                                List.of(new Citation("Phillips & Hansen", 1990), panel)));
    }

    @Override
    public List<Citation> sources() {
        return List.of(new Citation("Kao & Chiang", 2000), new Citation("Pedroni", 2001));
    }
}
