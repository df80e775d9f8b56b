package org.poolbench.command;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.poolbench.document.Block;
import org.poolbench.estimate.linear.PooledLeastSquares;
import org.poolbench.expr.Syntax;
import org.poolbench.inference.EquationTest;
import org.poolbench.inference.EquationTests;
import org.poolbench.inference.Finding;
import org.poolbench.inference.equation.HausmanPair;
import org.poolbench.inference.guide.Guide;
import org.poolbench.inference.guide.ModelChooser;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.ModelOptions;
import org.poolbench.model.ModelSpec;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.panel.Decimals;
import org.poolbench.report.GuideReport;
import org.poolbench.report.TestReport;
import org.poolbench.syntax.ModelSyntax;
import org.poolbench.syntax.Statement;
import org.poolbench.workfile.Equation;
import org.poolbench.workfile.Workspace;

/** The commands that test an equation, and the guide. */
public final class TestCommands {
    public static final double USUAL_LEVEL = 0.05;
    public static final Option<Double> LEVEL = new Option<>(
            "level",
            text -> Optional.of(text)
                    .filter(digits -> digits.matches("0?\\.\\d{1,6}"))
                    .map(Double::valueOf)
                    .filter(level -> level > 0 && level <= 0.5),
            Decimals::shortest,
            Text.of("command.takes-level"));

    private TestCommands() {}

    public static Statement testing(String equation, EquationTest test, String arguments, double level) {
        Options options = test.variant()
                .map(flag -> Options.NONE.with(flag, true))
                .orElse(Options.NONE)
                .withUnlessDefault(LEVEL, level, USUAL_LEVEL);
        return Statement.of(test.verb(), options, arguments).on(equation);
    }

    public static Statement choosing(ModelSpec spec, double level, Workspace workspace) {
        return ModelSyntax.write(spec, workspace.sample())
                .as(Verb.CHOOSE.word())
                .plus(Options.NONE.withUnlessDefault(LEVEL, level, USUAL_LEVEL));
    }

    /** Whether the verb is that of a test of one equation. */
    public static boolean isTest(Verb verb) {
        return !EquationTests.withVerb(verb.word()).isEmpty();
    }

    static Outcome test(Verb verb, Call call) {
        List<EquationTest> tests = EquationTests.withVerb(verb.word());
        Options options = call.statement()
                .options(Stream.<Option<?>>concat(
                                Stream.of(LEVEL), tests.stream().flatMap(test -> test.variant().stream()))
                        .toList());
        EquationTest test = tests.stream()
                .filter(candidate -> candidate.variant().filter(options::has).isPresent())
                .findFirst()
                .orElse(tests.get(0));
        if (test.arguments() == EquationTest.Arguments.NONE) {
            call.requireNoArguments();
        }
        Equation equation = call.equation();
        double level = level(options);
        Finding finding =
                test.run(equation.subject(call.panel()), call.statement().arguments());
        List<Block.Offer> offers = test.alternative(finding).stream()
                .map(other -> new Block.Offer(
                        other.label(),
                        testing(equation.name(), other.test(), "", level).text()))
                .toList();
        return Outcome.of(
                call.workspace()
                        .updating(equation.tested(call.statement().on("").text())),
                TestReport.of(equation.name(), finding, level, offers));
    }

    static double level(Options options) {
        return options.get(LEVEL).orElse(USUAL_LEVEL);
    }

    static Outcome hausman(Call call) {
        double level = level(call.options(LEVEL));
        List<String> names = Syntax.words(call.statement().arguments());
        if (names.size() != 2) {
            throw UserError.of("command.hausman-form");
        }
        Equation first = call.workspace().equation(names.get(0));
        Equation second = call.workspace().equation(names.get(1));
        return call.showing(
                TestReport.of(
                        first.name() + ", " + second.name(),
                        HausmanPair.between(
                                first.name(), first.subject(call.panel()), second.name(), second.subject(call.panel())),
                        level,
                        List.of()),
                List.of(first, second));
    }

    static Outcome choose(Call call) {
        Options options = call.statement()
                .options(Stream.concat(ModelOptions.COMMON.stream(), Stream.of(LEVEL))
                        .toList());
        ModelSpec spec = ModelSyntax.read(
                new PooledLeastSquares(), call.statement().as(Verb.CHOOSE.word()), options, call.sample());
        Guide guide = ModelChooser.choose(call.panel(), spec, level(options));
        return call.showing(GuideReport.of(
                guide,
                EquationCommands.estimating(
                                call.statement().target(), guide.recommended().spec(), call.workspace())
                        .text()));
    }
}
