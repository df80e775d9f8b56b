package org.poolbench.ui.estimation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.poolbench.estimate.form.TermBox;
import org.poolbench.expr.Term;
import org.poolbench.model.EffectKind;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Terms;
import org.poolbench.model.Trait;

/** A specification written as an equation. */
public record Formula(List<Piece> pieces) {
    private static final int MOST_TERMS = 8;

    public record Piece(String text, String subscript) {}

    public static Formula of(ModelSpec spec) {
        Terms terms = spec.method().inFormula(spec);
        boolean means = spec.method().is(Trait.UNIT_MEANS);
        String row = means ? "i" : "it";
        Function<Term, String> name =
                term -> (means ? "mean(" + term.key() + ")" : term.key()).replace(Terms.UNCHOSEN.key(), "y");
        List<List<Piece>> addends = new ArrayList<>();
        if (terms.hasConstant()) {
            addends.add(List.of(new Piece("α", spec.effects().unit() == EffectKind.FIXED ? "i" : "")));
        }
        List<List<Piece>> slopes = new ArrayList<>();
        BiConsumer<List<Term>, String> addSlopes = (list, level) -> list.forEach(term -> {
            if (term.isConstant()) {
                addends.add(List.of(new Piece("α", level)));
            } else {
                slopes.add(
                        List.of(new Piece("β", (slopes.size() + 1) + level), new Piece(" " + name.apply(term), row)));
            }
        });
        addSlopes.accept(terms.slopes(), "");
        addSlopes.accept(terms.byUnit(), "i");
        addSlopes.accept(terms.byPeriod(), "t");
        addends.addAll(slopes.size() > MOST_TERMS ? slopes.subList(0, MOST_TERMS - 1) : slopes);
        if (slopes.size() > MOST_TERMS) {
            addends.add(List.of(new Piece("…", "")));
        }
        if (spec.gls().mundlak()) {
            addends.add(List.of(new Piece("π′ mean(x)", "i")));
        }
        if (spec.effects().unit() == EffectKind.RANDOM) {
            addends.add(List.of(new Piece("u", "i")));
        }
        if (spec.effects().period() != EffectKind.NONE) {
            addends.add(List.of(new Piece(spec.effects().period() == EffectKind.FIXED ? "λ" : "v", "t")));
        }
        spec.roles()
                .absorbed()
                .forEach(factor -> addends.add(List.of(
                        new Piece("γ", factor.parts().stream().map(Term::key).collect(Collectors.joining("×"))))));
        if (terms.hasAr() || spec.gls().isPraisWinsten()) {
            addends.add(List.of(new Piece("ρ e", "i,t−1")));
        }
        if (spec.method().is(Trait.IMPLIES_UNIT_EFFECTS) && spec.effects().unit() == EffectKind.NONE) {
            addends.add(List.of(new Piece("u", "i")));
        }
        boolean logLinear = spec.method().is(Trait.LOG_LINEAR);
        if (!logLinear) {
            addends.add(List.of(new Piece("ε", row)));
        }
        String dependent = Drafts.read(spec, TermBox.DEPENDENT).isEmpty() ? "y" : name.apply(terms.dependent());
        // A binary outcome is 1 where its latent variable, marked with a star, is positive.
        List<Piece> pieces = new ArrayList<>(List.of(new Piece(
                spec.method().is(Trait.LATENT) ? dependent + "*" : logLinear ? "ln E " + dependent : dependent, row)));
        for (List<Piece> addend : addends) {
            pieces.add(new Piece(pieces.size() == 1 ? "  =  " : "  +  ", ""));
            pieces.addAll(addend);
        }
        return new Formula(pieces);
    }
}
