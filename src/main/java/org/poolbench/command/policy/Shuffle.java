package org.poolbench.command.policy;

import java.util.List;
import org.poolbench.command.Significance;
import org.poolbench.command.post.Request;
import org.poolbench.inference.policy.Placebo;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Text;
import org.poolbench.model.Resampling;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.report.policy.PlaceboReport;
import org.poolbench.report.policy.PolicyReport;
import org.poolbench.report.policy.PolicyStudy;

/** Sets the estimate against those of treatments that are handed out at random. */
public record Shuffle() implements PolicyAnalysis {
    private static final Option<Integer> DRAWS = Option.whole("draws", 20, 100_000)
            .offering(List.of(200, 500, 1000, 2000, 5000))
            .byDefault(1000)
            .labelled("policy.placebo.draws");

    @Override
    public String verb() {
        return "placebo";
    }

    @Override
    public Text label() {
        return Text.of("policy.placebo.label");
    }

    @Override
    public Text about() {
        return Text.of("policy.placebo.about");
    }

    @Override
    public HelpTopic help() {
        return new HelpTopic("policy.placebo.help");
    }

    @Override
    public List<Citation> sources() {
        return List.of(new Citation("Fisher", 1935));
    }

    @Override
    public List<Option<?>> settings() {
        return List.of(DRAWS, Resampling.SEED, Significance.LEVEL);
    }

    @Override
    public boolean needsDates() {
        return false;
    }

    @Override
    public PolicyReport view(PolicyStudy study, Request request) {
        Options options = request.call().options();
        return new PlaceboReport(
                study,
                Placebo.of(
                        study.design(),
                        new Resampling(options.value(DRAWS), options.value(Resampling.SEED)),
                        study.subject().progress()));
    }
}
