package org.poolbench.estimate.linear;

import java.util.List;
import org.poolbench.estimate.Estimator;
import org.poolbench.estimate.Job;
import org.poolbench.estimate.Shorthands;
import org.poolbench.estimate.form.Form;
import org.poolbench.model.Allowed;
import org.poolbench.model.Intercept;
import org.poolbench.model.Marker;
import org.poolbench.model.Method;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Trait;
import org.poolbench.result.Estimate;

/** What least squares in levels and in differences share: every choice of the pool dialog, and its old letters. */
interface LeastSquaresMethod extends Estimator {
    Allowed EVERYTHING = Allowed.NOTHING
            .withAnyEffects()
            .withAnyCovariance()
            .withWeightsAndAr()
            .withAbsorbing()
            .withRowWeights();

    @Override
    default String verb() {
        return "ls";
    }

    @Override
    default List<Marker> markers() {
        return List.of(Marker.BY_UNIT, Marker.BY_PERIOD);
    }

    @Override
    default Allowed allowed() {
        return EVERYTHING;
    }

    @Override
    default Shorthands shorthands() {
        return OldLetters.OF_THE_POOL;
    }

    @Override
    default Estimate estimate(Job job) {
        return LinearResult.of(job);
    }

    @Override
    default Form form() {
        return new Form() {
            @Override
            public ModelSpec adopt(ModelSpec draft, Method method) {
                ModelSpec adopted =
                        draft.method().is(Trait.LEAST_SQUARES) ? draft.with(method) : Form.super.adopt(draft, method);
                return method.is(Trait.DIFFERENCED) ? Intercept.NONE.applyTo(adopted) : adopted;
            }
        };
    }
}
