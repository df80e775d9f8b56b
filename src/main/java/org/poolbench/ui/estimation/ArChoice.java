package org.poolbench.ui.estimation;

import java.util.stream.Stream;
import org.poolbench.expr.Term;
import org.poolbench.message.Text;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.SerialCorrection;
import org.poolbench.model.Terms;

/** The ways to allow for AR(1) errors, as one list: the term of EViews, or a transformation. */
enum ArChoice {
    NONE(SerialCorrection.NONE),
    TERM(SerialCorrection.NONE),
    COMMON(SerialCorrection.COMMON),
    BY_UNIT(SerialCorrection.BY_UNIT);

    private final SerialCorrection correction;

    ArChoice(SerialCorrection correction) {
        this.correction = correction;
    }

    static ArChoice of(ModelSpec spec) {
        return switch (spec.gls().serial()) {
            case NONE -> spec.terms().hasAr() ? TERM : NONE;
            case COMMON -> COMMON;
            case BY_UNIT -> BY_UNIT;
        };
    }

    Text label() {
        return this == TERM ? Text.of("dialog.ar-term") : correction.label();
    }

    ModelSpec applyTo(ModelSpec spec) {
        Stream<Term> others = spec.terms().common().stream().filter(term -> !term.isSameAs(Terms.AR));
        return spec.with(spec.gls().with(correction))
                .with(spec.terms()
                        .withCommon(Stream.concat(others, this == TERM ? Stream.of(Terms.AR) : Stream.empty())
                                .toList()));
    }
}
