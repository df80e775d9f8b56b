package org.poolbench.report.longrun;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.poolbench.document.Block;
import org.poolbench.document.Digits;
import org.poolbench.document.Value;
import org.poolbench.document.paper.Part;
import org.poolbench.document.paper.Sentence;
import org.poolbench.expr.Term;
import org.poolbench.inference.Finding;
import org.poolbench.inference.cointegration.Cointegration;
import org.poolbench.message.Attempt;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.Dimension;
import org.poolbench.report.TestReport;
import org.poolbench.report.post.PaperTables;
import org.poolbench.report.words.TermNames;
import org.poolbench.result.Diagnostic;

/** The tests of cointegration in one table of a chapter, with what they say together. */
public record CointegrationSection(
        List<Term> terms, Map<Cointegration.Kind, Attempt<Finding>> attempts, double level, TermNames names) {
    /** Refuses if no test could be run. */
    public List<Part> parts(String id) {
        Map<Cointegration.Kind, Finding> found = new EnumMap<>(Cointegration.Kind.class);
        attempts.forEach((kind, attempt) -> attempt.result().ifPresent(finding -> found.put(kind, finding)));
        if (found.isEmpty()) {
            throw new UserError(attempts.values().iterator().next().refusal().orElseThrow());
        }
        List<List<Value>> rows = new ArrayList<>();
        Set<Integer> rules = new HashSet<>();
        found.forEach((kind, finding) -> {
            rules.add(rows.size());
            rows.addAll(rows(kind, finding));
        });
        rules.remove(0);
        Part.Table table = new Part.Table(
                id,
                Text.of("coint.label"),
                new Block.Table(
                        List.of(
                                Value.key("test.test"),
                                Value.empty(),
                                Value.key("test.statistic"),
                                Value.key("coint.chapter.p")),
                        rows,
                        rules,
                        false),
                Text.of("coint.chapter.note"));
        return List.of(
                PaperTables.prose(
                        Sentence.pointing(
                                table,
                                "coint.chapter.pointer",
                                names.inProse(terms.get(0).key()),
                                PaperTables.series(terms.stream()
                                        .skip(1)
                                        .map(term -> names.inProse(term.key()))
                                        .toList())),
                        verdicts(found)),
                table);
    }

    /** Kao's textbook p-value is left out, as the others have none. */
    private static List<List<Value>> rows(Cointegration.Kind kind, Finding finding) {
        Diagnostic decisive = finding.decisive().orElseThrow();
        List<Diagnostic> shown = decisive.isBootstrapped()
                ? List.of(new Diagnostic(decisive.key(), finding.rows().get(0).name(), decisive.statistic()))
                : finding.rows();
        return shown.stream()
                .map(row -> List.of(
                        row.equals(shown.get(0)) ? Value.key(kind.labelKey()) : Value.empty(),
                        Value.of(row.name()),
                        Value.of(row.statistic().value(), Digits.PAPER_FIXED),
                        Value.of(row.statistic().p(), Digits.PAPER_FIXED)))
                .toList();
    }

    private List<Text> verdicts(Map<Cointegration.Kind, Finding> found) {
        List<Text> sentences = new ArrayList<>();
        for (boolean rejects : List.of(true, false)) {
            List<Text> tests = found.entrySet().stream()
                    .filter(test -> test.getValue().rejectsAt(level) == rejects)
                    .map(test -> Text.of(
                            "coint.chapter.test",
                            Text.of(test.getKey().labelKey()),
                            TestReport.probability(test.getValue()
                                            .decisive()
                                            .orElseThrow()
                                            .statistic()
                                            .p())
                                    .replace(' ', '\u00A0')))
                    .toList();
            if (!tests.isEmpty()) {
                sentences.add(Text.of(
                        rejects ? "coint.chapter.rejected-by" : "coint.chapter.kept-by",
                        TestReport.percent(level),
                        PaperTables.series(tests)));
            }
        }
        long rejecting = found.values().stream()
                .filter(finding -> finding.rejectsAt(level))
                .count();
        sentences.add(Text.of(
                rejecting == found.size()
                        ? "coint.chapter.all"
                        : rejecting == 0 ? "coint.chapter.none" : "coint.chapter.mixed",
                names.plural(Dimension.UNIT)));
        return sentences;
    }
}
