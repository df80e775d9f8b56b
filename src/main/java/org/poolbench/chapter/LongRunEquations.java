package org.poolbench.chapter;

import java.util.ArrayList;
import java.util.List;
import org.poolbench.document.Digits;
import org.poolbench.document.paper.Part;
import org.poolbench.document.paper.Sentence;
import org.poolbench.document.paper.Symbol;
import org.poolbench.expr.Term;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectKind;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Trait;
import org.poolbench.result.Coefficient;
import org.poolbench.result.CoefficientTable;
import org.poolbench.result.Section;

/** A long-run estimate's error-correction form, and its relation with the numbers filled in. */
record LongRunEquations(Draft draft) {
    private ModelSpec spec() {
        return draft.study().spec();
    }

    /** φ(y(−1) − θ′x) and the changes. The bracket spans several addends, so that a line can break inside it. */
    List<List<Symbol>> errorCorrection(CoefficientTable shortRun) {
        Symbols symbols = new Symbols(draft.study());
        String own = draft.study().estimate().sections(Section.Place.BY_UNIT).isEmpty() ? "" : "i";
        boolean averaged = !spec().method().inFormula(spec()).byUnit().isEmpty();
        List<List<Symbol>> addends = new ArrayList<>();
        addends.add(Symbols.joined(
                List.of(Symbol.letter("φ", own), Symbol.plain("(")),
                symbols.factor(spec().terms().dependent().lagged(), "it")));
        List<Term> slopes = spec().terms().slopes();
        for (int j = 1; j <= slopes.size(); j++) {
            List<Symbol> addend = Symbols.joined(
                    List.of(Symbol.plain("−"), Symbol.letter("θ", j + (averaged ? ",i" : ""))),
                    symbols.factor(slopes.get(j - 1), "it"));
            addends.add(j < slopes.size() ? addend : Symbols.joined(addend, List.of(Symbol.plain(")"))));
        }
        int[] changes = shortRun.positions(Coefficient.Role.SLOPE);
        for (int j = 1; j <= changes.length; j++) {
            addends.add(Symbols.joined(
                    List.of(Symbol.letter("δ", j + (own.isEmpty() ? "" : ",i"))),
                    symbols.factor(
                            Term.parse(shortRun.rows().get(changes[j - 1]).key()), "it")));
        }
        return addends;
    }

    /** Empty for any other method. */
    List<Part> estimated() {
        if (!spec().method().is(Trait.LONG_RUN)) {
            return List.of();
        }
        Symbols symbols = new Symbols(draft.study());
        List<List<Symbol>> addends = new ArrayList<>(
                List.of(List.of(Symbol.letter("a", spec().effects().period() == EffectKind.FIXED ? "it" : "i"))));
        for (Term term : spec().terms().slopes()) {
            double slope = draft.study()
                    .estimate()
                    .coefficients()
                    .find(term.key())
                    .orElseThrow()
                    .estimate();
            Symbol size = Symbol.plain(draft.translator().numbers(Digits.PAPER.format(Math.abs(slope))));
            addends.add(Symbols.joined(
                    slope < 0 ? List.of(Symbol.plain("−"), size) : List.of(size), symbols.factor(term, "it")));
        }
        Part.Equation equation =
                new Part.Equation("longRun", symbols.of(spec().terms().dependent(), "it"), addends);
        return List.of(
                Part.Prose.of(Sentence.pointing(
                        equation,
                        spec().effects().period() == EffectKind.FIXED ? "chapter.long-run-two-way" : "chapter.long-run",
                        draft.names().singular(Dimension.UNIT),
                        draft.names().singular(Dimension.PERIOD))),
                equation);
    }
}
