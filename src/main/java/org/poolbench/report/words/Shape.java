package org.poolbench.report.words;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.poolbench.expr.Expr;
import org.poolbench.expr.Forms;
import org.poolbench.expr.Operator;
import org.poolbench.panel.Panel;

/**
 * A term as something to which changes were made in turn, such as a log and then a lag.
 *
 * @param changes the innermost first
 */
record Shape(Expr core, List<Change> changes) {
    private static final int MOST_CHANGES = 8;

    enum Kind {
        LOG("words.term.log", "words.term.log-of"),
        ASINH("words.term.asinh", "words.term.asinh-of"),
        CHANGE("words.term.change", "words.term.change-of"),
        LOG_CHANGE("words.term.log-change", "words.term.log-change-of"),
        GROWTH("words.term.growth", "words.term.growth-of"),
        PER_CENT_GROWTH("words.term.per-cent-growth", "words.term.per-cent-growth-of"),
        LAG("words.term.lag", "words.term.lag-of"),
        LEAD("words.term.lead", "words.term.lead-of"),
        POWER("words.term.power", "words.term.power-of"),
        ROOT("words.term.root", "words.term.root-of"),
        WINSORIZED("words.term.winsorized", "words.term.winsorized-of"),
        TRIMMED("words.term.trimmed", "words.term.trimmed-of"),
        STANDARDIZED("words.term.standardized", "words.term.standardized-of"),
        UNIT_MEAN("words.term.unit-mean", "words.term.unit-mean-of"),
        MOVING_AVERAGE("words.term.moving-average", "words.term.moving-average-of"),
        QUANTILE_GROUP("words.term.quantile-group", "words.term.quantile-group-of");
        final String tag;
        final String phrase;

        Kind(String tag, String phrase) {
            this.tag = tag;
            this.phrase = phrase;
        }

        /** Whether the result is still in the units of what was changed. */
        boolean keepsUnits() {
            return this == LAG || this == LEAD || this == WINSORIZED || this == TRIMMED || this == UNIT_MEAN;
        }
    }

    record Change(Kind kind, int count) {}

    /** @param formulas what a series stands for, where it is to be read through */
    static Shape of(Expr expr, Panel panel, Function<String, Optional<Expr>> formulas) {
        Shape shape = new Shape(expr, List.of());
        for (int depth = 0; depth < MOST_CHANGES; depth++) {
            Expr outer = shape.core;
            Optional<Expr> formula = outer instanceof Expr.Name name ? formulas.apply(name.name()) : Optional.empty();
            Optional<Shape> inner = formula.filter(Shape::isProduct)
                    .map(whole -> new Shape(whole, List.of()))
                    .or(() -> peeled(formula.orElse(outer), panel));
            if (inner.isEmpty()) {
                break;
            }
            shape = new Shape(
                    inner.get().core,
                    Stream.concat(inner.get().changes.stream(), shape.changes.stream())
                            .toList());
        }
        return shape.tidied();
    }

    /** Any other formula is less clear than the name that the user gave it. */
    private static boolean isProduct(Expr expr) {
        return expr instanceof Expr.Binary binary
                && binary.operator() == Operator.TIMES
                && !binary.left().equals(binary.right())
                && expr.parts().stream().allMatch(part -> part instanceof Expr.Name || part instanceof Expr.Call);
    }

    private static Optional<Shape> peeled(Expr expr, Panel panel) {
        if (expr instanceof Expr.Binary binary) {
            int power = binary.operator() == Operator.POWER
                    ? binary.right().wholeNumber().orElse(0)
                    : binary.operator() == Operator.TIMES && binary.left().equals(binary.right()) ? 2 : 0;
            return power > 1 ? one(binary.left(), Kind.POWER, power) : Optional.empty();
        }
        if (!(expr instanceof Expr.Call call) || call.arguments().isEmpty()) {
            return Optional.empty();
        }
        Expr x = call.arguments().get(0);
        if (call.arguments().size() == 1 && x.wholeNumber().isPresent() && panel.has(call.name())) {
            return shifted(new Expr.Name(call.name()), -x.wholeNumber().getAsInt());
        }
        int count = call.arguments().size() > 1
                ? call.arguments().get(1).wholeNumber().orElse(0)
                : 1;
        return Forms.function(call).flatMap(function -> switch (function) {
            case LOG, LN -> one(x, Kind.LOG, 1);
            case ASINH -> one(x, Kind.ASINH, 1);
            case SQRT -> one(x, Kind.ROOT, 1);
            case LAG -> shifted(x, count);
            case D ->
                count < 1 || count > 2
                        ? Optional.<Shape>empty()
                        : Optional.of(new Shape(x, Collections.nCopies(count, new Change(Kind.CHANGE, 1))));
            case DLOG -> one(x, Kind.LOG_CHANGE, 1);
            case PCH -> one(x, Kind.GROWTH, 1);
            case PC -> one(x, Kind.PER_CENT_GROWTH, 1);
            case WINSOR -> one(x, Kind.WINSORIZED, 1);
            case TRIM -> one(x, Kind.TRIMMED, 1);
            case STDIZE -> one(x, Kind.STANDARDIZED, 1);
            case MEAN -> one(x, Kind.UNIT_MEAN, 1);
            case NTILE -> one(x, Kind.QUANTILE_GROUP, count);
            case MOVAV -> one(x, Kind.MOVING_AVERAGE, count);
            default -> Optional.<Shape>empty();
        });
    }

    private static Optional<Shape> shifted(Expr x, int lag) {
        return lag == 0 ? Optional.of(new Shape(x, List.of())) : one(x, lag > 0 ? Kind.LAG : Kind.LEAD, Math.abs(lag));
    }

    private static Optional<Shape> one(Expr x, Kind kind, int count) {
        return Optional.of(new Shape(x, List.of(new Change(kind, count))));
    }

    /** d(log(x)) is dlog(x). A lag goes last, since log(x(-1)) is the same as the lag of log(x), and reads better so. */
    private Shape tidied() {
        List<Change> merged = new ArrayList<>();
        int lag = 0;
        for (Change change : changes) {
            int last = merged.size() - 1;
            if (change.kind == Kind.LAG) {
                lag += change.count;
            } else if (change.kind == Kind.CHANGE && last >= 0 && merged.get(last).kind == Kind.LOG) {
                merged.set(last, new Change(Kind.LOG_CHANGE, 1));
            } else {
                merged.add(change);
            }
        }
        if (lag > 0) {
            merged.add(new Change(Kind.LAG, lag));
        }
        return new Shape(core, merged);
    }

    /** The change that decides what its numbers measure. */
    Optional<Change> deciding() {
        return changes.stream().filter(change -> !change.kind.keepsUnits()).reduce((inner, outer) -> outer);
    }

    /** With something else, or nothing, in the place of the deciding change. */
    Shape replacing(Kind... instead) {
        List<Change> changed = new ArrayList<>(changes);
        int at = changed.lastIndexOf(deciding().orElseThrow());
        changed.remove(at);
        changed.addAll(at, Stream.of(instead).map(kind -> new Change(kind, 1)).toList());
        return new Shape(core, changed);
    }
}
