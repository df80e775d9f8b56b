package org.poolbench.estimate.count;

import java.util.Optional;
import org.poolbench.design.Design;
import org.poolbench.estimate.Job;
import org.poolbench.message.Note;
import org.poolbench.message.UserError;
import org.poolbench.regression.Regression;

/**
 * The maximum of the Poisson likelihood.
 *
 * @param design without any rows that the regressors predict to be zero
 * @param regression the last weighted regression, whose coefficients are the estimates
 */
record PoissonFit(Design design, Regression regression, double[] means) {
    private static final int MOST_ITERATIONS = 200;

    static PoissonFit of(Design all, Job job) {
        Design design = all;
        Reweighting search = new Reweighting(design, job.spec().effects());
        for (int iteration = 1; iteration <= MOST_ITERATIONS; iteration++) {
            job.progress().reached(iteration / (iteration + 4.0));
            Optional<Regression> last = search.step();
            if (last.isPresent()) {
                if (design.count() < all.count()) {
                    job.notes()
                            .add(Note.of(
                                    Note.Code.NO_VARIATION,
                                    "estimate.poisson.separated",
                                    all.count() - design.count()));
                }
                return new PoissonFit(design, last.get(), search.means());
            }
            Optional<int[]> kept = search.unseparatedRows();
            if (kept.isPresent()) {
                design = design.keep(kept.get());
                search = new Reweighting(design, job.spec().effects());
            }
        }
        throw UserError.of("estimate.poisson.not-converged", MOST_ITERATIONS);
    }
}
