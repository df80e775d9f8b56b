package org.poolbench.chapter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.document.Block;
import org.poolbench.document.Digits;
import org.poolbench.document.Value;
import org.poolbench.document.paper.Part;
import org.poolbench.document.paper.Sentence;
import org.poolbench.estimate.Account;
import org.poolbench.estimate.Estimators;
import org.poolbench.inference.Departure;
import org.poolbench.inference.EquationTest;
import org.poolbench.inference.EquationTests;
import org.poolbench.inference.Finding;
import org.poolbench.inference.Telling;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.report.TestReport;
import org.poolbench.result.Diagnostic;

/** The tests that chose the model and those that check it, each group as a paragraph and a table. */
record TestSections(Draft draft) {
    List<Part> checks() {
        return Stream.concat(choice().stream(), diagnostics(EnumSet.of(Telling.Place.DIAGNOSTIC)).stream())
                .toList();
    }

    List<Part> assumptions() {
        return diagnostics(EnumSet.of(Telling.Place.DIAGNOSTIC, Telling.Place.CLASSICAL));
    }

    List<Part> choice() {
        return draft.isFirstToSay(Draft.Once.CHOICE)
                ? told(
                        "choice",
                        "chapter.choice-pointer",
                        "chapter.choice-caption",
                        run(EnumSet.of(Telling.Place.CHOICE), test -> test.group() == EquationTest.Group.EFFECTS))
                : List.of();
    }

    private List<Part> diagnostics(Set<Telling.Place> places) {
        return draft.isFirstToSay(Draft.Once.DIAGNOSTICS)
                ? Stream.concat(
                                own().stream(),
                                told(
                                        "diagnostics",
                                        "chapter.diagnostics-pointer",
                                        "chapter.diagnostics-caption",
                                        run(places, test -> test.group() != EquationTest.Group.EFFECTS))
                                        .stream())
                        .toList()
                : List.of();
    }

    /** The usual tests of these places, and those of a group that the user ran, in the order of the list. A form that the user ran replaces the usual one. */
    private List<ToldTest> run(Set<Telling.Place> places, Predicate<EquationTest> inGroup) {
        List<Study.AskedTest> asked = draft.study().tests().stream()
                .filter(one -> inGroup.test(one.test()))
                .toList();
        List<String> order =
                EquationTests.ALL.stream().map(EquationTest::command).toList();
        Set<List<Object>> seen = new HashSet<>();
        return Stream.concat(
                        asked.stream(),
                        EquationTests.ALL.stream()
                                .filter(test -> places.contains(test.telling().place()))
                                .map(test -> new Study.AskedTest(test, "")))
                .filter(one -> seen.add(
                        List.of(one.test().telling().name().orElse(one.test().label()), one.arguments())))
                .sorted(Comparator.comparingInt(one -> order.indexOf(one.test().command())))
                .flatMap(one ->
                        ToldTest.of(one, draft).filter(told -> asked.contains(one) || isWorthTelling(told)).stream())
                .toList();
    }

    /** A usual test that gives no verdict would only puzzle the reader, so the author is told why it is missing. */
    private boolean isWorthTelling(ToldTest told) {
        boolean worth = told.isDecided() || !told.hasStatistic();
        if (!worth) {
            draft.tell(Note.information(
                    "chapter.part-refused",
                    told.finding().title(),
                    told.finding().advice().otherwise()));
        }
        return worth;
    }

    private List<Part> told(String id, String pointerKey, String captionKey, List<ToldTest> tests) {
        tests.forEach(one -> one.advice().ifPresent(draft::tell));
        List<ToldTest> listed = tests.stream().filter(ToldTest::hasStatistic).toList();
        List<Part> parts = new ArrayList<>();
        if (!listed.isEmpty()) {
            Part.Table table = new Part.Table(
                    id,
                    Text.of(captionKey),
                    Block.Table.of(
                            Value.keys(
                                    "test.test",
                                    "test.null-hypothesis",
                                    "test.statistic",
                                    "test.df",
                                    "chapter.p-value",
                                    "chapter.decision"),
                            listed.stream().map(ToldTest::cells).toList()),
                    note(listed));
            parts.add(new Part.Prose(Stream.concat(
                            Stream.of(Sentence.pointing(
                                    table,
                                    pointerKey,
                                    TestReport.percent(draft.study().level()))),
                            sentences(listed).map(Sentence::of))
                    .toList()));
            parts.add(table);
        }
        tests.stream().filter(one -> !one.hasStatistic()).forEach(one -> parts.addAll(detail(one)));
        return parts;
    }

    /** Each verdict, with a consequence that several tests share said once, after the last of them. */
    private static Stream<Text> sentences(List<ToldTest> tests) {
        List<Optional<Text>> consequences =
                tests.stream().map(ToldTest::consequence).toList();
        return IntStream.range(0, tests.size()).boxed().flatMap(i -> {
            List<Text> faults = IntStream.range(0, tests.size())
                    .filter(j -> consequences.get(j).equals(consequences.get(i)))
                    .boxed()
                    .flatMap(j -> tests.get(j).test().telling().fault().stream())
                    .distinct()
                    .toList();
            return Stream.concat(
                    Stream.of(tests.get(i).verdict()),
                    consequences
                            .get(i)
                            .filter(any -> consequences.lastIndexOf(consequences.get(i)) == i)
                            .map(text -> text instanceof Text.Keyed keyed
                                            && keyed.arguments().isEmpty()
                                    ? Text.of(keyed.key(), Draft.listed(faults))
                                    : text)
                            .stream());
        });
    }

    private Text note(List<ToldTest> tests) {
        List<Text> sentences = new ArrayList<>(List.of(
                Text.of("chapter.tests-note", TestReport.percent(draft.study().level()))));
        if (tests.stream().anyMatch(ToldTest::isBootstrapped)) {
            sentences.add(Text.of("chapter.tests-note-bootstrap"));
        }
        if (tests.stream()
                .anyMatch(one -> one.finding().disputeAt(draft.study().level()).isPresent())) {
            sentences.add(Text.of("chapter.tests-note-disputed"));
        }
        Note ordinary = Departure.ORDINARY_ERRORS.note();
        BiConsumer<String, Predicate<Note>> mention = (key, applies) -> {
            List<Text> names = tests.stream()
                    .filter(one -> one.finding().notes().stream().anyMatch(applies))
                    .map(one -> draft.capitalised(one.name()))
                    .toList();
            if (!names.isEmpty()) {
                sentences.add(Text.of(key, Text.list(names)));
            }
        };
        mention.accept("chapter.tests-note-ordinary", ordinary::equals);
        mention.accept("chapter.tests-note-simpler", note -> Departure.isToldBy(note) && !note.equals(ordinary));
        return Text.sentences(sentences);
    }

    /** For a check that gives a figure for each regressor, and no statistic. */
    private List<Part> detail(ToldTest told) {
        return told.finding().exhibits().stream()
                .filter(Finding.Detail.class::isInstance)
                .map(Finding.Detail.class::cast)
                .limit(1)
                .<Part>flatMap(detail -> {
                    Part.Table table = new Part.Table(
                            detail.key(),
                            told.finding().title(),
                            Block.Table.of(
                                    Stream.concat(
                                                    Stream.of(detail.heading()),
                                                    detail.fields().stream().map(Finding.Detail.Field::name))
                                            .map(Value::of)
                                            .toList(),
                                    detail.rows().entrySet().stream()
                                            .map(row -> Stream.concat(
                                                            Stream.of(Value.of(draft.names()
                                                                    .inTable(row.getKey()))),
                                                            Arrays.stream(row.getValue())
                                                                    .mapToObj(number -> Value.of(number, Digits.PAPER)))
                                                    .toList())
                                            .toList()),
                            Text.EMPTY);
                    return Stream.of(
                            new Part.Prose(Stream.concat(
                                            told.consequence().stream().map(Sentence::of),
                                            Stream.of(Sentence.pointing(table, "chapter.detail-pointer")))
                                    .toList()),
                            table);
                })
                .toList();
    }

    /** What the estimator itself reports, such as tests of its instruments. */
    private List<Part> own() {
        Study study = draft.study();
        List<Diagnostic> tests = study.estimate().diagnostics().stream()
                .filter(test -> Double.isFinite(test.statistic().p()))
                .toList();
        List<Account.Check> checks = Estimators.of(study.spec())
                .account(study.spec())
                .map(Account::checks)
                .orElse(List.of());
        Function<Diagnostic, Optional<Account.Check>> checkOf = test -> checks.stream()
                .filter(check -> check.key().equals(test.key().replaceFirst("\\[.*", "")))
                .findFirst();
        List<Diagnostic> shown = tests.stream()
                .filter(test -> !test.key().contains("[") || checkOf.apply(test).isPresent())
                .toList();
        if (shown.isEmpty()) {
            return List.of();
        }
        Part.Table table = new Part.Table(
                "specification",
                Text.of("chapter.own-caption"),
                Block.Table.of(
                        Value.keys("test.test", "test.statistic", "test.df", "chapter.p-value"),
                        shown.stream()
                                .map(test -> Stream.concat(
                                                Stream.of(Value.of(test.name())),
                                                ToldTest.figures(test.statistic(), "").stream())
                                        .toList())
                                .toList()),
                Text.EMPTY);
        Stream<Sentence> verdicts = shown.stream()
                .flatMap(test -> checkOf
                        .apply(test)
                        .map(check -> Sentence.of(
                                check.sentence().keyFor(test.statistic(), study.level()),
                                ToldTest.inBrackets(test.statistic())))
                        .stream());
        return List.of(
                new Part.Prose(Stream.concat(Stream.of(Sentence.pointing(table, "chapter.own-pointer")), verdicts)
                        .toList()),
                table);
    }
}
