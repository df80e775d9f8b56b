package org.poolbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import org.poolbench.Run;

/** Each method with boxes or choices of its own: the command that the dialog writes, and the numbers that it gives. */
class EstimateDialogTest extends WindowTest {
    @Test
    void twoStageLeastSquaresNeedsAnInstrumentAndReopensAsItWas() {
        importFile(Run.data("empluk"));
        click("#window-estimate");
        pick("#report-method", "Two-stage least squares");
        doubleClick("#dialog-series", "emp", "capital");
        add("wage", "endogenous");
        click("#intercept-fixed", "#dialog-estimate");
        see("The model is under-identified");
        add("output", "instruments");
        estimate("empluk", "eq01.tsls(cx=f) emp c capital wage @inst capital output");

        click("#equation-edit");
        assertThat(box("exogenous")).containsExactly("capital");
        assertThat(box("endogenous")).containsExactly("wage");
        assertThat(box("instruments")).containsExactly("output");
        pick("#report-standard-errors", "Clustered by cross-section");
        estimate("empluk", "eq01.tsls(cx=f, cov=cxcluster) emp c capital wage @inst capital output");
    }

    @Test
    void gmmBuildsItsInstrumentsFromTheBoxes() {
        importFile(Run.data("empluk"));
        click("#window-estimate");
        doubleClick("#dialog-series", "emp", "output");
        pick("#report-method", "Difference GMM (Arellano-Bond)");
        assertThat(box("predetermined")).containsExactly("emp(-1)");
        assertThat(offers("#intercept-fixed")).isFalse();
        add("wage", "endogenous");
        pick("#estimate-gmm-form-instrument-lags", "2");
        Run difference = estimate(
                "empluk", "eq01.gmm(steps=2) emp emp(-1) output wage @inst @dyn(emp,-2,-3) @dyn(wage,-2,-3) output");
        seeNumber(difference.number("tests", "hansen", "statistic"));
        seeNumber(difference.number("tests", "ar2", "statistic"));

        click("#equation-edit", "#dialog-as-new");
        pick("#report-method", "System GMM (Blundell-Bond)");
        click("#estimate-gmm-form-two-steps", "#estimate-gmm-form-collapse", "#estimate-gmm-form-period-dummies");
        estimate(
                "empluk",
                "eq02.gmm(per=f, steps=1, system, collapse) emp c emp(-1) output wage @inst @dyn(emp,-2,-3) @dyn(wage,-2,-3) output");
        assertThat(tabs()).containsExactly("Data", "eq01", "eq02");
    }

    @Test
    void hausmanTaylorThenLogitWithAndWithoutEffects() {
        importFile(Run.data("wages"));
        click("#window-estimate");
        pick("#report-method", "Hausman-Taylor");
        doubleClick("#dialog-series", "lwage", "south", "smsa", "fem");
        add("exper", "correlated");
        add("ed", "correlated");
        Run taylor = estimate("wages", "eq01.htaylor lwage c south smsa fem exper ed @endog exper ed");
        seeNumber(taylor.number("tests", "sargan", "statistic"));

        click("#window-estimate", "#window-start-empty");
        doubleClick("#dialog-series", "union", "wks", "married");
        pick("#report-method", "Logit");
        assertThat(offers("#report-weighting")).isFalse();
        Run pooled = estimate("wages", "eq02.logit union c wks married");
        seeNumber(pooled.number("marginalEffects", "married", "estimate"));

        click("#equation-edit", "#intercept-fixed");
        estimate("wages", "eq02.logit(cx=f) union c wks married");
    }

    private void add(String series, String box) {
        clickEntry("#dialog-series", series);
        click("#add-" + box);
    }

    /** The terms in a box, without their buttons. */
    private List<String> box(String name) {
        Node list = node("#dialog-" + name);
        return onScreen(() -> robot.from(list).lookup(".list-cell .label").queryAllAs(Label.class).stream()
                .map(Label::getText)
                .toList());
    }

    @CanIgnoreReturnValue
    private Run estimate(String data, String command) {
        click("#dialog-estimate");
        seeLogged(command);
        Run typed = Run.on(data, command);
        seeCoefficients(typed);
        return typed;
    }
}
