package org.poolbench.command.policy;

import java.util.List;
import java.util.Optional;
import org.poolbench.command.post.Request;
import org.poolbench.expr.Term;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Text;
import org.poolbench.report.policy.PolicyReport;
import org.poolbench.report.policy.PolicyStudy;
import org.poolbench.report.policy.TreatmentReport;
import org.poolbench.result.Estimate;
import org.poolbench.syntax.Statement;

/** Shows who is treated when, and the mean path of each group. */
public record Trends() implements PolicyAnalysis {

    @Override
    public String verb() {
        return "trends";
    }

    @Override
    public Text label() {
        return Text.of("policy.trends.label");
    }

    @Override
    public Text about() {
        return Text.of("policy.trends.about");
    }

    @Override
    public HelpTopic help() {
        return new HelpTopic("estimate.did.help");
    }

    @Override
    public List<Citation> sources() {
        return List.of();
    }

    @Override
    public boolean needsDates() {
        return false;
    }

    @Override
    public Topic topic() {
        return Topic.TREATMENT;
    }

    @Override
    public Optional<Statement> inEveryChapter(Estimate estimate, Optional<Term> focus) {
        return Optional.of(with(""));
    }

    @Override
    public PolicyReport view(PolicyStudy study, Request request) {
        return new TreatmentReport(study);
    }
}
