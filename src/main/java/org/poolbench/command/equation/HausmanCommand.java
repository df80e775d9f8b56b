package org.poolbench.command.equation;

import java.util.ArrayList;
import java.util.List;
import org.poolbench.command.Call;
import org.poolbench.command.Command;
import org.poolbench.command.Outcome;
import org.poolbench.command.ResultTab;
import org.poolbench.command.Significance;
import org.poolbench.document.Block;
import org.poolbench.expr.Syntax;
import org.poolbench.inference.Finding;
import org.poolbench.inference.equation.Hausman;
import org.poolbench.inference.equation.HausmanPair;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.report.TestReport;
import org.poolbench.workfile.Equation;

/** The Hausman test between two equations. */
public record HausmanCommand() implements Command {
    private static final Option<Boolean> ONE_VARIANCE =
            Option.flag("sigmamore").labelled("test.hausman.tick-one-variance");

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
        return List.of(Significance.LEVEL, ONE_VARIANCE);
    }

    @Override
    public ResultTab tab() {
        return ResultTab.named(Text.literal(verb()))
                .withFields(Significance.LEVEL, ONE_VARIANCE)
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
        boolean oneVariance = call.options().has(ONE_VARIANCE);
        Finding finding = HausmanPair.between(
                first.name(), first.subject(call.panel()), second.name(), second.subject(call.panel()), oneVariance);
        List<Block.Offer> offers = new ArrayList<>();
        if (!oneVariance
                && finding.has(Note.Code.HAUSMAN_NOT_POSITIVE_DEFINITE)
                && HausmanPair.canShareVariance(first.spec(), second.spec())) {
            offers.add(new Block.Offer(
                    Text.of("test.hausman.run-one-variance"),
                    call.statement().plus(Options.NONE.with(ONE_VARIANCE, true)).text()));
        }
        return call.showing(
                TestReport.of(first.name() + ", " + second.name(), finding, level, offers), List.of(first, second));
    }
}
