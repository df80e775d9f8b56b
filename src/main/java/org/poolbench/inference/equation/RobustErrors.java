package org.poolbench.inference.equation;

import org.poolbench.inference.Finding;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.model.CovarianceKind;
import org.poolbench.regression.CovarianceRule;
import org.poolbench.result.Estimate;

/** What a test inherits from the standard errors that it rests on. */
final class RobustErrors {
    private RobustErrors() {}

    /** Repeats the estimate's warnings of few clusters or rows, and withholds the verdict where that is known to mislead. */
    static Finding qualify(Finding finding, Estimate estimate) {
        if (estimate.spec().errors().kind() != CovarianceKind.DRISCOLL_KRAAY) {
            return finding.with(estimate.notes().stream()
                    .filter(note -> note.code() == Note.Code.FEW_CLUSTERS || note.code() == Note.Code.ROUGH_TESTS)
                    .toList());
        }
        int periods = estimate.observations().periods().count();
        Finding warned = finding.with(
                CovarianceRule.driscollKraayWarning(periods).stream().toList());
        return periods < CovarianceRule.FEWEST_DRISCOLL_KRAAY_PERIODS
                ? warned.undecided(Text.of("test.errors.no-verdict"))
                : warned;
    }
}
