package org.poolbench.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.poolbench.message.Note;
import org.poolbench.message.Progress;
import org.poolbench.message.UserError;
import org.poolbench.panel.Names;
import org.poolbench.panel.Panel;

/** Estimates a specification on a panel, by whichever method it names. */
public final class Estimator {
    private static final int FEW_PERIODS = 30;
    private static final List<String> EVIEWS_TERMS = List.of("ar", "ma", "sar", "sma", "pdl");

    private Estimator() {}

    public static Estimate estimate(Panel panel, ModelSpec spec) {
        return estimate(panel, spec, Progress.UNWATCHED);
    }

    public static Estimate estimate(Panel panel, ModelSpec spec, Progress progress) {
        spec.conflict().ifPresent(reason -> {
            throw new UserError(reason);
        });
        requireSensibleTerms(panel, spec.terms());
        if (spec.method() instanceof Method.Gmm gmm) {
            return new GmmFit(panel, spec, gmm, progress).estimate(gmm.steps());
        }
        TermColumns columns = new TermColumns(panel);
        RowSelection selection = RowSelection.of(panel, spec, columns);
        Observations rows = selection.observations();
        Design design = Designs.of(spec.fittedTerms(), columns, rows);
        List<Note> notes = new ArrayList<>(selection.notes());
        if (spec.method() instanceof Method.Binary binary) {
            return new BinaryFit(design, spec, binary.link(), notes, progress).estimate();
        }
        if (spec.method() instanceof Method.HausmanTaylor taylor) {
            Set<String> endogenous = columns.regressors(taylor.endogenous(), rows).stream()
                    .map(Regressor::key)
                    .map(Names::fold)
                    .collect(Collectors.toSet());
            return LinearResult.describe(HausmanTaylorFit.of(design, endogenous), spec, notes);
        }
        if (spec.effects().unit() == EffectKind.FIXED
                && spec.terms().hasLagOfDependent()
                && rows.count() < FEW_PERIODS * rows.units().count()) {
            notes.add(Note.of(
                    Note.Code.DYNAMIC_BIAS,
                    "estimate.dynamic-bias",
                    rows.count() / rows.units().count()));
        }
        return LinearResult.estimate(design.withInstruments(columns.regressors(spec.instruments(), rows)), spec, notes);
    }

    /** The rows that estimation would use. */
    public static Observations usableRows(Panel panel, ModelSpec spec) {
        return spec.method() instanceof Method.Gmm gmm
                ? GmmDesign.rows(panel, spec, new TermColumns(panel), !gmm.system())
                        .observations()
                : RowSelection.of(panel, spec, new TermColumns(panel)).observations();
    }

    private static void requireSensibleTerms(Panel panel, Terms terms) {
        terms.regressors().forEach(term -> {
            if (term.isSameAs(terms.dependent())) {
                throw UserError.of("estimate.dependent-as-regressor", term.key());
            }
            if (!term.isSameAs(Terms.AR)
                    && EVIEWS_TERMS.stream().anyMatch(name -> term.isCallOf(name) && !panel.has(name))) {
                throw UserError.of("estimate.ar-order", term.text()).at(term.text());
            }
        });
    }
}
