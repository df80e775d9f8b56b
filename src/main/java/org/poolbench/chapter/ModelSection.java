package org.poolbench.chapter;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.poolbench.document.paper.Part;
import org.poolbench.document.paper.Sentence;
import org.poolbench.estimate.Estimator;
import org.poolbench.estimate.Estimators;
import org.poolbench.expr.Dummies;
import org.poolbench.expr.Term;
import org.poolbench.message.Text;
import org.poolbench.message.Version;
import org.poolbench.model.CovarianceKind;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectKind;
import org.poolbench.model.ErrorSpec;
import org.poolbench.model.Factor;
import org.poolbench.model.Marker;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Terms;
import org.poolbench.model.Trait;

/** The equation, its estimator and its standard errors. */
record ModelSection(Draft draft) {
    private static final int MOST_NAMED = 6;

    List<Part> parts() {
        ModelEquation equation = new ModelEquation(draft);
        Part.Equation shown = equation.part();
        List<Text> symbols = new ArrayList<>(List.of(
                spec().method().is(Trait.UNIT_MEANS)
                        ? Text.of("chapter.index", unit())
                        : Text.of("chapter.indices", unit(), draft.names().singular(Dimension.PERIOD))));
        List<Text> legend = equation.legend();
        if (!legend.isEmpty()) {
            symbols.add(Text.of(
                    "chapter.legend",
                    legend.size() == 1
                            ? legend.get(0)
                            : Text.of(
                                    "chapter.legend-list",
                                    Text.list(legend.subList(0, legend.size() - 1)),
                                    legend.get(legend.size() - 1))));
        }
        return List.of(
                Part.Prose.of(introduction(shown)),
                shown,
                Part.Prose.of(
                        Stream.concat(symbols.stream(), estimation().stream()).toList()));
    }

    private ModelSpec spec() {
        return draft.study().spec();
    }

    private Text unit() {
        return draft.names().singular(Dimension.UNIT);
    }

    private Sentence introduction(Part.Equation equation) {
        Terms terms = spec().fittedTerms().allCommon();
        Text dependent = draft.names().inProse(terms.dependent().key());
        List<Text> regressors = terms.slopes().stream()
                .filter(term -> !Dummies.isExpand(term))
                .map(term -> draft.names().inProse(term.key()))
                .toList();
        return regressors.isEmpty()
                ? Sentence.pointing(equation, "chapter.model-alone", dependent)
                : Sentence.pointing(
                        equation,
                        "chapter.model-pointer",
                        dependent,
                        regressors.size() <= MOST_NAMED
                                ? Draft.listed(regressors)
                                : Text.of("chapter.model-many", regressors.get(0), regressors.size() - 1));
    }

    private List<Text> estimation() {
        ModelSpec spec = spec();
        Estimator estimator = Estimators.of(spec);
        List<Text> sentences = new ArrayList<>();
        sentences.add(estimator
                .account(spec)
                .map(account -> Text.of(account.key(), draft.cite(account.sources()), unit()))
                .orElseGet(() -> Text.of("chapter.method", estimator.label(), draft.cite(estimator.sources()))));
        if (spec.effects().unit() == EffectKind.FIXED) {
            sentences.add(Text.of("chapter.fixed-meaning", unit()));
        }
        if (spec.gls().mundlak()) {
            sentences.add(Text.of("chapter.mundlak-meaning", draft.cite("Mundlak", 1978)));
        } else if (spec.effects().has(EffectKind.RANDOM)
                && !estimator.is(Trait.IMPLIES_UNIT_EFFECTS)
                && !estimator.is(Trait.TWO_STAGE)) {
            sentences.add(Text.of("chapter.random-meaning"));
        }

        List<Term> instruments = spec.after(Marker.INSTRUMENTS).stream()
                .filter(term -> !term.isConstant())
                .toList();
        if (!instruments.isEmpty()) {
            sentences.add(Text.of(
                    "chapter.instruments",
                    Draft.listed(instruments.stream().map(this::instrument).toList())));
        }
        if (spec.gls().isPraisWinsten()) {
            sentences.add(Text.of("chapter.prais", draft.cite("Prais & Winsten", 1954)));
        }
        if (spec.gls().isWeighted()) {
            sentences.add(Text.of("chapter.weighting", spec.gls().weighting().label()));
        }
        spec.roles()
                .weight()
                .ifPresent(weight -> sentences.add(
                        Text.of("chapter.row-weight", draft.names().inProse(weight.key()))));
        sentences.add(errors());
        if (estimator.is(Trait.LONG_RUN) && spec.errors().kind() == CovarianceKind.DRISCOLL_KRAAY) {
            sentences.add(Text.of("chapter.errors-plus-clustered", draft.cite("Chen & Vogelsang", 2024), unit()));
        }
        sentences.add(Text.of("chapter.computed", Version.current()));
        return sentences;
    }

    private Text instrument(Term term) {
        return Estimators.of(spec())
                .instrumentInWords(term, part -> draft.names().inProse(part.key()));
    }

    private Text errors() {
        ErrorSpec errors = spec().errors();
        if (!errors.isRobust() && !spec().method().errors(spec()).equals(List.of(errors.label()))) {
            return Text.of("chapter.errors-other", Text.list(spec().method().errors(spec())));
        }
        Text by = clusteredBy(errors, draft).orElse(unit());
        return switch (errors.kind()) {
            case ORDINARY -> Text.of("chapter.errors-ordinary");
            case UNIT_CLUSTER, WHITE_PERIOD -> Text.of("chapter.errors-unit", draft.cite("Arellano", 1987), by);
            case PERIOD_CLUSTER, WHITE_CROSS_SECTION, TWO_WAY_CLUSTER, SERIES_CLUSTER ->
                Text.of("chapter.errors-clustered", draft.cite("Cameron & Miller", 2015), by);
            case WHITE_DIAGONAL -> Text.of("chapter.errors-white", draft.cite("White", 1980));
            case PERIOD_SUR ->
                Text.sentences(
                        Text.of("chapter.errors-pcse", draft.cite("Beck & Katz", 1995)),
                        Text.of("chapter.errors-pooled", unit()));
            case UNIT_SUR, UNIT_DIAGONAL, PERIOD_DIAGONAL ->
                Text.of("chapter.errors-pcse", draft.cite("Beck & Katz", 1995));
            case DRISCOLL_KRAAY ->
                Text.of(
                        "chapter.errors-dk",
                        draft.cite("Driscoll & Kraay", 1998),
                        errors.lagFor(draft.study()
                                .estimate()
                                .observations()
                                .periods()
                                .count()));
            case BOOTSTRAP ->
                Text.of(
                        "chapter.errors-boot",
                        draft.cite("Efron", 1979),
                        by,
                        errors.resampling().draws());
        };
    }

    static Optional<Text> clusteredBy(ErrorSpec errors, Draft draft) {
        List<Text> groups = errors.clusters().isEmpty()
                ? switch (errors.kind()) {
                    case UNIT_CLUSTER, WHITE_PERIOD, BOOTSTRAP ->
                        List.of(draft.names().singular(Dimension.UNIT));
                    case PERIOD_CLUSTER, WHITE_CROSS_SECTION ->
                        List.of(draft.names().singular(Dimension.PERIOD));
                    case TWO_WAY_CLUSTER ->
                        Stream.of(Dimension.values())
                                .map(draft.names()::singular)
                                .toList();
                    default -> List.<Text>of();
                }
                : errors.clusters().stream()
                        .map(factor -> nameOf(factor, draft))
                        .toList();
        return groups.isEmpty() ? Optional.empty() : Optional.of(Draft.listed(groups));
    }

    static Text nameOf(Factor factor, Draft draft) {
        return new Text.Joined(
                factor.parts().stream()
                        .map(part -> draft.names().inProse(part.key()))
                        .toList(),
                Text.literal(" × "));
    }
}
