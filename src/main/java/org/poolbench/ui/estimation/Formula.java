package org.poolbench.ui.estimation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.poolbench.estimate.EffectKind;
import org.poolbench.estimate.Method;
import org.poolbench.estimate.ModelSpec;
import org.poolbench.estimate.Terms;
import org.poolbench.expr.Term;

/** A specification written as an equation. */
public record Formula(List<Piece> pieces) {
    private static final int MOST_TERMS = 8;

    public record Piece(String text, String subscript) {}

    public static Formula of(ModelSpec spec) {
        Terms terms = spec.fittedTerms();
        boolean means = spec.method() instanceof Method.Between;
        String row = means ? "i" : "it";
        Function<Term, String> name =
                term -> (means ? "mean(" + term.key() + ")" : term.key()).replace(EstimateModel.UNCHOSEN.key(), "y");
        List<List<Piece>> addends = new ArrayList<>();
        if (terms.hasConstant()) {
            addends.add(List.of(new Piece("α", spec.effects().unit() == EffectKind.FIXED ? "i" : "")));
        }
        List<List<Piece>> slopes = new ArrayList<>();
        BiConsumer<List<Term>, String> addSlopes = (list, level) -> list.forEach(term -> slopes.add(
                term.isConstant()
                        ? List.of(new Piece("α", level))
                        : List.of(
                                new Piece("β", (slopes.size() + 1) + level), new Piece(" " + name.apply(term), row))));
        addSlopes.accept(terms.slopes(), "");
        addSlopes.accept(terms.byUnit(), "i");
        addSlopes.accept(terms.byPeriod(), "t");
        addends.addAll(slopes.size() > MOST_TERMS ? slopes.subList(0, MOST_TERMS - 1) : slopes);
        if (slopes.size() > MOST_TERMS) {
            addends.add(List.of(new Piece("…", "")));
        }
        if (spec.effects().unit() == EffectKind.RANDOM) {
            addends.add(List.of(new Piece("u", "i")));
        }
        if (spec.effects().period() != EffectKind.NONE) {
            addends.add(List.of(new Piece(spec.effects().period() == EffectKind.FIXED ? "λ" : "v", "t")));
        }
        if (terms.hasAr()) {
            addends.add(List.of(new Piece("ρ e", "i,t−1")));
        }
        if (spec.method() instanceof Method.Gmm) {
            addends.add(List.of(new Piece("u", "i")));
        }
        addends.add(List.of(new Piece("ε", row)));
        String dependent = Slot.DEPENDENT.read(spec).isEmpty() ? "y" : name.apply(terms.dependent());
        // A binary outcome is 1 where its latent variable, marked with a star, is positive.
        List<Piece> pieces = new ArrayList<>(
                List.of(new Piece(spec.method() instanceof Method.Binary ? dependent + "*" : dependent, row)));
        for (List<Piece> addend : addends) {
            pieces.add(new Piece(pieces.size() == 1 ? "  =  " : "  +  ", ""));
            pieces.addAll(addend);
        }
        return new Formula(pieces);
    }
}
