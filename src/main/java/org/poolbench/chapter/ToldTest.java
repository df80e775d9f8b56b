package org.poolbench.chapter;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.poolbench.document.Digits;
import org.poolbench.document.Value;
import org.poolbench.inference.EquationTest;
import org.poolbench.inference.EquationTests;
import org.poolbench.inference.Finding;
import org.poolbench.inference.Subject;
import org.poolbench.message.Attempt;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.report.TestReport;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.TestStatistic;

/** One test's finding, as a row of a table and as sentences. */
record ToldTest(EquationTest test, Finding finding, Draft draft) {
    /** Empty if the test does not apply. Where it gives no verdict, another form of the same name stands in. */
    static Optional<ToldTest> of(Study.AskedTest asked, Draft draft) {
        Subject subject = draft.study().subject();
        return Attempt.of(() -> asked.test().run(subject, asked.arguments()))
                .result()
                .map(found -> new ToldTest(asked.test(), found, draft))
                .map(told -> told.isDecided()
                        ? told
                        : EquationTests.withVerb(asked.test().verb()).stream()
                                .filter(other -> !other.equals(asked.test())
                                        && other.telling().name().isPresent()
                                        && other.telling()
                                                .name()
                                                .equals(asked.test().telling().name()))
                                .flatMap(other -> Attempt.of(
                                        () -> new ToldTest(other, other.run(subject, asked.arguments()), draft))
                                        .result()
                                        .stream())
                                .filter(ToldTest::isDecided)
                                .findFirst()
                                .orElse(told));
    }

    boolean isDecided() {
        return finding.decisive().isPresent();
    }

    boolean hasStatistic() {
        return !finding.rows().isEmpty();
    }

    private Diagnostic row() {
        return finding.decisive().orElseGet(() -> finding.rows().get(0));
    }

    boolean isBootstrapped() {
        return row().isBootstrapped();
    }

    Text name() {
        return test.telling().name().orElseGet(() -> row().name());
    }

    List<Value> cells() {
        Text claim =
                test.arguments() == EquationTest.Arguments.NONE && !test.claim().equals(Text.EMPTY)
                        ? test.claim()
                        : finding.nullHypothesis();
        return Stream.of(
                        Stream.of(Value.of(draft.capitalised(name())), Value.of(claim)),
                        figures(row().statistic(), isBootstrapped() ? "†" : "").stream(),
                        Stream.of(TestReport.outcome(finding, draft.study().level())))
                .flatMap(cells -> cells)
                .toList();
    }

    /** The statistic, its degrees of freedom and its p-value. */
    static List<Value> figures(TestStatistic statistic, String mark) {
        return List.of(
                Value.of(statistic.value(), Digits.PAPER),
                Value.literal(TestReport.degrees(statistic)),
                probability(statistic.p(), mark));
    }

    static Value probability(double p, String mark) {
        return new Value.Figure(Math.max(p, 0.001), Digits.PAPER_FIXED, p < 0.001 ? "<" : "", mark);
    }

    /** In brackets, such as "(F(9, 188) = 49.177, p < 0.001)". */
    static Text inBrackets(TestStatistic statistic) {
        String value = Digits.PAPER.format(statistic.value());
        String p = unbroken(TestReport.probability(statistic.p()));
        return Text.of(
                "chapter.figures",
                Double.isNaN(statistic.df())
                        ? Text.of("chapter.statistic-p", value, p)
                        : Text.literal(unbroken((Double.isNaN(statistic.df2()) ? "χ²(" : "F(")
                                        + TestReport.degrees(statistic) + ") = " + value)
                                + ", " + p));
    }

    Optional<Text> consequence() {
        return test.telling()
                .consequence()
                .of(draft.study().subject(), finding, draft.study().level());
    }

    Text verdict() {
        double level = draft.study().level();
        if (!isDecided()) {
            return Text.of("chapter.undecided", name());
        }
        Text cited = draft.cite(
                test.telling().cited().isEmpty()
                        ? test.sources()
                        : test.telling().cited());
        String p = unbroken(TestReport.probability(row().statistic().p()));
        Text figures = isBootstrapped()
                ? Text.of("chapter.figures", Text.of("chapter.bootstrap-p", p))
                : inBrackets(row().statistic());
        boolean rejects = finding.rejectsAt(level);
        return test.telling()
                .fault()
                .map(fault -> finding.disputeAt(level)
                        .map(rival -> Text.of(
                                isBootstrapped() ? "chapter.mixed" : "chapter.mixed-forms",
                                name(),
                                cited,
                                fault,
                                p,
                                unbroken(
                                        TestReport.probability(rival.statistic().p()))))
                        .orElse(Text.of(
                                rejects ? "chapter.finds" : "chapter.finds-none", name(), cited, fault, figures)))
                .orElse(Text.of(rejects ? "chapter.rejects" : "chapter.keeps", name(), cited, figures));
    }

    /** A line must not end inside "p = 0.03". */
    private static String unbroken(String formula) {
        return formula.replace(' ', '\u00A0');
    }

    /** For the author, where a diagnostic finds a fault that the equation could still answer. */
    Optional<Note> advice() {
        double level = draft.study().level();
        return Optional.of(Note.information("chapter.for-author", finding.title(), finding.adviceAt(level)))
                .filter(note -> test.group() == EquationTest.Group.DIAGNOSTICS
                        && finding.rejectsAt(level)
                        && !finding.remediesAt(level).isEmpty());
    }
}
