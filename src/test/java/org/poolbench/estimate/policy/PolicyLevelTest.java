package org.poolbench.estimate.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Short seeded runs of what {@code benchmark/simulate did} measures at length. */
class PolicyLevelTest {
    private static final int DRAWS = 200;

    static Stream<Named<PolicyTrial>> verdicts() {
        return PolicyTrial.ALL.stream()
                .filter(trial -> !trial.name().contains("textbook"))
                .map(trial -> Named.of(trial.name(), trial));
    }

    /** Three standard errors above 5% in so many draws. */
    @ParameterizedTest
    @MethodSource("verdicts")
    void aVerdictHoldsItsLevelAndHasPower(PolicyTrial trial) {
        assertThat(trial.rejected(trial.truth(), DRAWS, 40, 8, 20)).isLessThan(0.097);
        assertThat(trial.rejected(trial.alternative(), 20, 40, 8, 20)).isGreaterThan(0.4);
    }

    /** Clustered errors reject most true null hypotheses here. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 29})
    void pooledErrorsHoldTheirLevelHoweverFewAreOnOneSide(int treated) {
        assertThat(PolicyTrial.ALL.get(0).rejected(PolicyWorld.nothing(1).equallyVolatile(), DRAWS, 30, 10, treated))
                .isGreaterThan(0.2);
        assertThat(PolicyTrial.ALL)
                .filteredOn(trial -> trial.name().contains("equal volatility"))
                .hasSize(3)
                .allSatisfy(trial -> assertThat(trial.rejected(trial.truth(), DRAWS, 30, 10, treated))
                        .isLessThan(0.097));
    }

    @Test
    void growingEffectsAreRecoveredWhereTwoWayEffectsMissThem() {
        PolicyTrial.Recovery found = PolicyTrial.recovery(DRAWS);
        assertThat(found.robustBias()).isCloseTo(0, within(0.05));
        assertThat(found.robustCoverage()).isBetween(0.9, 0.99);
        assertThat(found.twoWayBias()).isLessThan(-0.5);
        assertThat(found.twoWayCoverage()).isLessThan(0.3);
    }
}
