package org.poolbench.ui.estimation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.poolbench.CommandRunner;
import org.poolbench.Panels;
import org.poolbench.Run;
import org.poolbench.panel.Panel;
import org.poolbench.workfile.Workspace;

class TreatmentModelTest {
    private final Panel panel = Panels.with(
            Panels.with(Panels.shape(3, 4, (unit, period) -> true), "group", row -> row < 4 ? 1 : 0),
            "start",
            row -> row < 4 ? 2002 : row < 8 ? 2004 : Double.NaN);
    private final TreatmentModel model = new TreatmentModel(panel);

    private double[] treatment() {
        return Panels.values(
                new CommandRunner(Run.REFERENCE, Workspace.EMPTY.with(panel))
                        .run("genr t = " + model.formula().orElseThrow())
                        .workspace()
                        .panel(),
                "t");
    }

    @Test
    void tickedUnitsCanHaveSeveralDates() {
        assertThat(model.formula()).isEmpty();
        model.tick(0, true);
        model.tick(2, true);
        model.startAt(1);
        model.edit(1);
        model.tick(2, true);
        model.startAt(3);
        assertThat(treatment()).containsExactly(0, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 1);
    }

    @Test
    void aSeriesCanMarkTheUnitsOrHoldTheirDates() {
        assertThat(model.sources())
                .containsExactly(
                        new TreatmentModel.Ticked(),
                        new TreatmentModel.Marked("group"),
                        new TreatmentModel.Dated("start"));
        model.choose(new TreatmentModel.Marked("group"));
        assertThat(treatment()).containsExactly(0, 0, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0);
        model.choose(new TreatmentModel.Dated("start"));
        assertThat(treatment()).containsExactly(0, 1, 1, 1, 0, 0, 0, 1, 0, 0, 0, 0);
    }
}
