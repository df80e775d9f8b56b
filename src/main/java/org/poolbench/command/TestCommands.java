package org.poolbench.command;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.poolbench.estimate.linear.PooledLeastSquares;
import org.poolbench.expr.Syntax;
import org.poolbench.inference.Finding;
import org.poolbench.inference.Guide;
import org.poolbench.inference.Hausman;
import org.poolbench.inference.ModelChooser;
import org.poolbench.inference.TestKind;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.ModelOptions;
import org.poolbench.model.ModelSpec;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.panel.Decimals;
import org.poolbench.report.Block;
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

    private static final Option<Boolean> AUXILIARY = Option.flag("aux");

    private TestCommands() {}

    public static Statement testing(String equation, TestKind kind, String arguments, double level) {
        Options options = Options.NONE
                .withUnlessDefault(AUXILIARY, kind == TestKind.HAUSMAN_AUXILIARY, false)
                .withUnlessDefault(LEVEL, level, USUAL_LEVEL);
        return verb(kind).with(options, arguments).on(equation);
    }

    public static Statement choosing(ModelSpec spec, double level, Workspace workspace) {
        return ModelSyntax.write(spec, workspace.sample())
                .as(Verb.CHOOSE.word())
                .plus(Options.NONE.withUnlessDefault(LEVEL, level, USUAL_LEVEL));
    }

    /** Whether the verb is that of a test of one equation. */
    public static boolean isTest(Verb verb) {
        return Arrays.stream(TestKind.values()).anyMatch(kind -> verb(kind) == verb);
    }

    private static Verb verb(TestKind kind) {
        return switch (kind) {
            case FIXED_EFFECTS -> Verb.FIXEDTEST;
            case LAGRANGE -> Verb.RCOMPTEST;
            case HAUSMAN, HAUSMAN_AUXILIARY -> Verb.RANHAUS;
            case POOLABILITY -> Verb.POOLTEST;
            case WALD -> Verb.WALD;
            case OMITTED -> Verb.TESTADD;
            case REDUNDANT -> Verb.TESTDROP;
            case DEPENDENCE -> Verb.CDTEST;
            case SERIAL -> Verb.SERIALTEST;
            case HETEROSKEDASTICITY -> Verb.HETTEST;
            case NORMALITY -> Verb.NORMTEST;
            case VIF -> Verb.VIF;
        };
    }

    static Outcome test(Verb verb, Call call) {
        Options options = verb == Verb.RANHAUS ? call.options(LEVEL, AUXILIARY) : call.options(LEVEL);
        TestKind kind = options.has(AUXILIARY)
                ? TestKind.HAUSMAN_AUXILIARY
                : Arrays.stream(TestKind.values())
                        .filter(candidate -> verb(candidate) == verb)
                        .findFirst()
                        .orElseThrow();
        if (!kind.takesArguments()) {
            call.requireNoArguments();
        }
        Equation equation = call.equation();
        double level = level(options);
        Finding finding =
                kind.run(equation.subject(call.panel()), call.statement().arguments());
        List<Block.Offer> offers = finding.has(Note.Code.HAUSMAN_NOT_POSITIVE_DEFINITE)
                ? List.of(new Block.Offer(
                        Text.of("test.run-auxiliary"),
                        testing(equation.name(), TestKind.HAUSMAN_AUXILIARY, "", level)
                                .text()))
                : List.of();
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
                        Hausman.between(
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
