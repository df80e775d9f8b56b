package org.poolbench.command.policy;

import java.util.List;
import java.util.Optional;
import org.poolbench.command.Significance;
import org.poolbench.command.post.Request;
import org.poolbench.estimate.policy.EventStudy;
import org.poolbench.expr.Term;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Text;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.report.policy.EventStudyReport;
import org.poolbench.report.policy.PolicyReport;
import org.poolbench.report.policy.PolicyStudy;
import org.poolbench.result.Estimate;
import org.poolbench.syntax.Statement;

/** Estimates an event study over a window that the user chooses. */
public record EventTimes() implements PolicyAnalysis {
    private static final Option<Integer> PRE = Option.whole("pre", 1, 200)
            .offering(List.of(2, 3, 4, 5, 6, 8, 10, 12, 24))
            .labelled("policy.event.pre");
    private static final Option<Integer> POST = Option.whole("post", 0, 200)
            .offering(List.of(0, 1, 2, 3, 4, 5, 6, 8, 10, 12, 24))
            .labelled("policy.event.post");

    @Override
    public String verb() {
        return "eventstudy";
    }

    @Override
    public Text label() {
        return Text.of("policy.event.label");
    }

    @Override
    public Text about() {
        return Text.of("policy.event.about");
    }

    @Override
    public HelpTopic help() {
        return new HelpTopic("policy.event.help");
    }

    @Override
    public List<Citation> sources() {
        return List.of(new Citation("Sun & Abraham", 2021), new Citation("Borusyak, Jaravel & Spiess", 2024));
    }

    @Override
    public List<Option<?>> settings() {
        return List.of(PRE, POST, Significance.LEVEL);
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
        Options options = request.call().options();
        return new EventStudyReport(
                study,
                EventStudy.of(
                        study.design(),
                        options.get(PRE),
                        options.get(POST),
                        study.subject().progress()));
    }
}
