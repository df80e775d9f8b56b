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

    /** A fit that ends within this many keeps every row, however small its mean. */
    private static final int USUAL_ITERATIONS = 15;

    static PoissonFit of(Design all, Job job) {
        Reweighting search = new Reweighting(all, job.spec().effects());
        for (int iteration = 1; iteration <= MOST_ITERATIONS; iteration++) {
            job.progress().reached(iteration / (iteration + 4.0));
            Optional<Regression> last = search.step();
            if (last.isPresent()) {
                int separated = all.count() - search.design().count();
                if (separated > 0) {
                    job.notes().add(Note.of(Note.Code.NO_VARIATION, "estimate.poisson.separated", separated));
                }
                return new PoissonFit(search.design(), last.get(), search.means());
            }
            search = iteration < USUAL_ITERATIONS ? search : search.withoutVanishedRows();
        }
        throw UserError.of("estimate.poisson.not-converged", MOST_ITERATIONS);
    }
}
