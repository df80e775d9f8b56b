package org.poolbench.inference;

import java.util.List;
import org.poolbench.inference.equation.Dependence;
import org.poolbench.inference.equation.Hausman;
import org.poolbench.inference.equation.Heteroskedasticity;
import org.poolbench.inference.equation.LagrangeMultiplier;
import org.poolbench.inference.equation.Normality;
import org.poolbench.inference.equation.OmittedVariables;
import org.poolbench.inference.equation.Poolability;
import org.poolbench.inference.equation.RedundantEffects;
import org.poolbench.inference.equation.RedundantVariables;
import org.poolbench.inference.equation.SerialCorrelation;
import org.poolbench.inference.equation.SlopeHomogeneity;
import org.poolbench.inference.equation.VarianceInflation;
import org.poolbench.inference.equation.Wald;

/** The list of tests of an equation, in the order in which the window offers them. */
public final class EquationTests {
    public static final List<EquationTest> ALL = List.of(
            new RedundantEffects(),
            new LagrangeMultiplier(),
            Hausman.CLASSIC,
            Hausman.AUXILIARY,
            new Poolability(),
            new SlopeHomogeneity(),
            new Wald(),
            new OmittedVariables(),
            new RedundantVariables(),
            new Dependence(),
            new SerialCorrelation(),
            new Heteroskedasticity(),
            new Normality(),
            new VarianceInflation());

    private EquationTests() {}

    /** Those that a command word stands for, with the one that needs no flag first. */
    public static List<EquationTest> withVerb(String verb) {
        return ALL.stream().filter(test -> test.verb().equalsIgnoreCase(verb)).toList();
    }
}
