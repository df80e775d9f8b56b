package org.poolbench.command.post;

import java.util.List;
import java.util.Optional;
import org.poolbench.command.Outcome;
import org.poolbench.command.Significance;
import org.poolbench.document.paper.Part;
import org.poolbench.inference.post.MarginalEffect;
import org.poolbench.inference.post.Variables;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Question;
import org.poolbench.message.Text;
import org.poolbench.option.Option;
import org.poolbench.report.post.MarginsReport;
import org.poolbench.report.post.MarginsSection;
import org.poolbench.result.Estimate;

/** The marginal effect of a variable, perhaps over the values of another. */
public record Margins() implements Analysis {
    private static final Input.Pick VARIABLE =
            Input.Pick.of("post.margins.variable", (subject, earlier) -> Variables.moving(subject));
    private static final Input.Pick MODERATOR = Input.Pick.of(
                    "post.margins.moderator", (subject, earlier) -> Variables.moderators(subject, earlier.get(0)))
            .after("@by")
            .optional("post.margins.no-moderator");

    @Override
    public String verb() {
        return "margins";
    }

    @Override
    public Optional<Question> question() {
        return Optional.of(Question.MEANING);
    }

    @Override
    public Text label() {
        return Text.of("post.margins.label");
    }

    @Override
    public Text about() {
        return Text.of("post.margins.about");
    }

    @Override
    public String example() {
        return "margins x @by z";
    }

    @Override
    public HelpTopic help() {
        return new HelpTopic("post.margins.help");
    }

    @Override
    public List<Citation> sources() {
        return List.of(
                new Citation("Johnson & Neyman", 1936),
                new Citation("Fieller", 1954),
                new Citation("Brambor, Clark & Golder", 2006));
    }

    @Override
    public List<Input> inputs() {
        return List.of(VARIABLE, MODERATOR);
    }

    @Override
    public List<Option<?>> settings() {
        return List.of(Significance.LEVEL);
    }

    @Override
    public Optional<Text> objection(Estimate estimate) {
        return Optional.of(Text.of("post.margins.no-regressors")).filter(reason -> !Variables.anyIn(estimate.spec()));
    }

    @Override
    public Outcome analyse(Request request) {
        return request.showing(
                MarginsReport.of(request.equation().name(), request.equation().estimate(), effect(request)));
    }

    private static MarginalEffect effect(Request request) {
        return MarginalEffect.of(request.subject(), request.term(VARIABLE), request.find(MODERATOR), request.level());
    }

    @Override
    public Topic topic() {
        return Topic.MECHANISM;
    }

    @Override
    public List<Part> inChapter(Request request, String id) {
        return new MarginsSection(effect(request), request.equation().estimate(), request.names()).parts(id);
    }
}
