package org.poolbench.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poolbench.document.Block;
import org.poolbench.document.Digits;
import org.poolbench.document.Value;
import org.poolbench.message.Text;
import org.poolbench.model.CovarianceKind;
import org.poolbench.model.Dimension;
import org.poolbench.model.ErrorSpec;
import org.poolbench.model.Factor;
import org.poolbench.panel.Names;
import org.poolbench.result.Coefficient;
import org.poolbench.result.CoefficientTable;
import org.poolbench.result.Estimate;
import org.poolbench.result.Section;

/** Equations in the columns of one table, as a paper prints them. */
public record SideBySide(List<Model> models, Style style) {
    /** A term that needs more is written with an exponent, so that it neither shows as zero nor lengthens the others. */
    private static final int MOST_DECIMALS = 6;

    private static final int FEWEST_DECIMALS = 3;

    public record Model(Text name, Estimate estimate) {}

    /** What a reader calls things. */
    public interface Labels {
        Text term(String key);

        Text singular(Dimension dimension);

        Text plural(Dimension dimension);

        Text factor(Factor factor);

        /** What the errors are clustered by, if they are. */
        Optional<Text> clusters(ErrorSpec errors);
    }

    /**
     * @param decimals empty to show as many as the smallest coefficient needs, and at least three
     * @param labels present for a thesis, where a set of dummies takes one row
     */
    public record Style(boolean tStatistics, boolean stars, OptionalInt decimals, Optional<Labels> labels) {
        public static final Style DEFAULT = new Style(false, true, OptionalInt.empty());

        public Style(boolean tStatistics, boolean stars, OptionalInt decimals) {
            this(tStatistics, stars, decimals, Optional.empty());
        }

        public static Style forPaper(Labels labels) {
            return new Style(false, true, OptionalInt.empty(), Optional.of(labels));
        }

        Text term(String key) {
            return labels.map(words -> words.term(key)).orElse(Text.literal(key));
        }
    }

    public List<Block> blocks() {
        return List.of(table(), new Block.Paragraph(legend(), Block.Paragraph.Tone.NOTE));
    }

    public Block.Table table() {
        List<List<Value>> rows = new ArrayList<>();
        Map<String, Integer> needed = decimalsNeeded();
        Digits usual = Digits.fixed(style.decimals()
                .orElseGet(() -> needed.values().stream()
                        .filter(count -> count <= MOST_DECIMALS)
                        .reduce(FEWEST_DECIMALS, Math::max)));
        if (dependents().size() > 1) {
            rows.add(row(
                    Text.of("report.dependent"),
                    estimate -> Value.of(
                            style.term(estimate.spec().fittedTerms().dependent().key()))));
        }
        int first = rows.size();
        for (Section section : sections()) {
            if (!section.title().equals(Text.EMPTY)) {
                rows.add(row(section.title(), estimate -> Value.empty()));
            }
            for (Coefficient term : terms(section)) {
                Digits digits =
                        style.decimals().isEmpty() && needed.getOrDefault(Names.fold(term.key()), 0) > MOST_DECIMALS
                                ? Digits.EVIEWS
                                : usual;
                addTerm(rows, section, term, style.labels().isPresent() ? Digits.PAPER : digits);
            }
        }
        int footer = rows.size();
        new ComparisonFooter(this).addTo(rows);
        List<Value> header = Stream.concat(
                        Stream.of(Value.empty()), models.stream().map(model -> Value.of(model.name())))
                .toList();
        return new Block.Table(header, rows, first == 0 ? Set.of(footer) : Set.copyOf(List.of(first, footer)), false);
    }

    private List<String> dependents() {
        return models.stream()
                .map(model -> model.estimate().spec().fittedTerms().dependent().key())
                .distinct()
                .toList();
    }

    private void addTerm(List<List<Value>> rows, Section section, Coefficient term, Digits digits) {
        rows.add(row(
                switch (term.role()) {
                    case CONSTANT -> Text.of("report.constant");
                    case ADJUSTMENT -> Text.of("estimate.long-run.adjustment");
                    default -> style.term(term.key());
                },
                estimate -> tableIn(estimate, section)
                        .flatMap(table -> table.find(term.key())
                                .<Value>map(row -> new Value.Figure(row.estimate(), digits, "", stars(table.p(row)))))
                        .orElse(Value.empty())));
        rows.add(row(
                Text.EMPTY,
                estimate -> tableIn(estimate, section)
                        .flatMap(table -> table.find(term.key()))
                        .<Value>map(row -> new Value.Figure(
                                style.tStatistics() ? row.statistic() : row.stdError(),
                                style.tStatistics() ? Digits.fixed(2) : digits,
                                "(",
                                ")"))
                        .orElse(Value.empty())));
    }

    private Stream<Section> mainSections() {
        return models.stream().flatMap(model -> model.estimate().sections(Section.Place.MAIN).stream());
    }

    /** One for each title. The untitled one comes first, or its terms would seem to stand under another's title. */
    private List<Section> sections() {
        Map<Text, Section> sections = new LinkedHashMap<>();
        mainSections().forEach(section -> sections.putIfAbsent(section.title(), section));
        return sections.values().stream()
                .sorted(Comparator.comparing(section -> !section.title().equals(Text.EMPTY)))
                .toList();
    }

    private static Optional<CoefficientTable> tableIn(Estimate estimate, Section like) {
        return estimate.sections(Section.Place.MAIN).stream()
                .filter(section -> section.title().equals(like.title()))
                .findFirst()
                .map(Section::table);
    }

    /** Every term once, in order of first appearance, with the constant last. */
    private List<Coefficient> terms(Section section) {
        Map<String, Coefficient> terms = new LinkedHashMap<>();
        models.stream()
                .map(Model::estimate)
                .flatMap(estimate -> tableIn(estimate, section).stream()
                        .flatMap(table -> table.rows().stream())
                        .filter(row ->
                                style.labels().isEmpty() || setOf(row, estimate).isEmpty()))
                .forEach(row -> terms.putIfAbsent(Names.fold(row.key()), row));
        return terms.values().stream()
                .sorted(Comparator.comparing(row -> row.role() == Coefficient.Role.CONSTANT))
                .toList();
    }

    /** By folded term, enough for two digits of its smallest standard error. */
    private Map<String, Integer> decimalsNeeded() {
        return mainSections()
                .flatMap(section -> section.table().rows().stream())
                .filter(row -> row.stdError() > 0)
                .collect(Collectors.toMap(
                        row -> Names.fold(row.key()),
                        row -> (int) (1 - Math.floor(Math.log10(row.stdError()))),
                        Math::max));
    }

    private String stars(double p) {
        return style.stars() ? starsOf(p) : "";
    }

    /** The key of the series that a dummy, or a coefficient of one unit or period, comes from. */
    public static Optional<String> setOf(Coefficient row, Estimate estimate) {
        if (row.role() == Coefficient.Role.SPECIFIC) {
            return Optional.of(row.key().substring(0, row.key().indexOf('[')));
        }
        int sign = row.key().indexOf('=');
        return sign <= 0
                        || estimate.spec()
                                .fittedTerms()
                                .regressors()
                                .anyMatch(term -> term.key().equals(row.key()))
                ? Optional.empty()
                : Optional.of(row.key().substring(0, sign));
    }

    public static String starsOf(double p) {
        return p < 0.01 ? "***" : p < 0.05 ? "**" : p < 0.1 ? "*" : "";
    }

    boolean any(Predicate<Estimate> test) {
        return models.stream().map(Model::estimate).anyMatch(test);
    }

    List<Value> row(Text label, Function<Estimate, Value> value) {
        return Stream.concat(
                        Stream.of(Value.of(label)),
                        models.stream().map(Model::estimate).map(value))
                .toList();
    }

    public Text legend() {
        List<Text> sentences = new ArrayList<>();
        if (dependents().size() == 1) {
            sentences.add(
                    Text.of("report.legend-dependent", style.term(dependents().get(0))));
        }
        sentences.add(Text.of(style.tStatistics() ? "report.legend-t" : "report.legend-errors"));
        // A thesis has a row for the clusters.
        Map<Text, List<Text>> byKind = models.stream()
                .filter(model -> model.estimate().spec().errors().isBootstrap()
                        || style.labels()
                                .flatMap(labels ->
                                        labels.clusters(model.estimate().spec().errors()))
                                .isEmpty())
                .collect(Collectors.groupingBy(
                        model -> model.estimate().spec().errors().label(),
                        LinkedHashMap::new,
                        Collectors.mapping(Model::name, Collectors.toList())));
        byKind.forEach((kind, names) -> {
            if (!kind.equals(CovarianceKind.ORDINARY.label())) {
                sentences.add(
                        names.size() == models.size()
                                ? Text.of("report.legend-kind", kind)
                                : Text.of("report.legend-kind-of", Text.list(names), kind));
            }
        });
        if (style.stars()) {
            sentences.add(Text.of("report.legend-stars"));
        }
        if (any(estimate -> estimate.unweighted().isPresent() && estimate.spec().isGls())) {
            sentences.add(Text.of("report.legend-unweighted"));
        }
        return Text.sentences(sentences);
    }
}
