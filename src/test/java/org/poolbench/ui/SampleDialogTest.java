package org.poolbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.poolbench.Run;

class SampleDialogTest extends WindowTest {
    @Test
    void periodsUnitsAndAConditionMakeTheSampleOfTheWorkfileOrOfOneEquation() {
        openGrunfeld();
        click("#window-sample");
        see("200 of 200 rows");
        click("#data-none");
        see("No cross-section is ticked");
        assertThat(offers("#window-ok")).isFalse();
        click("#data-all", "GM");
        pick("#data-from", "1940");
        see("135 of 200 rows");
        fill("#data-condition-prompt", "valeu > 300");
        see("“valeu”");
        assertThat(offers("#window-ok")).isFalse();
        click("Clear");
        doubleClick("#sample-series", "value");
        click(">");
        robot.write("90");
        String sample = "smpl 1940 @last if not @inlist(firm, \"GM\") and (value > 90)";
        Run typed = Run.on("grunfeld", sample, "ls(cx=f) inv c value capital");
        String count = typed.at("statistics", "observations").getAsInt() + " of 200 rows";
        see(count);
        click("#window-ok");
        seeLogged(sample);
        estimateGrunfeld("fixed");
        seeCoefficients(typed);

        click("#status-sample");
        see(count);
        assertThat(textOf("#data-condition-prompt")).isEqualTo("value > 90");
        click("Clear");
        see("135 of 200 rows");
        click("#window-cancel");

        click("#equation-edit", "#dialog-change-sample");
        see(count);
        click("#data-all", "Clear");
        see("150 of 200 rows");
        click("#window-ok", "#dialog-estimate");
        seeCoefficients(Run.on("grunfeld", "smpl 1940 @last", "ls(cx=f) inv c value capital"));
        assertThat(log()).filteredOn(line -> line.startsWith("smpl")).containsExactly(sample);
        see("Sample: 1940");
    }
}
