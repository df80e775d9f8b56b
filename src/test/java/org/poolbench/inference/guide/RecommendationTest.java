package org.poolbench.inference.guide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.poolbench.Panels;
import org.poolbench.Run;
import org.poolbench.expr.Sample;
import org.poolbench.message.Progress;
import org.poolbench.model.EffectKind;
import org.poolbench.model.EffectSpec;
import org.poolbench.panel.Panel;
import org.poolbench.syntax.ModelSyntax;
import org.poolbench.syntax.Statement;

/** The guide's recommendation answers the faults that it reports. */
class RecommendationTest {
    @Test
    void periodsThatDifferGetTheirEffectsAndWhatRemainsIsSaid() {
        Run run = Run.on("produc", "choose log(gsp) c log(pcap) log(pc) log(emp) unemp");
        assertThat(run.at("choice").getAsString()).isEqualTo("fixed");
        assertThat(run.at("command").getAsString()).startsWith("ls(cx=f, per=f, cov=cxcluster)");
        assertThat(run.at("paragraph").getAsString()).contains("so these are included", "17 periods are too few");
        assertThat(run.at("coefficients"))
                .isEqualTo(Run.on("produc", run.at("command").getAsString()).at("coefficients"));
    }

    @Test
    void sharedShocksInALongPanelGetDriscollKraayErrors() {
        Run run = Run.on("grunfeld", "choose inv c value capital");
        assertThat(run.noteCodes()).contains("cross-section-dependence");
        assertThat(run.at("command").getAsString()).startsWith("ls(cov=dk, diff)");
        assertThat(run.at("choice").getAsString()).isEqualTo("random");
    }

    @Test
    void periodEffectsNeverDisplaceARegressor() {
        Run run = Run.on("produc", "genr national = @meanper(unemp)", "choose log(gsp) c log(pc) national");
        assertThat(run.at("command").getAsString()).doesNotContain("per=f");
        assertThat(run.notes("text")).anyMatch(note -> note.contains("take the place of national"));
    }

    @Test
    void errorsThatIgnoreAFaultGiveWay() {
        assertThat(Run.on("produc", "choose(cov=stackedwhite) log(gsp) c log(pc)")
                        .at("command")
                        .getAsString())
                .contains("cov=cxcluster");
    }

    @Test
    void randomEffectsTakePeriodEffectsOnAnUnbalancedPanel() {
        Panel panel = Panels.unbalanced(new Random(3), 40, 8);
        Guide guide = ModelChooser.choose(
                Panels.with(panel, "w", row -> Math.sin(row * 7.0)),
                ModelSyntax.read(Statement.parse("ls y c w"), Sample.ALL),
                0.05,
                Progress.UNWATCHED);
        assertThat(guide.recommended().spec().effects()).isEqualTo(new EffectSpec(EffectKind.RANDOM, EffectKind.FIXED));
    }
}
