package org.poolbench.command.equation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.poolbench.command.Call;
import org.poolbench.command.Command;
import org.poolbench.command.Outcome;
import org.poolbench.command.Significance;
import org.poolbench.inference.EquationTest;
import org.poolbench.inference.EquationTests;
import org.poolbench.inference.Finding;
import org.poolbench.message.Attempt;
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
        return Significance.at(
                level, Statement.parse(test.command()).withArguments(arguments).on(equation));
    }

    /** The test that a statement of one of these commands runs. */
    public static Optional<EquationTest> testOf(Statement statement) {
        return EquationTests.withVerb(statement.verb()).isEmpty()
                ? Optional.empty()
                : Attempt.of(() -> EquationTests.chosen(
                                statement.verb(), new TestCommand(statement.verb()).read(statement)))
                        .result();
    }

    @Override
    public Kind kind() {
        return Kind.TESTS_EQUATION;
    }

    @Override
    public List<Option<?>> options() {
        return Stream.<Option<?>>concat(Stream.of(Significance.LEVEL), EquationTests.options(verb).stream())
                .toList();
    }

    @Override
    public boolean suits(Equation equation, Statement statement) {
        return testOf(statement)
                .filter(test -> test.objection(equation.estimate()).isEmpty())
                .isPresent();
    }

    @Override
    public Outcome run(Call call) {
        Options options = call.options();
        EquationTest test = EquationTests.chosen(verb, options);
        if (test.arguments() == EquationTest.Arguments.NONE) {
            call.requireNoArguments();
        }
        Equation equation = call.equation();
        double level = options.value(Significance.LEVEL);
        Finding finding = test.run(
                equation.subject(call.panel()).watchedBy(call.environment().progress()), call.arguments());
        return Outcome.of(
                call.workspace()
                        .updating(equation.tested(call.statement().on("").text())),
                TestReport.of(equation.name(), finding, level, List.of()));
    }
}
