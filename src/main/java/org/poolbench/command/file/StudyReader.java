package org.poolbench.command.file;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.chapter.ChapterSection;
import org.poolbench.chapter.Study;
import org.poolbench.command.Call;
import org.poolbench.command.Commands;
import org.poolbench.command.Results;
import org.poolbench.command.Significance;
import org.poolbench.command.equation.TestCommand;
import org.poolbench.command.longrun.SeriesTest;
import org.poolbench.command.longrun.SeriesTests;
import org.poolbench.command.post.Analyses;
import org.poolbench.command.post.Analysis;
import org.poolbench.command.post.Request;
import org.poolbench.expr.Term;
import org.poolbench.message.Spelling;
import org.poolbench.message.UserError;
import org.poolbench.syntax.Statement;
import org.poolbench.workfile.Equation;
import org.poolbench.workfile.Workspace;

/** Gathers from a workspace what a chapter is written from. */
record StudyReader(Call call) {
    /** @param names none for all the equations */
    Study read(List<String> names) {
        Workspace workspace = call.workspace();
        Equation latest = workspace.equation("");
        List<Equation> listed = names.isEmpty()
                ? workspace.equations().stream()
                        .sorted(Comparator.comparing(Equation::name))
                        .toList()
                : names.stream().map(workspace::equation).distinct().toList();
        Equation main = call.options()
                .get(WriteUpCommand.MAIN)
                .or(() -> Optional.of(call.statement().target()).filter(target -> !target.isEmpty()))
                .map(workspace::equation)
                .orElse(names.isEmpty() ? latest : listed.get(listed.size() - 1));
        Optional<Term> focus = focus(main);
        return new Study(
                Stream.concat(listed.stream(), Stream.of(main)).distinct().toList(),
                main,
                focus,
                call.panel(),
                workspace.log(),
                call.options().value(Significance.LEVEL),
                Results.trusted(main.tests()).stream()
                        .flatMap(test ->
                                TestCommand.testOf(test)
                                        .map(found -> new Study.AskedTest(found, test.arguments()))
                                        .stream())
                        .toList(),
                analyses(main, focus),
                () -> seriesTests(main),
                call.environment().progress());
    }

    private Optional<Term> focus(Equation main) {
        List<Term> candidates = Study.candidatesForFocus(main.spec());
        return call.options()
                .get(WriteUpCommand.FOCUS)
                .map(Term::parse)
                .map(wanted -> candidates.stream()
                        .filter(wanted::isSameAs)
                        .findFirst()
                        .orElseThrow(() -> UserError.of(
                                        "writeup.no-such-focus",
                                        wanted.key(),
                                        main.name(),
                                        Spelling.suggestion(
                                                wanted.key(),
                                                candidates.stream()
                                                        .map(Term::key)
                                                        .toList()))
                                .at(wanted.text())))
                .or(() -> candidates.stream().findFirst());
    }

    /** Those that the equation remembers, and any others that every chapter has, in the order of their list. */
    private List<Study.Analysed> analyses(Equation main, Optional<Term> focus) {
        List<Statement> remembered = Analyses.of(main);
        Stream<Statement> usual = Analyses.ALL.stream()
                .filter(analysis -> analysis.objection(main.estimate()).isEmpty())
                .flatMap(analysis -> analysis.inEveryChapter(main.estimate(), focus).stream())
                .map(statement -> statement.on(main.name()))
                .filter(statement -> remembered.stream().noneMatch(other -> Results.areSame(other, statement)));
        List<Statement> all = Stream.concat(usual, remembered.stream())
                .sorted(Comparator.comparingInt(statement -> Analyses.ALL.indexOf((Analysis) Commands.of(statement))))
                .toList();
        return IntStream.range(0, all.size())
                .mapToObj(i -> analysed(all.get(i), "analysis" + (i + 1)))
                .toList();
    }

    private Study.Analysed analysed(Statement statement, String id) {
        Analysis analysis = (Analysis) Commands.of(statement);
        Statement atLevel = analysis.options().contains(Significance.LEVEL)
                ? Significance.at(call.options().value(Significance.LEVEL), statement)
                : statement;
        ChapterSection section = switch (analysis.topic()) {
            case TREATMENT -> ChapterSection.TREATMENT;
            case ROBUSTNESS -> ChapterSection.ROBUSTNESS;
            case SUBGROUPS -> ChapterSection.SUBGROUPS;
            case MECHANISM -> ChapterSection.MECHANISM;
        };
        return new Study.Analysed(
                section,
                analysis.label(),
                analysis.sources(),
                () -> analysis.inChapter(Request.of(analysis, call.as(atLevel)), id));
    }

    /** Each on the equation's own sample. */
    private List<Study.Analysed> seriesTests(Equation main) {
        double level = call.options().value(Significance.LEVEL);
        Call onSample = new Call(
                call.command(),
                call.statement(),
                call.options(),
                call.workspace().with(main.spec().sample()),
                call.environment(),
                Optional.empty());
        List<Statement> all = SeriesTests.forChapter(
                main, call.workspace(), level, call.environment().progress());
        return IntStream.range(0, all.size())
                .mapToObj(i -> {
                    SeriesTest test = (SeriesTest) Commands.of(all.get(i));
                    return new Study.Analysed(
                            ChapterSection.SERIES,
                            test.label(),
                            test.sources(),
                            () -> test.inChapter(onSample.as(Significance.at(level, all.get(i))), "series" + (i + 1)));
                })
                .toList();
    }
}
