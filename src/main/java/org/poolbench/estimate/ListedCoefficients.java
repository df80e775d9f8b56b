package org.poolbench.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.numeric.Vectors;

/** The coefficients that a fit's table lists, in order, and a note for each regressor that was dropped. */
record ListedCoefficients(List<Entry> entries, List<Note> notes) {
    record Entry(String key, String label, Coefficient.Role role, Sparse coefficient) {}

    static ListedCoefficients of(Regression fit) {
        ListedCoefficients listing = new ListedCoefficients(new ArrayList<>(), new ArrayList<>());
        List<Regressor> common = fit.design().common();
        int beforeAr = common.size() - (hasAr(fit) ? 1 : 0);
        for (int j = 0; j < beforeAr; j++) {
            listing.addCommon(fit, j);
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

    static UserError nothingLeft(List<Note> reasons) {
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
        } else if (fit.parameters.common(j) != Parameters.NONE) {
            notes.add(whyDropped(fit, j));
        } else if (entries.stream().noneMatch(entry -> entry.role() == Coefficient.Role.CONSTANT)) {
            entries.add(new Entry(
                    regressor.key(),
                    regressor.label(),
                    role,
                    fit.parameters.constant().scaled(levelFactor(fit))));
        }
    }

    private static Note whyDropped(Regression fit, int j) {
        Regressor regressor = fit.design().common().get(j);
        Observations observations = fit.design().observations();
        double[] x = regressor.values();
        if (Vectors.norm(x) == 0) {
            return Note.of(Note.Code.COLLINEAR, "estimate.dropped-zero", regressor.key());
        }
        if (fit.effects().unit() == EffectKind.FIXED && !observations.units().variesWithin(x)) {
            return Note.of(Note.Code.TIME_INVARIANT, "estimate.dropped-time-invariant", regressor.key());
        }
        if (fit.effects().period() == EffectKind.FIXED
                && !observations.periods().variesWithin(x)) {
            return Note.of(Note.Code.COLLINEAR, "estimate.dropped-unit-invariant", regressor.key());
        }
        List<Text> causes = new ArrayList<>();
        List<String> others = fit.explaining(j).stream().map(Regressor::key).toList();
        if (!others.isEmpty()) {
            causes.add(Text.some(others));
        }
        if (fit.effects().has(EffectKind.FIXED)) {
            causes.add(Text.of("estimate.the-fixed-effects"));
        }
        if (!fit.design().byUnit().isEmpty() || !fit.design().byPeriod().isEmpty()) {
            causes.add(Text.of("estimate.the-specific-terms"));
        }
        return Note.of(Note.Code.COLLINEAR, "estimate.dropped-collinear", regressor.key(), Text.list(causes));
    }

    private void addSpecific(Regression fit, Dimension dimension, int j) {
        Regressor regressor = fit.design().specific(dimension).get(j);
        Grouping groups = fit.design().observations().by(dimension);
        List<String> dropped = new ArrayList<>();
        for (int level = 0; level < groups.count(); level++) {
            int position = fit.parameters.specific(dimension, j, level);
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
                    "estimate.dropped-specific",
                    regressor.key(),
                    Text.some(dropped)));
        }
    }
}
