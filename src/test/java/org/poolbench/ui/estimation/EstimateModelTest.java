package org.poolbench.ui.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.poolbench.Panels;
import org.poolbench.estimate.form.TermBox;
import org.poolbench.expr.Sample;
import org.poolbench.expr.Term;
import org.poolbench.message.Translator;
import org.poolbench.model.Convention;
import org.poolbench.model.Intercept;
import org.poolbench.panel.Panel;
import org.poolbench.syntax.ModelSyntax;
import org.poolbench.syntax.Statement;
import org.poolbench.ui.kit.Background;

class EstimateModelTest {
    private final Panel panel = Panels.unbalanced(new Random(1), 4, 4);
    private final EstimateModel model = new EstimateModel(
            panel, EstimateModel.draft(List.of(), Sample.ALL, Convention.EVIEWS), Background.immediate());

    private String command() {
        return ModelSyntax.write(model.spec(), Sample.ALL).text();
    }

    private void add(TermBox slot, String terms) {
        model.add(slot, Term.parseList(terms));
    }

    @Test
    void isReadyOnceThereIsADependentVariableAndCountsTheRows() {
        assertThat(model.ready().get()).isFalse();
        add(model.nextSlot(), "y");
        add(model.nextSlot(), "x(-1)");
        assertThat(model.ready().get()).isTrue();
        assertThat(command()).isEqualTo("ls y c x(-1)");
        assertThat(Translator.ENGLISH.text(model.status().get())).startsWith("12 usable observations");
    }

    @Test
    void aTermHasOneKindOfCoefficientAndASpecificConstantReplacesTheIntercept() {
        add(TermBox.DEPENDENT, "y");
        add(TermBox.COMMON, "x z");
        add(TermBox.BY_UNIT, "z c");
        assertThat(command()).isEqualTo("ls y x @cxreg z c");
        model.change(Intercept.FIXED::applyTo);
        assertThat(command()).isEqualTo("ls(cx=f) y c x @cxreg z");
    }

    @Test
    void aChoiceThatCannotApplySaysWhy() {
        assertThat(model.objection(Intercept.NONE::applyTo)).isEmpty();
        model.change(Intercept.RANDOM::applyTo);
        assertThatThrownBy(() -> add(TermBox.BY_UNIT, "x"))
                .hasMessageContaining("Random effects cannot be combined with specific");
        assertThat(model.terms(TermBox.BY_UNIT)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ls(cx=f, per=f, wgt=cxdiag, iter=seq, cov=dk, lag=2, nodf, b, conv=stata) y c (x > 0 and z) ar(1) @cxreg z",
                "ls(cx=r, rancalc=wk, smpl=\"2002 @last if unit <> \"\"u1\"\"\") log(y) c x",
                "ls(diff) y x @perreg z",
                "between y c x"
            })
    void aSpecificationIsWrittenAsTheCommandThatGaveIt(String command) {
        assertThat(ModelSyntax.write(ModelSyntax.read(Statement.parse(command), Sample.ALL), Sample.ALL)
                        .text())
                .isEqualTo(command);
    }

    @Test
    void aProductBringsItsOtherFactorAndKeepsSumsTogether() {
        add(TermBox.DEPENDENT, "y");
        add(TermBox.COMMON, "x+1");
        model.addProduct(TermBox.COMMON, Term.parse("x+1"), Term.parse("z"));
        assertThat(command()).isEqualTo("ls y c x+1 z (x+1)*z");
    }
}
