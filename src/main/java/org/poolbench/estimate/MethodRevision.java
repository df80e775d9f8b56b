package org.poolbench.estimate;

import java.util.List;
import org.poolbench.estimate.heterogeneous.MeanGroup;
import org.poolbench.estimate.linear.PooledLeastSquares;
import org.poolbench.expr.Term;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Revision;

/** The changes to another method, which keep the terms as the Estimate dialog would. */
public enum MethodRevision implements Revision {
    LEAST_SQUARES("ls", "revise.ls"),
    MEAN_GROUP("mg", "revise.mg");

    private final Wording wording;

    MethodRevision(String word, String key) {
        this.wording = new Wording(word, key);
    }

    @Override
    public Wording wording() {
        return wording;
    }

    @Override
    public ModelSpec applyTo(ModelSpec spec, List<Term> named) {
        Estimator method = this == MEAN_GROUP ? MeanGroup.PLAIN : new PooledLeastSquares();
        if (spec.method().equals(method)) {
            return spec;
        }
        ModelSpec plain = method.form().adopt(spec, method);
        return this == LEAST_SQUARES ? plain.with(spec.effects()) : plain;
    }
}
