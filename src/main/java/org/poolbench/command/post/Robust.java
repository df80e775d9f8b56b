package org.poolbench.command.post;

import java.util.List;
import java.util.Optional;
import org.poolbench.command.Outcome;
import org.poolbench.command.Significance;
import org.poolbench.document.paper.Part;
import org.poolbench.expr.Term;
import org.poolbench.inference.post.Robustness;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.option.Option;
import org.poolbench.report.post.RobustnessReport;
import org.poolbench.result.Estimate;
import org.poolbench.syntax.ModelSyntax;
import org.poolbench.syntax.Statement;

/** Refits an equation in the ways that an examiner would ask for, and follows one coefficient through them. */
public record Robust() implements Analysis {
    private static final Input.Pick VARIABLE = Input.Pick.of(
            "post.robust.variable",
            (subject, earlier) -> Robustness.candidates(subject.estimate()).stream()
                    .map(Term::word)
                    .toList());

    @Override
    public String verb() {
        return "robust";
    }

    @Override
    public Text label() {
        return Text.of("post.robust.label");
    }

    @Override
    public Text about() {
        return Text.of("post.robust.about");
    }

    @Override
    public String example() {
        return "robust x";
    }

    @Override
    public HelpTopic help() {
        return new HelpTopic("post.robust.help");
    }

    @Override
    public List<Citation> sources() {
        return List.of(new Citation("Leamer", 1983), new Citation("Lu & White", 2014));
    }

    @Override
    public List<Input> inputs() {
        return List.of(VARIABLE);
    }

    @Override
    public List<Option<?>> settings() {
        return List.of(Significance.LEVEL);
    }

    @Override
    public Optional<Text> objection(Estimate estimate) {
        return Optional.of(Text.of("post.analysis.needs-slopes"))
                .filter(reason -> Robustness.candidates(estimate).isEmpty());
    }

    private static RobustnessReport report(Request request) {
        Robustness found = Robustness.of(request.subject(), request.term(VARIABLE), request.level());
        if (found.others().isEmpty()) {
            throw UserError.of("post.robust.no-variants");
        }
        return new RobustnessReport(
                found, request.names(), request.call().environment().translator());
    }

    @Override
    public Outcome analyse(Request request) {
        return request.showing(report(request)
                .of(
                        request.equation().name(),
                        spec -> ModelSyntax.standalone(spec).text()));
    }

    @Override
    public List<Part> inChapter(Request request, String id) {
        return report(request).inChapter(id);
    }

    @Override
    public Optional<Statement> inEveryChapter(Estimate estimate, Optional<Term> focus) {
        return focus.map(term -> with(term.word()));
    }
}
