package org.poolbench.inference;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poolbench.inference.equation.Hausman;
import org.poolbench.inference.equation.HausmanOneVariance;
import org.poolbench.inference.equation.LagrangeMultiplier;
import org.poolbench.inference.equation.OmittedVariables;
import org.poolbench.inference.equation.Poolability;
import org.poolbench.inference.equation.RedundantEffects;
import org.poolbench.inference.equation.RedundantVariables;
import org.poolbench.inference.equation.SlopeHomogeneity;
import org.poolbench.inference.equation.VarianceInflation;
import org.poolbench.inference.equation.Wald;
import org.poolbench.inference.residual.BreuschGodfrey;
import org.poolbench.inference.residual.BreuschPagan;
import org.poolbench.inference.residual.Correlogram;
import org.poolbench.inference.residual.Dependence;
import org.poolbench.inference.residual.Glejser;
import org.poolbench.inference.residual.Heteroskedasticity;
import org.poolbench.inference.residual.LocallyBestInvariant;
import org.poolbench.inference.residual.Normality;
import org.poolbench.inference.residual.SerialCorrelation;
import org.poolbench.inference.residual.White;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.option.Option;
import org.poolbench.option.Options;

/** The list of tests of an equation, in the order in which the window offers them. */
public final class EquationTests {
    public static final List<EquationTest> ALL = List.of(
            new RedundantEffects(),
            new LagrangeMultiplier(),
            Hausman.CLASSIC,
            Hausman.AUXILIARY,
            new HausmanOneVariance(),
            new Poolability(),
            new SlopeHomogeneity(),
            new Wald(),
            new OmittedVariables(),
            new RedundantVariables(),
            new Dependence(),
            new SerialCorrelation(),
            new BreuschGodfrey(),
            new LocallyBestInvariant(),
            new Correlogram(),
            new Heteroskedasticity(),
            new BreuschPagan(),
            new White(),
            new Glejser(),
            new Normality(),
            new VarianceInflation());

    private EquationTests() {}

    /** Those that a command word stands for, with the main one first. */
    public static List<EquationTest> withVerb(String verb) {
        return ALL.stream().filter(test -> test.verb().equalsIgnoreCase(verb)).toList();
    }

    /** Those under a heading that need no option to select them. */
    public static List<EquationTest> mainIn(EquationTest.Group group) {
        return ALL.stream()
                .filter(test -> test.group() == group && test.variant().isEmpty())
                .toList();
    }

    /** The options of a command word: those that select one of its tests, and then the tests' own. */
    public static List<Option<?>> options(String verb) {
        Map<String, List<String>> values = withVerb(verb).stream()
                .flatMap(test -> test.variant().stream())
                .collect(Collectors.groupingBy(
                        Variant::word, LinkedHashMap::new, Collectors.mapping(Variant::value, Collectors.toList())));
        return Stream.<Option<?>>concat(
                        values.entrySet().stream().map(entry -> selector(entry.getKey(), entry.getValue())),
                        withVerb(verb).stream().flatMap(test -> test.options().stream()))
                .distinct()
                .toList();
    }

    private static Option<?> selector(String word, List<String> values) {
        return values.contains("")
                ? Option.flag(word)
                : new Option<String>(
                        word,
                        text -> values.stream().filter(text::equalsIgnoreCase).findFirst(),
                        value -> value,
                        Text.of(
                                "common.takes-one-of",
                                Text.list(values.stream().map(Text::literal).toList())));
    }

    /** The test that a command asks for, set up by its options. Those of the verb's other tests are refused. */
    public static EquationTest chosen(String verb, Options options) {
        List<EquationTest> tests = withVerb(verb);
        List<EquationTest> asked = tests.stream()
                .filter(test -> test.variant()
                        .filter(variant -> variant.isChosenBy(options))
                        .isPresent())
                .toList();
        if (asked.size() > 1) {
            throw UserError.of(
                    "test.two-variants", asked.get(0).command(), asked.get(1).command());
        }
        EquationTest test = asked.isEmpty() ? tests.get(0) : asked.get(0);
        for (EquationTest other : tests) {
            for (Option<?> option : other.options()) {
                if (options.has(option) && !test.options().contains(option)) {
                    throw UserError.of("test.option-of-another", test.command(), option.word(), other.command())
                            .at(option.word());
                }
            }
        }
        return test.with(options);
    }
}
