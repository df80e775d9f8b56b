package org.poolbench.command.post;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.poolbench.command.Call;
import org.poolbench.command.ChartOptions;
import org.poolbench.command.Command;
import org.poolbench.command.Outcome;
import org.poolbench.command.ResultTab;
import org.poolbench.command.Results;
import org.poolbench.document.paper.Part;
import org.poolbench.expr.Term;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Question;
import org.poolbench.message.Text;
import org.poolbench.model.ModelOptions;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.result.Estimate;
import org.poolbench.syntax.Statement;
import org.poolbench.workfile.Equation;

/**
 * An analysis of one equation, named in {@link Analyses}. Its command, menu entry, dialog, tab, help, refusals and place in a
 * workfile all follow from what it declares here. Implementations are values.
 */
public interface Analysis extends Command {
    Text label();

    /** The question that it answers, in one sentence. */
    Text about();

    /** A typical command, for one that is written wrongly. */
    String example();

    HelpTopic help();

    List<Citation> sources();

    /** What follows the verb, in order. */
    List<Input> inputs();

    /** Its own options. Those with a label get a control in its tab. */
    default List<Option<?>> settings() {
        return List.of();
    }

    /** Why it does not apply to an estimate. */
    default Optional<Text> objection(Estimate estimate) {
        return Optional.empty();
    }

    Outcome analyse(Request request);

    /** The questions under which a chapter gathers analyses. */
    enum Topic {
        TREATMENT,
        ROBUSTNESS,
        SUBGROUPS,
        MECHANISM
    }

    /** The command that a chapter runs unasked, if any.
     *
     * @param focus the regressor that the study is about */
    default Optional<Statement> inEveryChapter(Estimate estimate, Optional<Term> focus) {
        return Optional.empty();
    }

    /** Whether an equation's tab lists it at all. The menus always do. */
    default boolean isOfferedFor(Estimate estimate) {
        return true;
    }

    default Topic topic() {
        return Topic.ROBUSTNESS;
    }

    /**
     * What it adds to a chapter: prose that points to its tables and figures, with no heading.
     *
     * @param id starts the ids of those
     */
    default List<Part> inChapter(Request request, String id) {
        return List.of();
    }

    @Override
    default Kind kind() {
        return Kind.ANALYSES_EQUATION;
    }

    @Override
    default Optional<Question> question() {
        return Optional.of(
                switch (topic()) {
                    case TREATMENT -> Question.POLICY;
                    case ROBUSTNESS -> Question.ROBUSTNESS;
                    case SUBGROUPS -> Question.HETEROGENEITY;
                    case MECHANISM -> Question.MEANING;
                });
    }

    @Override
    default List<Option<?>> options() {
        return Stream.concat(
                        settings().stream(), Stream.of(ModelOptions.SAMPLE).filter(option -> asks(Input.Rows.class)))
                .toList();
    }

    @Override
    default ResultTab tab() {
        return ResultTab.named(label())
                .withFields(settings().stream()
                        .filter(option -> option.labelKey().isPresent())
                        .toArray(Option<?>[]::new))
                .withHelp(help());
    }

    private boolean asks(Class<? extends Input> type) {
        return inputs().stream().anyMatch(type::isInstance);
    }

    @Override
    default boolean onlyShows(Statement statement) {
        return !asks(Input.NewSeries.class) || statement.arguments().isEmpty();
    }

    /** It makes no series, and keeps to its rows when the sample changes. */
    @Override
    default Statement viewOf(Call call) {
        Statement view = onlyShows(call.statement())
                ? call.statement()
                : call.statement().withArguments("");
        return asks(Input.Rows.class) && !call.options().has(ModelOptions.SAMPLE)
                ? view.plus(Options.NONE.with(
                        ModelOptions.SAMPLE, call.workspace().sample().text()))
                : view;
    }

    /** The equation remembers the analysis, in place of the same one with other options. */
    @Override
    default Outcome run(Call call) {
        Request request = Request.of(this, call);
        Equation equation = request.equation();
        Outcome outcome = analyse(request);
        String remembered = ChartOptions.without(viewOf(call)).on("").text();
        return Outcome.of(
                outcome.workspace()
                        .updating(equation.withTests(Results.without(equation.tests(), remembered))
                                .tested(remembered)),
                outcome.output().orElseThrow());
    }
}
