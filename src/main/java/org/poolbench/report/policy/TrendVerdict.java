package org.poolbench.report.policy;

import java.util.Optional;
import org.poolbench.document.Data;
import org.poolbench.message.Text;
import org.poolbench.report.TestReport;
import org.poolbench.result.Diagnostic;

/** What a test of the periods before treatment says about parallel trends. It can speak against them, and never proves them. */
record TrendVerdict(Optional<Diagnostic> decisive, double level) {
    boolean rejects() {
        return decisive.filter(test -> test.statistic().rejectsAt(level)).isPresent();
    }

    Text text() {
        return decisive.map(test -> {
                    String p = TestReport.probability(test.statistic().p()).replace(' ', '\u00A0');
                    return Text.of(
                            rejects() ? "policy.event.rejected" : "policy.event.kept",
                            TestReport.percent(level),
                            test.isBootstrapped() ? Text.of("chapter.bootstrap-p", p) : Text.literal(p));
                })
                .orElse(Text.of("policy.event.untested"));
    }

    /** Empty unless a test that a reader may go by says the opposite. */
    Optional<Text> dispute(Diagnostic textbook, boolean staggered) {
        return decisive.filter(any -> textbook.statistic().rejectsAt(level) != rejects()
                        && !Double.isNaN(textbook.statistic().p()))
                .map(any -> Text.of(
                        staggered ? "policy.event.disputed-staggered" : "policy.event.disputed",
                        TestReport.probability(textbook.statistic().p())));
    }

    Data flag() {
        return decisive.isPresent() ? new Data.Flag(rejects()) : new Data.Real(Double.NaN);
    }
}
