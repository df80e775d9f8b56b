package org.poolbench.command.post;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.command.Outcome;
import org.poolbench.command.Significance;
import org.poolbench.design.Grouping;
import org.poolbench.document.paper.Part;
import org.poolbench.expr.Syntax;
import org.poolbench.expr.Term;
import org.poolbench.inference.Subject;
import org.poolbench.inference.post.GroupComparison;
import org.poolbench.inference.post.Influence;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Text;
import org.poolbench.option.Option;
import org.poolbench.panel.Panel;
import org.poolbench.panel.Series;
import org.poolbench.report.post.GroupsReport;
import org.poolbench.report.post.GroupsSection;
import org.poolbench.result.Estimate;

/** Estimates an equation in each group of rows, and tests whether its coefficients differ. */
public record ByGroup() implements Analysis {
    private static final int MOST_DATES = 60;
    private static final Input.Pick GROUPS =
            Input.Pick.of("post.bygroup.groups", (subject, earlier) -> splits(subject));

    /** The series that have few values, the two halves of each other one, and before and after each date. */
    private static List<String> splits(Subject subject) {
        Panel panel = subject.current();
        Map<Boolean, List<Series>> few = panel.series().stream()
                .filter(series -> values(series) > 1)
                .collect(Collectors.partitioningBy(series -> values(series) <= GroupComparison.MOST_GROUPS));
        Grouping periods = subject.observations().periods();
        int step = 1 + periods.count() / MOST_DATES;
        return Stream.of(
                        few.getOrDefault(true, List.of()).stream().map(Series::name),
                        few.getOrDefault(false, List.of()).stream()
                                .filter(Series.Numbers.class::isInstance)
                                .map(series -> series.name() + ">@median(" + series.name() + ")"),
                        IntStream.iterate(2, period -> period < periods.count() - 1, period -> period + step)
                                .mapToObj(periods::name)
                                .map(name -> panel.index().periodName() + ">="
                                        + (name.matches("\\d+") ? name : Syntax.quote(name))))
                .flatMap(part -> part)
                .toList();
    }

    /** Counts no further than is needed to tell that they are many. */
    private static long values(Series series) {
        Stream<?> values = series instanceof Series.Numbers numbers
                ? Arrays.stream(numbers.values())
                        .filter(value -> !Double.isNaN(value))
                        .boxed()
                : Arrays.stream(((Series.Words) series).values()).filter(word -> !word.isEmpty());
        return values.distinct().limit(GroupComparison.MOST_GROUPS + 1).count();
    }

    @Override
    public String verb() {
        return "bygroup";
    }

    @Override
    public Text label() {
        return Text.of("post.bygroup.label");
    }

    @Override
    public Text about() {
        return Text.of("post.bygroup.about");
    }

    @Override
    public String example() {
        return "bygroup region";
    }

    @Override
    public HelpTopic help() {
        return new HelpTopic("post.bygroup.help");
    }

    @Override
    public List<Citation> sources() {
        return List.of(
                new Citation("Welch", 1947),
                new Citation("Krishnamoorthy & Yu", 2004),
                new Citation("MacKinnon, Nielsen & Webb", 2023));
    }

    @Override
    public List<Input> inputs() {
        return List.of(GROUPS);
    }

    @Override
    public List<Option<?>> settings() {
        return List.of(Significance.LEVEL);
    }

    @Override
    public Optional<Text> objection(Estimate estimate) {
        return Optional.of(Text.of("post.analysis.needs-slopes"))
                .filter(reason -> Influence.slopesOf(estimate).isEmpty());
    }

    @Override
    public Outcome analyse(Request request) {
        Term by = request.term(GROUPS);
        return request.showing(GroupsReport.of(
                request.equation().name(), by, GroupComparison.of(request.subject(), by), request.level()));
    }

    @Override
    public Topic topic() {
        return Topic.SUBGROUPS;
    }

    @Override
    public List<Part> inChapter(Request request, String id) {
        Term by = request.term(GROUPS);
        return new GroupsSection(GroupComparison.of(request.subject(), by), by, request.level(), request.names())
                .parts(id);
    }
}
