package org.poolbench.estimate.linear;

import java.util.List;
import java.util.stream.IntStream;
import org.poolbench.design.Design;
import org.poolbench.design.Regressor;
import org.poolbench.message.Note;
import org.poolbench.model.EffectSpec;
import org.poolbench.regression.Regression;

/** Lets least squares find the regressors that a method without a rank check of its own cannot estimate. */
public final class Screened {

    private Screened() {}

    /** The design without the regressors that the fixed effects or earlier terms explain. Each gets a note. */
    public static Design of(Design all, EffectSpec effects, List<Note> notes) {
        Regression linear = Fit.checked(Regression.ordinary(all, effects));
        notes.addAll(ListedCoefficients.of(linear).notes());
        List<Regressor> kept = IntStream.range(0, all.common().size())
                .filter(linear::keeps)
                .mapToObj(all.common()::get)
                .toList();
        if (kept.isEmpty()) {
            throw ListedCoefficients.nothingLeft(notes);
        }
        return all.withCommon(kept);
    }
}
