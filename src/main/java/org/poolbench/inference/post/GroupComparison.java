package org.poolbench.inference.post;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.poolbench.estimate.Estimators;
import org.poolbench.expr.Evaluator;
import org.poolbench.expr.Expr;
import org.poolbench.expr.Forms;
import org.poolbench.expr.Term;
import org.poolbench.inference.Subject;
import org.poolbench.message.Attempt;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.EffectKind;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Trait;
import org.poolbench.panel.RowGroups;
import org.poolbench.result.Coefficient;
import org.poolbench.result.CoefficientTable;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.Estimate;
import org.poolbench.result.Section;
import org.poolbench.result.TestStatistic;

/**
 * An equation estimated in each group of rows, with tests that its coefficients are equal across them.
 *
 * <p>Chow (1960), <i>Econometrica</i> 28; Clogg, Petkova and Haritou (1995), <i>American Journal of Sociology</i> 100.
 *
 * @param tests one for each common coefficient that every group has
 * @param joint of all the slopes that could be tested
 */
public record GroupComparison(List<Group> groups, List<Diagnostic> tests, Diagnostic joint, List<Note> notes) {
    public static final int MOST_GROUPS = 12;

    /** @param value that of the grouping expression */
    public record Group(String value, String name, Estimate estimate) {}

    public static GroupComparison of(Subject subject, Term by) {
        Refits refits = Refits.of(subject);
        List<Note> notes = new ArrayList<>();
        List<Group> groups = new ArrayList<>();
        List<int[]> samples = new ArrayList<>();
        List<int[]> used = new ArrayList<>();
        List<Text> failures = new ArrayList<>();
        split(refits, by, notes).forEach((value, rows) -> {
            Refits.Marked marked = refits.on(Arrays.stream(rows));
            Attempt.of(() -> marked.estimate(subject.spec(), subject.progress()))
                    .ifDoneOrElse(
                            estimate -> {
                                groups.add(new Group(value, name(by, value), estimate));
                                samples.add(rows);
                                used.add(Estimators.usedRows(marked.panel(), estimate)
                                        .rows());
                                estimate.notes().stream()
                                        .filter(note -> note.isWarning()
                                                && note.code() != Note.Code.ROWS_DROPPED
                                                && !subject.estimate().notes().contains(note))
                                        .forEach(note -> notes.add(Note.of(
                                                note.code(), "post.bygroup.in-group", name(by, value), note.text())));
                            },
                            reason -> failures.add(Text.of("post.bygroup.group-failed", name(by, value), reason)));
        });
        if (groups.size() < 2) {
            throw UserError.of("post.bygroup.too-few-estimated", failures.get(0));
        }
        failures.forEach(failure -> notes.add(new Note(Note.Code.ROWS_DROPPED, failure)));
        List<CoefficientTable> tables =
                groups.stream().map(group -> group.estimate().coefficients()).toList();
        List<Coefficient> compared = compared(subject.spec(), tables);
        List<String> keys = compared.stream().map(Coefficient::key).toList();
        GroupedEstimates separate = GroupedEstimates.separate(tables, keys);
        List<GroupJackknife> jackknives = GroupJackknife.neededFor(subject.spec(), refits.panel(), used);
        List<GroupedEstimates> ways = jackknives.isEmpty()
                ? List.of(separate)
                : jackknives.stream()
                        .map(jackknife -> jackknife.of(refits, samples, used, separate.estimates(), keys))
                        .toList();
        notes.add(
                jackknives.isEmpty()
                        ? Note.information("post.bygroup.own-errors")
                        : Note.information(
                                subject.spec().method().is(Trait.QUANTILE)
                                        ? "post.bygroup.halves"
                                        : jackknives.size() == 1
                                                ? "post.bygroup.jackknife"
                                                : "post.bygroup.two-jackknives",
                                Text.list(jackknives.stream()
                                        .map(GroupJackknife::name)
                                        .toList())));
        if (subject.spec().method().is(Trait.LATENT) && !subject.spec().method().is(Trait.CENSORED)) {
            notes.add(Note.of(Note.Code.UNRELIABLE, "post.bygroup.latent-scale"));
        }
        if (subject.estimate().sections(Section.Place.MAIN).size() > 1) {
            notes.add(Note.information(
                    "post.analysis.first-table",
                    subject.estimate().sections().get(0).title()));
        }
        return new GroupComparison(
                groups,
                IntStream.range(0, keys.size())
                        .mapToObj(j -> new Diagnostic(
                                keys.get(j),
                                compared.get(j).role() == Coefficient.Role.CONSTANT
                                        ? Text.of("report.constant")
                                        : Text.literal(keys.get(j)),
                                weakest(ways, j)))
                        .toList(),
                Diagnostic.of(
                        "allSlopes",
                        "post.bygroup.all-slopes",
                        weakest(
                                ways,
                                IntStream.range(0, keys.size())
                                        .filter(j -> compared.get(j).role() == Coefficient.Role.SLOPE
                                                && ways.stream().allMatch(way -> way.isTestable(j)))
                                        .toArray())),
                notes);
    }

    /** The groups of a comparison are named by what holds in them. */
    private static String name(Term by, String value) {
        return by.expr() instanceof Expr.Binary binary && binary.operator().isComparison()
                ? Forms.text(binary.left()) + " "
                        + (value.equals("0") ? binary.operator().opposite() : binary.operator()).symbol() + " "
                        + Forms.text(binary.right())
                : by.key() + " = " + value;
    }

    /** With two ways of clustering, the one that gives less evidence. NaN sorts last. */
    private static TestStatistic weakest(List<GroupedEstimates> ways, int... coefficients) {
        return ways.stream()
                .map(way -> way.equality(coefficients))
                .max(Comparator.comparingDouble(TestStatistic::p))
                .orElseThrow();
    }

    /** Beside fixed effects the constant is only their mean, and period dummies that a method lists are effects too. */
    private static List<Coefficient> compared(ModelSpec spec, List<CoefficientTable> tables) {
        boolean fixed = spec.effects().has(EffectKind.FIXED) || spec.roles().absorbs();
        List<Positions> positions = tables.stream().map(Positions::new).toList();
        Set<String> typed = spec.fittedTerms().common().stream().map(Term::key).collect(Collectors.toSet());
        List<Coefficient> compared = tables.get(0).rows().stream()
                .filter(row -> typed.contains(row.key())
                        && !(fixed && row.role() == Coefficient.Role.CONSTANT)
                        && positions.stream().allMatch(own -> own.of(row.key()).isPresent()))
                .toList();
        if (compared.isEmpty()) {
            throw UserError.of("post.bygroup.nothing-shared");
        }
        return compared;
    }

    /** The rows of the sample for each value that the rows used have, in order. */
    private static Map<String, int[]> split(Refits refits, Term by, List<Note> notes) {
        Evaluator evaluator = new Evaluator(refits.panel());
        int[] groupOf = evaluator.groups(by.expr()).groupOf();
        int[] used =
                Estimators.usedRows(refits.panel(), refits.subject().estimate()).rows();
        Map<Integer, Integer> firstRows = new HashMap<>();
        Arrays.stream(used)
                .filter(row -> groupOf[row] != RowGroups.NONE)
                .forEach(row -> firstRows.putIfAbsent(groupOf[row], row));
        if (firstRows.size() < 2) {
            throw UserError.of("post.bygroup.one-group", by.key()).at(by.text());
        }
        if (firstRows.size() > MOST_GROUPS) {
            throw UserError.of("post.bygroup.too-many", by.key(), firstRows.size(), MOST_GROUPS)
                    .at(by.text());
        }
        long missing = Arrays.stream(used)
                .filter(row -> groupOf[row] == RowGroups.NONE)
                .count();
        if (missing > 0) {
            notes.add(Note.of(Note.Code.ROWS_DROPPED, "post.bygroup.rows-dropped", missing, used.length, by.key()));
        }
        String[] names = evaluator.asText(by.expr());
        Comparator<Integer> order = Comparator.comparing(row -> names[row]);
        if (evaluator.words(by.expr()).isEmpty()) {
            double[] values = evaluator.numbers(by.expr()).values();
            order = Comparator.comparingDouble(row -> values[row]);
        }
        int[] sample = refits.sample();
        Map<String, int[]> groups = new LinkedHashMap<>();
        firstRows.values().stream()
                .sorted(order)
                .forEach(first -> groups.put(
                        names[first],
                        Arrays.stream(sample)
                                .filter(row -> groupOf[row] == groupOf[first])
                                .toArray()));
        return groups;
    }
}
