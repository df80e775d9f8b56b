package org.poolbench.command.policy;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.poolbench.command.Significance;
import org.poolbench.command.post.Input;
import org.poolbench.command.post.Request;
import org.poolbench.expr.Term;
import org.poolbench.inference.Subject;
import org.poolbench.inference.policy.Matching;
import org.poolbench.inference.policy.Neighbours;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.panel.Names;
import org.poolbench.panel.Series;
import org.poolbench.report.policy.MatchingReport;
import org.poolbench.report.policy.PolicyReport;
import org.poolbench.report.policy.PolicyStudy;
import org.poolbench.syntax.ModelSyntax;

/** Estimates a difference-in-differences again on units that were alike before treatment. */
public record Match() implements PolicyAnalysis {
    private static final Input.Several SERIES = new Input.Several(
            "policy.match.series",
            (subject, earlier) -> candidates(subject),
            (subject, earlier) -> controls(subject).stream().map(Term::word).toList());
    private static final Option<Integer> NEIGHBOURS = Option.whole("neighbours", 1, 20)
            .offering(List.of(1, 2, 3, 4, 5))
            .byDefault(1)
            .labelled("policy.match.neighbours");
    private static final Option<Double> CALIPER = Option.number("caliper", 0.001, 100)
            .offering(List.of(0.05, 0.1, 0.2, 0.25, 0.5, 1.0))
            .byDefault(0.2)
            .labelled("policy.match.caliper")
            .explained("policy.match.caliper-tip");
    private static final Option<Boolean> REPLACE = Option.flag("replace").labelled("policy.match.replace");

    @Override
    public String verb() {
        return "match";
    }

    @Override
    public Text label() {
        return Text.of("policy.match.label");
    }

    @Override
    public Text about() {
        return Text.of("policy.match.about");
    }

    @Override
    public HelpTopic help() {
        return new HelpTopic("policy.match.help");
    }

    @Override
    public List<Citation> sources() {
        return List.of(
                new Citation("Rosenbaum & Rubin", 1983),
                new Citation("Heckman, Ichimura & Todd", 1997),
                new Citation("Austin", 2011));
    }

    @Override
    public String example() {
        return "match x z";
    }

    @Override
    public List<Input> inputs() {
        return List.of(SERIES);
    }

    @Override
    public List<Option<?>> settings() {
        return List.of(NEIGHBOURS, CALIPER, REPLACE, Significance.LEVEL);
    }

    @Override
    public boolean needsDates() {
        return false;
    }

    private static List<Term> controls(Subject subject) {
        return subject.spec().terms().slopes().stream().skip(1).toList();
    }

    /** The controls, the outcome, and then the other series. */
    private static List<String> candidates(Subject subject) {
        Set<String> treatment = subject.spec().terms().slopes().get(0).seriesNames();
        return Stream.of(
                        controls(subject).stream().map(Term::word),
                        Stream.of(subject.spec().terms().dependent().word()),
                        subject.current().series().stream()
                                .filter(Series.Numbers.class::isInstance)
                                .map(Series::name)
                                .filter(name -> !treatment.contains(Names.fold(name))))
                .flatMap(part -> part)
                .distinct()
                .toList();
    }

    @Override
    public PolicyReport view(PolicyStudy study, Request request) {
        Options options = request.call().options();
        Neighbours neighbours = new Neighbours(options.value(NEIGHBOURS), options.value(CALIPER), options.has(REPLACE));
        List<Term> terms = request.answers().to(SERIES).map(Term::parseList).orElseGet(() -> controls(study.subject()));
        if (terms.isEmpty()) {
            throw UserError.of("policy.match.no-series");
        }
        return new MatchingReport(
                study,
                Matching.of(study.subject(), study.design(), terms, neighbours),
                neighbours,
                spec -> ModelSyntax.standalone(spec).text());
    }
}
