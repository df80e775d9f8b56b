package org.poolbench.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.poolbench.document.Block;
import org.poolbench.document.Data;
import org.poolbench.document.Report;
import org.poolbench.document.Value;
import org.poolbench.inference.Departure;
import org.poolbench.inference.Diagnosis;
import org.poolbench.inference.EquationTest;
import org.poolbench.inference.EquationTests;
import org.poolbench.inference.Finding;
import org.poolbench.message.Text;
import org.poolbench.result.Diagnostic;

/** All the tests of an equation in one table, followed by what they advise. */
public final class DiagnosisReport {
    private DiagnosisReport() {}

    public static Report of(String equation, Diagnosis diagnosis, double level) {
        Text summary = summary(diagnosis, level);
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Paragraph(
                        rejectsAny(diagnosis, level)
                                ? Text.sentences(summary, Text.of("test.diagnose.see-below"))
                                : summary,
                        Block.Paragraph.Tone.VERDICT),
                table(diagnosis, level),
                Block.Paragraph.note("test.diagnose.details")));
        blocks.addAll(section(
                "test.diagnose.advice",
                diagnosis,
                entry -> entry
                        .outcome()
                        .result()
                        .filter(found -> found.rows().isEmpty()
                                || found.rejectsAt(level)
                                || found.disputeAt(level).isPresent())
                        .map(found -> advice(found, level))
                        .stream()));
        blocks.addAll(section(
                "test.diagnose.undecided",
                diagnosis,
                entry -> entry
                        .outcome()
                        .refusal()
                        .map(Block.Paragraph::of)
                        .or(() -> entry.outcome()
                                .result()
                                .filter(found -> !found.rows().isEmpty()
                                        && found.decisive().isEmpty())
                                .map(found -> advice(found, level)))
                        .stream()));
        blocks.addAll(section(
                "test.diagnose.departures",
                diagnosis,
                entry -> entry.outcome().result().stream()
                        .flatMap(found -> found.notes().stream())
                        .filter(Departure::isToldBy)
                        .map(note -> Block.Paragraph.of(note.text()))));
        return new Report(
                Text.of("test.title", Text.of("test.diagnose.label"), equation),
                blocks,
                List.of(),
                () -> data(diagnosis, level).put("verdict", new Data.Sentence(summary)));
    }

    /** A test that the table already has is no next step. */
    private static Block.Paragraph advice(Finding finding, double level) {
        return Block.Paragraph.of(TestReport.advice(finding, level))
                .offering(finding.remediesAt(level).stream()
                        .filter(remedy -> EquationTests.ALL.stream()
                                .noneMatch(test -> test.command().equals(remedy.command())))
                        .toList());
    }

    private static Block.Table table(Diagnosis diagnosis, double level) {
        List<List<Value>> rows = new ArrayList<>();
        Set<Integer> rules = new HashSet<>();
        Text claim = Text.EMPTY;
        for (Diagnosis.Entry entry : diagnosis.entries()) {
            Optional<Finding> found =
                    entry.outcome().result().filter(finding -> !finding.rows().isEmpty());
            if (found.isPresent()) {
                boolean same = entry.test().claim().equals(claim);
                claim = entry.test().claim();
                if (!same && !rows.isEmpty()) {
                    rules.add(rows.size());
                }
                Diagnostic row =
                        found.get().decisive().orElse(found.get().rows().get(0));
                rows.add(Stream.of(
                                List.of(same ? Value.empty() : Value.of(claim)),
                                TestReport.cells(name(entry.test(), row), row.statistic()),
                                List.of(TestReport.outcome(found.get(), level)))
                        .flatMap(List::stream)
                        .toList());
            }
        }
        return new Block.Table(
                Value.keys(
                        "test.null-hypothesis",
                        "test.test",
                        "test.statistic",
                        "test.df",
                        "report.probability",
                        "guide.verdict"),
                rows,
                rules,
                false);
    }

    private static Text name(EquationTest test, Diagnostic row) {
        return row.isBootstrapped() ? Text.of("test.diagnose.bootstrapped", test.shortName()) : test.shortName();
    }

    private static boolean rejectsAny(Diagnosis diagnosis, double level) {
        return diagnosis.entries().stream()
                .flatMap(entry -> entry.outcome().result().stream())
                .anyMatch(found -> found.rejectsAt(level));
    }

    private static Text summary(Diagnosis diagnosis, double level) {
        List<Finding> decided = diagnosis.entries().stream()
                .flatMap(entry -> entry.outcome().result().stream())
                .filter(found -> found.decisive().isPresent())
                .toList();
        long disputed = decided.stream()
                .filter(found -> found.disputeAt(level).isPresent())
                .count();
        long rejected = decided.stream()
                .filter(found ->
                        found.rejectsAt(level) && found.disputeAt(level).isEmpty())
                .count();
        return Text.of("test.diagnose.summary", TestReport.percent(level), decided.size(), rejected, disputed);
    }

    /** Each sentence once, after the names of the tests that it comes from. */
    private static List<Block> section(
            String headingKey, Diagnosis diagnosis, Function<Diagnosis.Entry, Stream<Block.Paragraph>> sentences) {
        Map<Block.Paragraph, List<Text>> sources = new LinkedHashMap<>();
        diagnosis
                .entries()
                .forEach(entry -> sentences
                        .apply(entry)
                        .forEach(text -> sources.computeIfAbsent(text, absent -> new ArrayList<>())
                                .add(entry.test().shortName())));
        List<Block> blocks = new ArrayList<>();
        sources.forEach(
                (said, names) -> blocks.add(Block.Paragraph.of(Text.of("report.note-of", Text.list(names), said.text()))
                        .offering(said.remedies())));
        if (!blocks.isEmpty()) {
            blocks.add(0, Block.Heading.of(headingKey));
        }
        return blocks;
    }

    private static Data.Fields data(Diagnosis diagnosis, double level) {
        Map<String, Diagnostic> rows = new LinkedHashMap<>();
        Data.Fields verdicts = new Data.Fields();
        for (Diagnosis.Entry entry : diagnosis.entries()) {
            EquationTest test = entry.test();
            Data.Fields verdict = verdicts.child(test.command());
            entry.outcome()
                    .ifDoneOrElse(
                            found -> {
                                TestReport.putVerdict(verdict, found, level);
                                // The forms of Hausman's test share their keys, so the later ones go by their whole
                                // command.
                                boolean taken = found.rows().stream()
                                        .anyMatch(row -> rows.containsKey(test.verb() + "." + row.key()));
                                for (Diagnostic row : found.rows()) {
                                    String key = (taken ? test.command() : test.verb()) + "." + row.key();
                                    rows.put(key, new Diagnostic(key, row.name(), row.statistic()));
                                }
                            },
                            reason -> verdict.put("refusal", new Data.Sentence(reason)));
        }
        return new Data.Fields()
                .put("tests", TestReport.data(List.copyOf(rows.values())))
                .put("level", level)
                .put("verdicts", verdicts);
    }
}
