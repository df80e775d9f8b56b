package org.poolbench.command.equation;

import java.util.List;
import java.util.stream.Stream;
import org.poolbench.command.Call;
import org.poolbench.command.Command;
import org.poolbench.command.Outcome;
import org.poolbench.command.Significance;
import org.poolbench.document.Block;
import org.poolbench.inference.EquationTest;
import org.poolbench.inference.EquationTests;
import org.poolbench.inference.Finding;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.report.TestReport;
import org.poolbench.syntax.Statement;
import org.poolbench.workfile.Equation;

/** Tests an equation. There is one for each verb in {@link EquationTests}. */
public record TestCommand(String verb) implements Command {
    public static Stream<Command> all() {
        return EquationTests.ALL.stream().map(EquationTest::verb).distinct().map(TestCommand::new);
    }

    public static Statement testing(String equation, EquationTest test, String arguments, double level) {
        Options options = test.variant()
                .map(flag -> Options.NONE.with(flag, true))
                .orElse(Options.NONE)
                .set(Significance.LEVEL, level);
        return Statement.of(test.verb(), options, arguments).on(equation);
    }

    @Override
    public Kind kind() {
        return Kind.TESTS_EQUATION;
    }

    @Override
    public List<Option<?>> options() {
        return Stream.<Option<?>>concat(
                        Stream.of(Significance.LEVEL),
                        EquationTests.withVerb(verb).stream().flatMap(test -> test.variant().stream()))
                .toList();
    }

    @Override
    public Outcome run(Call call) {
        List<EquationTest> tests = EquationTests.withVerb(verb);
        Options options = call.options();
        EquationTest test = tests.stream()
                .filter(candidate -> candidate.variant().filter(options::has).isPresent())
                .findFirst()
                .orElse(tests.get(0));
        if (test.arguments() == EquationTest.Arguments.NONE) {
            call.requireNoArguments();
        }
        Equation equation = call.equation();
        double level = options.value(Significance.LEVEL);
        Finding finding = test.run(
                equation.subject(call.panel()).watchedBy(call.environment().progress()), call.arguments());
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
}
