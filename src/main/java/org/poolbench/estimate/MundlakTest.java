package org.poolbench.estimate;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.poolbench.design.Clusters;
import org.poolbench.design.Observations;
import org.poolbench.design.RowStructure;
import org.poolbench.design.UnitMeans;
import org.poolbench.message.Note;
import org.poolbench.message.UserError;
import org.poolbench.model.CovarianceKind;
import org.poolbench.model.ErrorSpec;
import org.poolbench.model.Trait;
import org.poolbench.result.CoefficientTable;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.Estimate;
import org.poolbench.result.TestStatistic;

/**
 * Tests the units' means that {@code cre} adds, jointly and with the equation's own covariance.
 *
 * <p>Mundlak (1978), <i>Econometrica</i> 46.
 */
final class MundlakTest {
    private static final double LEVEL = 0.05;

    private MundlakTest() {}

    static Estimate addedTo(Estimate estimate, Job job) {
        CoefficientTable table = estimate.coefficients();
        int[] means = table.rows().stream()
                .flatMapToInt(row -> table.positionOf(UnitMeans.keyFor(row.key())).stream())
                .toArray();
        if (means.length == 0) {
            throw UserError.of("estimate.mundlak.nothing-varies");
        }
        double chi2 = table.waldOfZero(means);
        TestStatistic test = table.usesNormal()
                ? TestStatistic.chiSquared(chi2, means.length)
                : TestStatistic.f(chi2 / means.length, means.length, table.df());
        Observations rows = estimate.observations();
        Optional<Clusters> few = Stream.of(estimate.spec().errors(), ErrorSpec.of(CovarianceKind.UNIT_CLUSTER))
                .flatMap(errors ->
                        Clusters.of(errors, rows, RowStructure.of(estimate.spec(), job.columns(), rows)).stream())
                .filter(Clusters::areFew)
                .findFirst();
        // Probit and tobit have no fixed effects to recommend.
        boolean latent = estimate.spec().method().is(Trait.LATENT);
        String rejected = latent ? "estimate.mundlak.rejected-latent" : "estimate.mundlak.rejected";
        Optional<Note> verdict = few.map(clusters -> Note.of(
                        Note.Code.UNRELIABLE,
                        latent ? "estimate.mundlak.few-units-latent" : "estimate.mundlak.few-units",
                        clusters.count()))
                .or(() -> tooManyMeans(estimate, job, means.length))
                .or(() -> Optional.of(Note.information(test.rejectsAt(LEVEL) ? rejected : "estimate.mundlak.kept"))
                        .filter(note -> !Double.isNaN(chi2)));
        return estimate.plus(
                List.of(Diagnostic.of("mundlak", "estimate.mundlak.test", test)),
                verdict.stream().toList());
    }

    private static Optional<Note> tooManyMeans(Estimate estimate, Job job, int means) {
        Observations rows = estimate.observations();
        return Clusters.of(estimate.spec().errors(), rows, RowStructure.of(estimate.spec(), job.columns(), rows))
                .stream()
                .filter(clusters -> BetweenEvidence.isTooThin(clusters, means))
                .map(Clusters::count)
                .findFirst()
                .or(() -> Optional.of(rows.units().count()).filter(units -> BetweenEvidence.isTooThin(units, means)))
                .map(count -> Note.of(Note.Code.UNRELIABLE, "estimate.mundlak.many-means", means, count));
    }
}
