package org.poolbench.estimate.gmm;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.estimate.form.RoleForm;
import org.poolbench.estimate.form.Setting;
import org.poolbench.estimate.form.TermBox;
import org.poolbench.expr.Term;
import org.poolbench.message.Text;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectKind;
import org.poolbench.model.Intercept;
import org.poolbench.model.Marker;
import org.poolbench.model.Method;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Terms;
import org.poolbench.option.Option;

/** The form of GMM. A predetermined regressor is instrumented from its first lag on, and an endogenous one from its second. */
record GmmForm() implements RoleForm {
    private static final TermBox PREDETERMINED = new TermBox("predetermined", "estimate.gmm.form-predetermined");
    private static final Pattern LAG = Pattern.compile("\\(-(\\d{1,3})\\)");
    private static final int ALL_LAGS = 0;
    private static final int MOST_LAGS_OFFERED = 12;

    /** These two only describe controls. The command says the same with per=f and in each @dyn. */
    private static final Option<Boolean> PERIOD_DUMMIES =
            Option.flag("dummies").labelled("estimate.gmm.form-period-dummies");

    private static final Option<Integer> DEPTH = Option.whole("depth", ALL_LAGS, MOST_LAGS_OFFERED)
            .byDefault(ALL_LAGS)
            .offering(
                    IntStream.rangeClosed(ALL_LAGS, MOST_LAGS_OFFERED).boxed().toList(),
                    lags -> lags == ALL_LAGS ? Text.of("data.all") : Text.literal(lags.toString()))
            .labelled("estimate.gmm.form-instrument-lags");

    @Override
    public List<TermBox> boxes(Method method) {
        return List.of(TermBox.EXOGENOUS, PREDETERMINED, TermBox.ENDOGENOUS);
    }

    @Override
    public TermBox boxForLagOfDependent(Method method) {
        return PREDETERMINED;
    }

    @Override
    public List<Setting<?>> settings(Method method) {
        return List.of(
                Setting.of(Gmm.TRANSFORM),
                Setting.of(Gmm.STEPS),
                new Setting<>(
                        PERIOD_DUMMIES,
                        spec -> Optional.of(true).filter(on -> spec.effects().period() == EffectKind.FIXED),
                        (spec, on) -> spec.with(spec.effects()
                                .with(Dimension.PERIOD, on.isPresent() ? EffectKind.FIXED : EffectKind.NONE))),
                Setting.of(Gmm.COLLAPSE),
                new Setting<>(
                        DEPTH,
                        spec -> Optional.of(depth(spec)),
                        (spec, depth) -> with(spec, roles(spec), depth.orElse(ALL_LAGS))));
    }

    private static List<LagBlock> blocks(ModelSpec spec) {
        return spec.after(Marker.INSTRUMENTS).stream()
                .filter(LagBlock::isOne)
                .map(LagBlock::parse)
                .toList();
    }

    /** How many lags of each series serve as instruments. */
    private static int depth(ModelSpec spec) {
        return blocks(spec).stream()
                .flatMapToInt(block -> block.farthest().stream().map(farthest -> farthest - block.nearest() + 1))
                .findFirst()
                .orElse(ALL_LAGS);
    }

    @Override
    public Roles roles(ModelSpec spec) {
        List<Term> plain = Instruments.plain(spec);
        List<LagBlock> blocks = blocks(spec);
        Predicate<Term> predetermined = term -> blocks.stream()
                .anyMatch(block -> block.series().isSameAs(unlagged(term)) && block.nearest() <= lagOf(term) + 1);
        return Roles.of(
                spec,
                term -> plain.stream().anyMatch(term::isSameAs)
                        ? TermBox.EXOGENOUS
                        : predetermined.test(term) ? PREDETERMINED : TermBox.ENDOGENOUS,
                plain);
    }

    @Override
    public ModelSpec with(ModelSpec spec, Roles roles) {
        return with(spec, roles, depth(spec));
    }

    private static ModelSpec with(ModelSpec spec, Roles roles, int depth) {
        Map<Term, Integer> nearest = new LinkedHashMap<>();
        roles.boxes().forEach((term, box) -> {
            if (box.equals(PREDETERMINED) || box.equals(TermBox.ENDOGENOUS)) {
                nearest.merge(unlagged(term), lagOf(term) + (box.equals(PREDETERMINED) ? 1 : 2), Math::min);
            }
        });
        Stream<Term> blocks = nearest.entrySet().stream()
                .map(entry -> new LagBlock(
                                entry.getKey(),
                                entry.getValue(),
                                depth == ALL_LAGS ? OptionalInt.empty() : OptionalInt.of(entry.getValue() + depth - 1))
                        .term());
        return roles.asRegressorsOf(spec)
                .with(
                        Marker.INSTRUMENTS,
                        Stream.concat(blocks, roles.plainInstruments().stream()).toList());
    }

    /** The lag that every series in the term has, as in x(-1) or log(x(-1)); otherwise 0. */
    private static int lagOf(Term term) {
        List<String> lags =
                LAG.matcher(term.text()).results().map(match -> match.group(1)).toList();
        return lags.size() == 1 && term.seriesNames().size() == 1 ? Integer.parseInt(lags.get(0)) : 0;
    }

    private static Term unlagged(Term term) {
        return lagOf(term) == 0 ? term : Term.parse(LAG.matcher(term.text()).replaceAll(""));
    }

    /** The lag of the dependent variable comes and goes with it. */
    @Override
    public ModelSpec withDependent(ModelSpec spec, Term dependent) {
        Term old = spec.terms().dependent();
        if (dependent.equals(old)) {
            return spec;
        }
        Roles roles = roles(spec);
        Stream<Term> lag = Stream.of(dependent)
                .filter(term -> !term.equals(Terms.UNCHOSEN))
                .map(Term::lagged);
        Stream<Term> others = roles.in(PREDETERMINED).stream().filter(term -> !term.isSameAs(old.lagged()));
        return with(
                RoleForm.super.withDependent(spec, dependent),
                roles.with(PREDETERMINED, Stream.concat(lag, others).toList()));
    }

    /** The regressors start as exogenous, and lags of the dependent variable as predetermined. */
    @Override
    public ModelSpec adopt(ModelSpec draft, Method method) {
        Intercept intercept = method.equals(Gmm.SYSTEM) ? Intercept.COMMON : Intercept.NONE;
        if (draft.method() instanceof Gmm) {
            return intercept.applyTo(draft.with(method).with(draft.own()));
        }
        ModelSpec plain = intercept.applyTo(RoleForm.super.adopt(draft, method)).with(Gmm.STEPS, Optional.of(2));
        Term dependent = plain.terms().dependent();
        List<Term> slopes = plain.terms().slopes();
        List<Term> lags = dependent.equals(Terms.UNCHOSEN)
                ? List.of()
                : Stream.concat(
                                Stream.of(dependent.lagged()),
                                slopes.stream().filter(dependent.lagged().lagged()::isSameAs))
                        .toList();
        List<Term> others = slopes.stream()
                .filter(term -> lags.stream().noneMatch(term::isSameAs))
                .toList();
        return with(plain, new Roles(Map.of()).with(PREDETERMINED, lags).with(TermBox.EXOGENOUS, others));
    }
}
