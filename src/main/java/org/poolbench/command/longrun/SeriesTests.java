package org.poolbench.command.longrun;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.poolbench.command.Commands;
import org.poolbench.command.Results;
import org.poolbench.command.Significance;
import org.poolbench.document.Block;
import org.poolbench.estimate.Estimators;
import org.poolbench.estimate.linear.FirstDifferences;
import org.poolbench.estimate.linear.PooledLeastSquares;
import org.poolbench.expr.Term;
import org.poolbench.inference.Subject;
import org.poolbench.inference.guide.LongRoad;
import org.poolbench.inference.residual.Dependence;
import org.poolbench.message.Attempt;
import org.poolbench.message.Progress;
import org.poolbench.message.Text;
import org.poolbench.model.EffectSpec;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Trait;
import org.poolbench.panel.Panel;
import org.poolbench.syntax.Statement;
import org.poolbench.workfile.Equation;
import org.poolbench.workfile.Workspace;

/** The tests on series that go with a model. */
public final class SeriesTests {
    private SeriesTests() {}

    /** Those that Which model? has run, to be opened in full. */
    public static List<Block.Offer> offers(LongRoad road, String pool) {
        return Stream.concat(
                        Stream.of(new Block.Offer(
                                Text.of("guide.long.open-roots"),
                                UnitRootCommand.usual(road.dependent(), road.terms())
                                        .on(pool)
                                        .text())),
                        road
                                .cointegration()
                                .filter(tested -> tested.attempt().result().isPresent())
                                .stream()
                                .map(tested -> new Block.Offer(
                                        Text.of("guide.long.open-cointegration"),
                                        new CointegrationCommand()
                                                .of(tested.kind(), tested.terms())
                                                .on(pool)
                                                .text())))
                .toList();
    }

    /** Whether a chapter on this equation has them unless it is told otherwise. */
    public static boolean belongTo(Equation equation, Workspace workspace) {
        return restsOnThem(equation) || !listed(equation, workspace).isEmpty();
    }

    private static boolean restsOnThem(Equation equation) {
        return equation.spec().method().is(Trait.LONG_RUN)
                || (equation.spec().method().equals(new FirstDifferences()) && LongRoad.suits(equation.estimate()));
    }

    /** Those that were run on the equation's series, with the usual ones of any kind that it rests on and lacks. */
    public static List<Statement> forChapter(Equation equation, Workspace workspace, double level, Progress progress) {
        List<Statement> listed = listed(equation, workspace);
        Stream<Statement> usual = listed.isEmpty() || restsOnThem(equation)
                ? usual(equation, workspace.panel(), level, progress)
                : Stream.empty();
        return Stream.concat(
                        listed.stream(), usual.filter(test -> listed.stream().noneMatch(other -> covers(other, test))))
                .sorted(Comparator.comparingInt(test -> Commands.ALL.indexOf(Commands.of(test))))
                .toList();
    }

    /** Unit-root tests with the same options become one, which has the differences too. */
    private static List<Statement> listed(Equation equation, Workspace workspace) {
        Set<String> own = Term.namesIn(Term.write(series(equation.spec())));
        Map<String, Statement> merged = new LinkedHashMap<>();
        for (Statement test : Results.trusted(workspace.results())) {
            if (Commands.of(test) instanceof SeriesTest command
                    && concerns(command, Term.namesIn(test.arguments()), own)) {
                Statement plain =
                        test.on("").without(UnitRootCommand.DIFFERENCES).without(Significance.LEVEL);
                merged.merge(
                        command instanceof UnitRootCommand
                                ? plain.withArguments("").text()
                                : plain.text(),
                        plain,
                        (first, next) -> first.withArguments(first.arguments() + " " + next.arguments()));
            }
        }
        return List.copyOf(merged.values());
    }

    private static List<Term> series(ModelSpec spec) {
        return spec.terms().allCommon().dependentAndSlopes();
    }

    private static Stream<Statement> usual(Equation equation, Panel panel, double level, Progress progress) {
        ModelSpec within = ModelSpec.of(
                        new PooledLeastSquares(), equation.spec().terms().allCommon())
                .with(EffectSpec.UNIT_FIXED)
                .with(equation.spec().sample());
        Optional<LongRoad> road = Attempt.of(() -> LongRoad.of(
                        panel,
                        within,
                        new Dependence()
                                .run(new Subject(panel, Estimators.estimate(panel, within)), "")
                                .rejectsAt(level),
                        level,
                        progress))
                .result()
                .flatMap(found -> found);
        Optional<List<Term>> related = road.flatMap(LongRoad::cointegration)
                .map(LongRoad.Tested::terms)
                .or(() -> Optional.of(series(within))
                        .filter(any -> equation.spec().method().is(Trait.LONG_RUN)
                                && road.filter(found -> found.series().get(0).is(0))
                                        .isEmpty()));
        return Stream.concat(
                road.stream().map(found -> UnitRootCommand.usual(found.dependent(), found.terms())),
                related.stream().map(terms -> new CointegrationCommand().with(Term.write(terms))));
    }

    private static boolean covers(Statement listed, Statement usual) {
        return Commands.of(listed).getClass() == Commands.of(usual).getClass()
                && Term.namesIn(listed.arguments()).containsAll(Term.namesIn(usual.arguments()));
    }

    /** A relation with other regressors is that of another equation. */
    private static boolean concerns(SeriesTest test, Set<String> tested, Set<String> own) {
        return test instanceof CointegrationCommand ? own.containsAll(tested) : !Collections.disjoint(own, tested);
    }
}
