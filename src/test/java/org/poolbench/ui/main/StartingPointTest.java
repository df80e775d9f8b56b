package org.poolbench.ui.main;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.poolbench.Panels;
import org.poolbench.estimate.Estimator;
import org.poolbench.estimate.Estimators;
import org.poolbench.expr.Sample;
import org.poolbench.message.Progress;
import org.poolbench.model.Convention;
import org.poolbench.model.ModelSpec;
import org.poolbench.panel.Panel;
import org.poolbench.syntax.ModelSyntax;
import org.poolbench.syntax.Statement;
import org.poolbench.ui.estimation.Drafts;
import org.poolbench.workfile.Equation;
import org.poolbench.workfile.Workspace;

class StartingPointTest {
    private static final Panel PANEL = Panels.unbalanced(new Random(1), 12, 8);
    private static final Workspace WORK = Workspace.EMPTY.with(PANEL);

    private static ModelSpec spec(String command) {
        return ModelSyntax.read(Statement.parse(command), Sample.ALL);
    }

    private static String start(Workspace work, String... selected) {
        Equation earlier = Equation.estimate("e", PANEL, spec("ls(cx=f) y c x z"), List.of(), Progress.UNWATCHED);
        return ModelSyntax.write(
                        StartingPoint.of(work, Optional.of(earlier), List.of(selected), Convention.EVIEWS)
                                .spec(),
                        work.sample())
                .text();
    }

    @Test
    void theEquationGivesWayToOtherSelectedSeriesAndToTheCurrentData() {
        assertThat(start(WORK, "x", "y", "z")).isEqualTo("ls(cx=f) y c x z");
        assertThat(start(WORK, "x", "z")).isEqualTo("ls x c z");
        assertThat(start(WORK.with(Sample.parse("2002 2005")))).isEqualTo("ls(cx=f) y c x z");
        assertThat(start(WORK.with(PANEL.without("z")))).doesNotContain("x");
    }

    @Test
    void everyPresetAndEstimatorCanFollowAnyModel() {
        Stream.of(
                        "ls(cx=f, cov=dk) y c x z",
                        "ls(cx=r) y c x z",
                        "ls(absorb=year) y c x z",
                        "ls(wgt=cxdiag) y c x z ar(1)",
                        "ls(diff) y x z",
                        "mg y c x z",
                        "tsls(cx=f) y c x @ z")
                .map(StartingPointTest::spec)
                .forEach(earlier -> {
                    for (Preset preset : Preset.values()) {
                        assertThat(preset.applyTo(earlier, PANEL.index()).conflict())
                                .as("%s after %s", preset, earlier)
                                .isEmpty();
                    }
                    for (Estimator estimator : Estimators.ALL) {
                        ModelSpec switched = StartingPoint.switched(earlier, estimator);
                        assertThat(switched.method()).isEqualTo(estimator);
                        // Some still lack what only the user can give, such as instruments.
                        assertThat(switched.conflict())
                                .isIn(
                                        Optional.empty(),
                                        Drafts.switched(StartingPoint.plain(earlier), estimator)
                                                .conflict());
                    }
                });
    }
}
