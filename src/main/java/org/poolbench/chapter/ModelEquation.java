package org.poolbench.chapter;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.poolbench.document.Scripts;
import org.poolbench.document.paper.Part;
import org.poolbench.document.paper.Symbol;
import org.poolbench.expr.Dummies;
import org.poolbench.expr.Term;
import org.poolbench.message.Text;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectKind;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Terms;
import org.poolbench.model.Trait;
import org.poolbench.result.CoefficientTable;

/** A specification as a typeset equation, with what each of its other symbols stands for. */
final class ModelEquation {
    private final Draft draft;
    private final ModelSpec spec;
    private final Terms terms;
    private final Symbols symbols;
    private final String row;
    private final List<List<Symbol>> addends = new ArrayList<>();
    private final List<Text> legend = new ArrayList<>();
    private int slopes;

    ModelEquation(Draft draft) {
        this.draft = draft;
        this.spec = draft.study().spec();
        this.terms = spec.method().inFormula(spec);
        this.symbols = new Symbols(draft.study());
        this.row = spec.method().is(Trait.UNIT_MEANS) ? "i" : "it";
        draft.study().estimate().shortRun().ifPresentOrElse(this::addErrorCorrection, this::addTerms);
        addEffects();
        if (!spec.method().is(Trait.LOG_LINEAR)) {
            add(
                    Symbol.letter("ε", row),
                    Text.of(
                            terms.hasAr() || spec.gls().isPraisWinsten()
                                    ? "chapter.legend-ar"
                                    : "chapter.legend-error"));
        }
    }

    private void addTerms() {
        if (terms.hasConstant()) {
            addends.add(List.of(Symbol.letter("α", "")));
        }
        terms.slopes().forEach(term -> addSlope(term, ""));
        terms.byUnit().forEach(term -> addSlope(term, "i"));
        terms.byPeriod().forEach(term -> addSlope(term, "t"));
    }

    private void addErrorCorrection(CoefficientTable shortRun) {
        addends.addAll(new LongRunEquations(draft).errorCorrection(shortRun));
        legend.add(Text.of("chapter.legend-adjustment"));
        legend.add(Text.of("chapter.legend-long-run"));
    }

    private void add(Symbol symbol, Text meaning) {
        addends.add(List.of(symbol));
        legend.add(meaning);
    }

    private void addSlope(Term term, String level) {
        if (term.isConstant()) {
            addends.add(List.of(Symbol.letter("α", level)));
            return;
        }
        Symbol coefficient = Symbol.letter("β", ++slopes + (level.isEmpty() ? "" : "," + level));
        if (Dummies.isExpand(term)) {
            addends.add(List.of(coefficient.raisedTo("′"), Symbol.letter("D", slopes + "," + row)));
            legend.add(Text.of(
                    "chapter.legend-dummies",
                    Scripts.lowered(Integer.toString(slopes)),
                    draft.names().inProse(Term.parse(term.arguments().get(0)).key())));
        } else {
            addends.add(Symbols.joined(List.of(coefficient), symbols.factor(term, row)));
        }
    }

    private void addEffects() {
        if (spec.gls().mundlak()) {
            addends.add(List.of(Symbol.letter("π", "").raisedTo("′"), Symbol.letter("m", "i")));
            legend.add(Text.of("chapter.legend-means", draft.names().singular(Dimension.UNIT)));
        }
        for (Dimension dimension : Dimension.values()) {
            String letter = dimension == Dimension.UNIT ? "μ" : "λ";
            EffectKind kind = spec.effects().of(dimension);
            if (kind != EffectKind.NONE
                    || (dimension == Dimension.UNIT && spec.method().is(Trait.IMPLIES_UNIT_EFFECTS))) {
                add(
                        Symbol.letter(letter, dimension == Dimension.UNIT ? "i" : "t"),
                        Text.of(
                                switch (kind) {
                                    case FIXED -> "chapter.legend-fixed";
                                    case RANDOM -> "chapter.legend-random";
                                    case NONE -> "chapter.legend-effect";
                                },
                                letter,
                                draft.names().singular(dimension)));
            }
        }
        if (spec.roles().absorbs()) {
            add(
                    Symbol.letter("γ", row),
                    Text.of(
                            "chapter.legend-absorbed",
                            Draft.listed(spec.roles().absorbed().stream()
                                    .map(factor -> ModelSection.nameOf(factor, draft))
                                    .toList())));
        }
    }

    Part.Equation part() {
        List<Symbol> y = symbols.of(
                draft.study().estimate().shortRun().isPresent()
                        ? terms.dependent().inside("d")
                        : terms.dependent(),
                row);
        List<Symbol> left = spec.method().is(Trait.LATENT)
                ? List.of(Symbol.letter("y", row).raisedTo("*"))
                : spec.method().is(Trait.LOG_LINEAR)
                        ? Symbols.joined(List.of(Symbol.plain("ln"), Symbol.letter("E", "")), Symbols.bracketed(y))
                        : y;
        return new Part.Equation("model", left, List.copyOf(addends));
    }

    /** Phrases such as "ε is the error". */
    List<Text> legend() {
        return Stream.concat(
                        Stream.of(Text.of(
                                        "chapter.legend-latent",
                                        draft.names().inProse(terms.dependent().key())))
                                .filter(any -> spec.method().is(Trait.LATENT)),
                        legend.stream())
                .toList();
    }
}
