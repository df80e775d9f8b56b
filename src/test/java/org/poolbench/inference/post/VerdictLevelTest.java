package org.poolbench.inference.post;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class VerdictLevelTest {
    @Test
    void groupsThatShareClusteredUnitsAreJudgedAtTheLevel() {
        AnalysisTrial trial = AnalysisTrial.ALL.stream()
                .filter(one -> one.clustered() && one.analysis().equals("bygroup late"))
                .findFirst()
                .orElseThrow();
        assertThat(trial.size(120, 10, 20)).isLessThanOrEqualTo(0.1);
        assertThat(trial.power(20, 10, 20)).isGreaterThan(0.4);
    }
}
