package org.poolbench.estimate.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.design.Grouping;
import org.poolbench.design.Observations;
import org.poolbench.design.Regressor;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.CommonRevision;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectKind;
import org.poolbench.model.Terms;
import org.poolbench.numeric.Sparse;
import org.poolbench.numeric.Vectors;
import org.poolbench.regression.CovarianceRule;
import org.poolbench.regression.Parameters;
import org.poolbench.regression.Regression;
import org.poolbench.result.Coefficient;
import org.poolbench.result.CoefficientTable;
import org.poolbench.result.Covariance;

/** The coefficients that a fit's table lists, in order, and a note for each regressor that was dropped. */
public record ListedCoefficients(List<Entry> entries, List<Note> notes) {
    /** Beyond this many coefficients, covariances are computed when asked for. */
    private static final int MOST_STORED = 300;

    record Entry(String key, String label, Coefficient.Role role, Sparse coefficient) {}

    public static ListedCoefficients of(Regression fit) {
        ListedCoefficients listing = new ListedCoefficients(new ArrayList<>(), new ArrayList<>());
        List<Regressor> common = fit.design().common();
        int beforeAr = common.size() - (hasAr(fit) ? 1 : 0);
        for (int j = 0; j < beforeAr; j++) {
            if (common.get(j).isListed()) {
                listing.addCommon(fit, j);
            }
        }
        for (Dimension dimension : Dimension.values()) {
            for (int j = 0; j < fit.design().specific(dimension).size(); j++) {
                listing.addSpecific(fit, dimension, j);
            }
        }
        if (hasAr(fit)) {
            listing.entries.add(new Entry(
                    Terms.AR.key(), Terms.AR.label(), Coefficient.Role.AUTOREGRESSIVE, fit.coefficient(beforeAr)));
        }
        return listing;
    }

    public static UserError nothingLeft(List<Note> reasons) {
        return new UserError(Text.sentences(Stream.concat(
                        Stream.of(Text.of("estimate.nothing-left")),
                        reasons.stream().map(Note::text))
                .toList()));
    }

    private static boolean hasAr(Regression fit) {
        return fit.design().common().stream()
                .anyMatch(regressor -> regressor.key().equals(Terms.AR.key()));
    }

    /** What turns an intercept of the quasi-differenced equation into one in levels. */
    static double levelFactor(Regression fit) {
        return hasAr(fit) ? 1 / (1 - Autoregression.rho(fit)) : 1;
    }

    private void addCommon(Regression fit, int j) {
        Regressor regressor = fit.design().common().get(j);
        Coefficient.Role role = regressor.isConstant() ? Coefficient.Role.CONSTANT : Coefficient.Role.SLOPE;
        if (fit.keeps(j)) {
            entries.add(new Entry(regressor.key(), regressor.label(), role, fit.coefficient(j)));
        } else if (fit.parameters().common(j) != Parameters.NONE) {
            notes.add(whyDropped(fit, j));
        } else if (entries.stream().noneMatch(entry -> entry.role() == Coefficient.Role.CONSTANT)) {
            entries.add(new Entry(
                    regressor.key(),
                    regressor.label(),
                    role,
                    fit.parameters().constant().scaled(levelFactor(fit))));
        }
    }

    private static Note whyDropped(Regression fit, int j) {
        Regressor regressor = fit.design().common().get(j);
        Observations observations = fit.design().observations();
        double[] x = regressor.values();
        if (Vectors.norm(x) == 0) {
            return Note.of(Note.Code.COLLINEAR, "estimate.linear.dropped-zero", regressor.key());
        }
        if (fit.effects().unit() == EffectKind.FIXED && !observations.units().variesWithin(x)) {
            return Note.of(Note.Code.TIME_INVARIANT, "estimate.linear.dropped-time-invariant", regressor.key())
                    .offering(CommonRevision.RANDOM_EFFECTS.remedy());
        }
        if (fit.effects().period() == EffectKind.FIXED
                && !observations.periods().variesWithin(x)) {
            return Note.of(Note.Code.COLLINEAR, "estimate.linear.dropped-unit-invariant", regressor.key());
        }
        List<Grouping> absorbed = fit.design().structure().absorbed();
        if (absorbed.stream().anyMatch(groups -> !groups.variesWithin(x))) {
            return Note.of(Note.Code.COLLINEAR, "estimate.rows.dropped-absorbed", regressor.key());
        }
        List<Text> causes = new ArrayList<>();
        List<String> others = fit.explaining(j).stream().map(Regressor::key).toList();
        if (!others.isEmpty()) {
            causes.add(Text.some(others));
        }
        if (fit.effects().has(EffectKind.FIXED)
                || !absorbed.isEmpty()
                || !fit.design().common().stream().allMatch(Regressor::isListed)) {
            causes.add(Text.of("estimate.linear.the-fixed-effects"));
        }
        if (!fit.design().byUnit().isEmpty() || !fit.design().byPeriod().isEmpty()) {
            causes.add(Text.of("estimate.linear.the-specific-terms"));
        }
        return Note.of(Note.Code.COLLINEAR, "estimate.linear.dropped-collinear", regressor.key(), Text.list(causes));
    }

    private void addSpecific(Regression fit, Dimension dimension, int j) {
        Regressor regressor = fit.design().specific(dimension).get(j);
        Grouping groups = fit.design().observations().by(dimension);
        List<String> dropped = new ArrayList<>();
        for (int level = 0; level < groups.count(); level++) {
            int position = fit.parameters().specific(dimension, j, level);
            String suffix = "[" + groups.name(level) + "]";
            if (fit.isIdentified(position)) {
                entries.add(new Entry(
                        regressor.key() + suffix,
                        regressor.label() + " " + suffix,
                        Coefficient.Role.SPECIFIC,
                        Sparse.at(position)));
            } else {
                dropped.add(groups.name(level));
            }
        }
        if (!dropped.isEmpty()) {
            boolean timeInvariant = dimension == Dimension.UNIT
                    && fit.effects().unit() == EffectKind.FIXED
                    && !regressor.isConstant()
                    && !groups.variesWithin(regressor.values());
            notes.add(Note.of(
                    timeInvariant ? Note.Code.TIME_INVARIANT : Note.Code.COLLINEAR,
                    "estimate.linear.dropped-specific",
                    regressor.key(),
                    Text.some(dropped)));
        }
    }

    /** Names the coefficients whose robust variance is not positive. */
    public static Optional<Note> withoutErrors(CoefficientTable table) {
        List<String> lost = table.rows().stream()
                .filter(row -> Double.isNaN(row.stdError()))
                .map(Coefficient::key)
                .toList();
        return lost.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        Note.of(Note.Code.NEGATIVE_VARIANCE, "estimate.linear.variance-not-positive", Text.some(lost))
                                .offering(CommonRevision.CLUSTER.remedy(), CommonRevision.ORDINARY_ERRORS.remedy()));
    }

    /** The table of all the entries, of which there must be one. */
    public CoefficientTable table(Regression fit, CovarianceRule rule, double df) {
        if (entries.isEmpty()) {
            throw nothingLeft(notes);
        }
        return table(entries, fit, rule, df);
    }

    static CoefficientTable table(List<Entry> entries, Regression fit, CovarianceRule rule, double df) {
        List<Sparse> all = entries.stream().map(Entry::coefficient).toList();
        Covariance covariance = all.size() <= MOST_STORED
                ? Covariance.of(rule.matrix(all))
                : positions ->
                        rule.matrix(Arrays.stream(positions).mapToObj(all::get).toList());
        List<Coefficient> rows = IntStream.range(0, all.size())
                .mapToObj(i -> new Coefficient(
                        entries.get(i).key(),
                        entries.get(i).label(),
                        entries.get(i).role(),
                        fit.value(all.get(i)),
                        rule.stdError(all.get(i), covariance.among(new int[] {i})[0][0])))
                .toList();
        return new CoefficientTable(rows, covariance, df);
    }
}
