package org.poolbench.ui.help;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.poolbench.command.Commands;
import org.poolbench.command.post.Analyses;
import org.poolbench.command.post.Analysis;
import org.poolbench.estimate.Estimator;
import org.poolbench.estimate.Estimators;
import org.poolbench.estimate.linear.Between;
import org.poolbench.estimate.linear.FirstDifferences;
import org.poolbench.estimate.linear.PooledLeastSquares;
import org.poolbench.inference.EquationTest;
import org.poolbench.inference.EquationTests;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;

/** The pages of the help: those on the pool dialog, and then whichever the estimators, tests and commands declare. */
public final class HelpTopics {

    public static final HelpTopic EXPRESSIONS = new HelpTopic("help.expressions");
    public static final HelpTopic ERRORS = new HelpTopic("help.errors");
    public static final HelpTopic PROGRAMS = new HelpTopic("help.programs");
    public static final HelpTopic GUIDE = new HelpTopic("guide.help");

    private HelpTopics() {}

    /** The sources of the methods that a page explains, oldest first. */
    static List<Citation> sources(HelpTopic topic) {
        return Stream.of(
                        Estimators.ALL.stream()
                                .filter(estimator -> estimator.help().equals(topic))
                                .map(Estimator::sources),
                        EquationTests.ALL.stream()
                                .filter(test -> test.help().equals(topic))
                                .map(EquationTest::sources),
                        Analyses.ALL.stream()
                                .filter(analysis -> analysis.help().equals(topic))
                                .map(Analysis::sources))
                .flatMap(part -> part)
                .flatMap(List::stream)
                .distinct()
                .sorted(Comparator.comparingInt(Citation::year))
                .toList();
    }

    public static List<HelpTopic> all() {
        return Stream.of(
                        Stream.of(
                                new HelpTopic("help.importing"),
                                EXPRESSIONS,
                                PooledLeastSquares.POOLED,
                                PooledLeastSquares.FIXED,
                                PooledLeastSquares.RANDOM,
                                new Between().help(),
                                new FirstDifferences().help(),
                                PooledLeastSquares.WEIGHTS,
                                ERRORS),
                        Estimators.ALL.stream().map(Estimator::help),
                        Stream.of(GUIDE),
                        EquationTests.ALL.stream().map(EquationTest::help),
                        Commands.ALL.stream().flatMap(command -> command.tab().help().stream()),
                        Stream.of(PROGRAMS))
                .flatMap(part -> part)
                .distinct()
                .toList();
    }
}
