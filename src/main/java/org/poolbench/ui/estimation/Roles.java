package org.poolbench.ui.estimation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.poolbench.estimate.LagBlock;
import org.poolbench.estimate.Method;
import org.poolbench.estimate.ModelSpec;
import org.poolbench.estimate.Terms;
import org.poolbench.expr.Term;

/**
 * The regressors of a model with instruments, each marked by how it relates to the error. The instruments are built
 * from these marks, and the marks are read back from the instruments.
 *
 * @param depth for GMM, how many lags of each series serve as instruments; empty for all
 */
record Roles(Map<Term, Slot> marks, OptionalInt depth) {
    private static final Pattern LAG = Pattern.compile("\\(-(\\d{1,3})\\)");

    static Roles of(ModelSpec spec) {
        Method method = spec.method();
        List<Term> listed = method instanceof Method.Gmm gmm
                ? gmm.instruments()
                : method instanceof Method.HausmanTaylor taylor
                        ? taylor.endogenous()
                        : method.instruments(spec.terms());
        List<LagBlock> blocks =
                listed.stream().filter(LagBlock::isOne).map(LagBlock::parse).toList();
        Map<Term, Slot> marks = new LinkedHashMap<>();
        for (Term term : spec.terms().slopes()) {
            boolean isListed = listed.stream().anyMatch(term::isSameAs);
            boolean predetermined = blocks.stream()
                    .anyMatch(block -> block.series().isSameAs(unlagged(term)) && block.nearest() <= lagOf(term) + 1);
            marks.put(
                    term,
                    method instanceof Method.HausmanTaylor
                            ? (isListed ? Slot.CORRELATED : Slot.EXOGENOUS)
                            : isListed ? Slot.EXOGENOUS : predetermined ? Slot.PREDETERMINED : Slot.ENDOGENOUS);
        }
        listed.stream()
                .filter(term -> !term.isConstant()
                        && !LagBlock.isOne(term)
                        && marks.keySet().stream().noneMatch(term::isSameAs))
                .forEach(term -> marks.put(term, Slot.INSTRUMENTS));
        return new Roles(
                marks,
                blocks.stream()
                        .flatMapToInt(
                                block -> block.farthest().stream().map(farthest -> farthest - block.nearest() + 1))
                        .findFirst());
    }

    List<Term> in(Slot slot) {
        return marks.entrySet().stream()
                .filter(mark -> mark.getValue() == slot)
                .map(Map.Entry::getKey)
                .toList();
    }

    Roles with(Slot slot, List<Term> listed) {
        Map<Term, Slot> changed = new LinkedHashMap<>(marks);
        changed.keySet()
                .removeAll(
                        in(slot).stream().filter(term -> !listed.contains(term)).toList());
        listed.forEach(term -> changed.put(term, slot));
        return new Roles(changed, depth);
    }

    Roles withDepth(OptionalInt changed) {
        return new Roles(marks, changed);
    }

    ModelSpec applyTo(ModelSpec spec) {
        ModelSpec regressors = spec.with(spec.terms()
                .withSlopes(marks.keySet().stream()
                        .filter(term -> marks.get(term) != Slot.INSTRUMENTS)
                        .toList()));
        List<Term> plain = Stream.concat(in(Slot.EXOGENOUS).stream(), in(Slot.INSTRUMENTS).stream())
                .toList();
        if (spec.method() instanceof Method.Gmm gmm) {
            return regressors.with(new Method.Gmm(
                    gmm.steps(),
                    gmm.system(),
                    gmm.collapsed(),
                    Stream.concat(lagBlocks(), plain.stream()).toList()));
        }
        return regressors.with(
                spec.method() instanceof Method.HausmanTaylor
                        ? new Method.HausmanTaylor(in(Slot.CORRELATED))
                        : new Method.TwoStage(plain));
    }

    /** A predetermined regressor is instrumented from its first lag on, and an endogenous one from its second. */
    private Stream<Term> lagBlocks() {
        Map<Term, Integer> nearest = new LinkedHashMap<>();
        marks.forEach((term, slot) -> {
            if (slot == Slot.PREDETERMINED || slot == Slot.ENDOGENOUS) {
                nearest.merge(unlagged(term), lagOf(term) + (slot == Slot.PREDETERMINED ? 1 : 2), Math::min);
            }
        });
        return nearest.entrySet().stream()
                .map(entry -> new LagBlock(
                                entry.getKey(),
                                entry.getValue(),
                                depth.stream()
                                        .map(count -> entry.getValue() + count - 1)
                                        .findFirst())
                        .term());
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

    /** Under GMM, the lag of the dependent variable comes and goes with it. */
    static ModelSpec withDependent(ModelSpec spec, Term dependent) {
        Terms terms = spec.terms();
        ModelSpec changed = spec.with(new Terms(dependent, terms.common(), terms.byUnit(), terms.byPeriod()));
        if (!(spec.method() instanceof Method.Gmm) || dependent.equals(terms.dependent())) {
            return changed;
        }
        Roles roles = of(spec);
        Stream<Term> others = roles.in(Slot.PREDETERMINED).stream()
                .filter(term -> !term.isSameAs(terms.dependent().lagged()));
        return roles.with(
                        Slot.PREDETERMINED,
                        Stream.concat(
                                        Stream.of(dependent)
                                                .filter(term -> !term.equals(EstimateModel.UNCHOSEN))
                                                .map(Term::lagged),
                                        others)
                                .toList())
                .applyTo(changed);
    }
}
