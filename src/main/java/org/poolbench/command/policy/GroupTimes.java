package org.poolbench.command.policy;

import java.util.List;
import java.util.Optional;
import org.poolbench.command.Significance;
import org.poolbench.command.post.Request;
import org.poolbench.expr.Term;
import org.poolbench.inference.policy.GroupTimeEffects;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.option.Option;
import org.poolbench.report.policy.GroupTimeReport;
import org.poolbench.report.policy.PolicyReport;
import org.poolbench.report.policy.PolicyStudy;
import org.poolbench.result.Estimate;
import org.poolbench.syntax.Statement;

/** Estimates Callaway and Sant'Anna's effects, which staggered dates do not bias. */
public record GroupTimes() implements PolicyAnalysis {
    private static final Option<Boolean> NOT_YET = Option.flag("notyet").labelled("policy.didcs.option-not-yet");

    @Override
    public String verb() {
        return "didcs";
    }

    @Override
    public Text label() {
        return Text.of("policy.didcs.label");
    }

    @Override
    public Text about() {
        return Text.of("policy.didcs.about");
    }

    @Override
    public HelpTopic help() {
        return new HelpTopic("policy.didcs.help");
    }

    @Override
    public List<Citation> sources() {
        return List.of(new Citation("Sant’Anna & Zhao", 2020), new Citation("Callaway & Sant’Anna", 2021));
    }

    @Override
    public List<Option<?>> settings() {
        return List.of(NOT_YET, Significance.LEVEL);
    }

    @Override
    public Topic topic() {
        return Topic.TREATMENT;
    }

    @Override
    public Optional<Statement> inEveryChapter(Estimate estimate, Optional<Term> focus) {
        return Optional.of(with(""))
                .filter(any -> estimate.has(Note.Code.STAGGERED) || estimate.has(Note.Code.ALWAYS_TREATED));
    }

    @Override
    public PolicyReport view(PolicyStudy study, Request request) {
        return new GroupTimeReport(
                study,
                GroupTimeEffects.of(
                        study.design(),
                        request.call().options().has(NOT_YET),
                        study.subject().progress()));
    }
}
