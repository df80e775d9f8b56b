package org.poolbench.command.policy;

import java.util.List;
import org.poolbench.command.post.Request;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Text;
import org.poolbench.report.policy.BaconReport;
import org.poolbench.report.policy.PolicyReport;
import org.poolbench.report.policy.PolicyStudy;

/** Splits the two-way estimate into the comparisons that it averages. */
public record Decomposition() implements PolicyAnalysis {

    @Override
    public String verb() {
        return "bacon";
    }

    @Override
    public Text label() {
        return Text.of("policy.bacon.label");
    }

    @Override
    public Text about() {
        return Text.of("policy.bacon.about");
    }

    @Override
    public HelpTopic help() {
        return new HelpTopic("policy.bacon.help");
    }

    @Override
    public List<Citation> sources() {
        return List.of(new Citation("Goodman-Bacon", 2021));
    }

    @Override
    public Topic topic() {
        return Topic.TREATMENT;
    }

    @Override
    public PolicyReport view(PolicyStudy study, Request request) {
        return BaconReport.of(study);
    }
}
