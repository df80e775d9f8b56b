package org.poolbench.command.post;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poolbench.command.Outcome;
import org.poolbench.command.Significance;
import org.poolbench.document.paper.Part;
import org.poolbench.expr.Term;
import org.poolbench.inference.Subject;
import org.poolbench.inference.post.Mediation;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Text;
import org.poolbench.model.Resampling;
import org.poolbench.model.Terms;
import org.poolbench.option.Option;
import org.poolbench.panel.Names;
import org.poolbench.panel.Series;
import org.poolbench.report.post.MediationReport;
import org.poolbench.report.post.MediationSection;
import org.poolbench.result.Estimate;

/** Splits a regressor's coefficient into the part that runs through a mediator and the rest. */
public record Mediate() implements Analysis {
    private static final Input.Pick CAUSE = Input.Pick.of(
            "post.mediate.variable",
            (subject, earlier) ->
                    Mediation.causes(subject.spec()).stream().map(Term::word).toList());
    private static final Input.Pick MEDIATOR = Input.Pick.of("post.mediate.mediator", Mediate::mediators);

    /** The other regressors, and then the series that the equation does not read. */
    private static List<String> mediators(Subject subject, List<Term> earlier) {
        Terms terms = subject.spec().terms();
        Set<String> read = Stream.concat(Stream.of(terms.dependent()), terms.regressors())
                .flatMap(term -> term.seriesNames().stream())
                .collect(Collectors.toSet());
        return Stream.concat(
                        Mediation.causes(subject.spec()).stream()
                                .filter(term -> !term.isSameAs(earlier.get(0)))
                                .map(Term::word),
                        subject.current().series().stream()
                                .filter(Series.Numbers.class::isInstance)
                                .map(Series::name)
                                .filter(name -> !read.contains(Names.fold(name))))
                .toList();
    }

    @Override
    public String verb() {
        return "mediate";
    }

    @Override
    public Text label() {
        return Text.of("post.mediate.label");
    }

    @Override
    public Text about() {
        return Text.of("post.mediate.about");
    }

    @Override
    public String example() {
        return "mediate x m";
    }

    @Override
    public HelpTopic help() {
        return new HelpTopic("post.mediate.help");
    }

    @Override
    public List<Citation> sources() {
        return List.of(
                new Citation("Sobel", 1982),
                new Citation("Baron & Kenny", 1986),
                new Citation("Preacher & Hayes", 2004));
    }

    @Override
    public List<Input> inputs() {
        return List.of(CAUSE, MEDIATOR);
    }

    @Override
    public List<Option<?>> settings() {
        return List.of(Significance.LEVEL, Resampling.DRAWS, Resampling.SEED);
    }

    @Override
    public Optional<Text> objection(Estimate estimate) {
        return Mediation.objection(estimate);
    }

    @Override
    public Outcome analyse(Request request) {
        return request.showing(MediationReport.of(
                request.equation().name(),
                request.term(CAUSE).key(),
                request.term(MEDIATOR).key(),
                mediation(request)));
    }

    private static Mediation mediation(Request request) {
        return Mediation.of(
                request.subject(),
                request.term(CAUSE),
                request.term(MEDIATOR),
                Resampling.read(request.call().options()),
                request.level());
    }

    @Override
    public List<Part> inChapter(Request request, String id) {
        return new MediationSection(
                        mediation(request),
                        request.term(CAUSE).key(),
                        request.term(MEDIATOR).key(),
                        request.names())
                .parts(id);
    }

    @Override
    public Topic topic() {
        return Topic.MECHANISM;
    }
}
