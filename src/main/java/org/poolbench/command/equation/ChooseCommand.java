package org.poolbench.command.equation;

import java.util.List;
import java.util.stream.Stream;
import org.poolbench.command.Call;
import org.poolbench.command.Command;
import org.poolbench.command.Outcome;
import org.poolbench.command.ResultTab;
import org.poolbench.command.Significance;
import org.poolbench.command.longrun.SeriesTests;
import org.poolbench.estimate.linear.PooledLeastSquares;
import org.poolbench.inference.guide.Guide;
import org.poolbench.inference.guide.ModelChooser;
import org.poolbench.message.HelpTopic;
import org.poolbench.model.ModelOptions;
import org.poolbench.model.ModelSpec;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.report.GuideReport;
import org.poolbench.syntax.ModelSyntax;
import org.poolbench.syntax.Statement;
import org.poolbench.workfile.Workspace;

/** The guide to choosing among the pooled, fixed-effects and random-effects models. */
public record ChooseCommand() implements Command {

    @Override
    public String verb() {
        return "choose";
    }

    @Override
    public Kind kind() {
        return Kind.RESULT;
    }

    @Override
    public List<Option<?>> options() {
        return Stream.concat(ModelOptions.COMMON.stream(), Stream.of(Significance.LEVEL))
                .toList();
    }

    @Override
    public ResultTab tab() {
        return ResultTab.named("window.guide").withFields(Significance.LEVEL).withHelp(new HelpTopic("guide.help"));
    }

    @Override
    public Outcome run(Call call) {
        Options options = call.options();
        ModelSpec spec =
                ModelSyntax.read(new PooledLeastSquares(), call.statement().as(verb()), options, call.sampleOfModel());
        Guide guide = ModelChooser.choose(
                call.panel(),
                spec,
                options.value(Significance.LEVEL),
                call.environment().progress());
        return call.showing(GuideReport.of(
                guide,
                model -> EstimateCommand.estimating(call.statement().target(), model, call.workspace())
                        .text(),
                guide.road()
                        .map(road -> SeriesTests.offers(road, call.statement().target()))
                        .orElse(List.of())));
    }

    public Statement of(ModelSpec spec, double level, Workspace workspace) {
        return Significance.at(
                level, ModelSyntax.write(spec, workspace.sample()).as(verb()));
    }
}
