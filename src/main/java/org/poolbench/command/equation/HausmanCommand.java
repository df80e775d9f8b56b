package org.poolbench.command.equation;

import java.util.List;
import org.poolbench.command.Call;
import org.poolbench.command.Command;
import org.poolbench.command.Outcome;
import org.poolbench.command.ResultTab;
import org.poolbench.command.Significance;
import org.poolbench.expr.Syntax;
import org.poolbench.inference.equation.Hausman;
import org.poolbench.inference.equation.HausmanPair;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.option.Option;
import org.poolbench.report.TestReport;
import org.poolbench.workfile.Equation;

/** The Hausman test between two equations. */
public record HausmanCommand() implements Command {

    @Override
    public String verb() {
        return "hausman";
    }

    @Override
    public Kind kind() {
        return Kind.RESULT;
    }

    @Override
    public List<Option<?>> options() {
        return List.of(Significance.LEVEL);
    }

    @Override
    public ResultTab tab() {
        return ResultTab.named(Text.literal(verb()))
                .withFields(Significance.LEVEL)
                .withHelp(Hausman.CLASSIC.help());
    }

    @Override
    public boolean readsEquations() {
        return true;
    }

    @Override
    public Outcome run(Call call) {
        double level = call.options().value(Significance.LEVEL);
        List<String> names = Syntax.words(call.arguments());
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
}
