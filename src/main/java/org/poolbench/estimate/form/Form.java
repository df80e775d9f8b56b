package org.poolbench.estimate.form;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.poolbench.expr.Term;
import org.poolbench.model.Marker;
import org.poolbench.model.Method;
import org.poolbench.model.ModelSpec;

/** How the Estimate dialog edits one method's specification. The plain form follows from its markers and options. */
public interface Form {
    Form PLAIN = new Form() {};

    /** The boxes after the dependent variable's. A double click puts a regressor into the first. */
    default List<TermBox> boxes(Method method) {
        return Stream.concat(
                        Stream.of(TermBox.COMMON), method.markers().stream().map(TermBox::of))
                .toList();
    }

    /** The terms in one of these boxes. The constant and AR(1) have controls of their own. */
    default List<Term> read(ModelSpec spec, TermBox box) {
        return markerOf(spec, box).map(spec::after).orElse(spec.terms().slopes());
    }

    default ModelSpec write(ModelSpec spec, TermBox box, List<Term> terms) {
        return markerOf(spec, box)
                .map(marker -> spec.with(marker, terms))
                .orElseGet(() -> spec.with(spec.terms().withSlopes(terms)));
    }

    private static Optional<Marker> markerOf(ModelSpec spec, TermBox box) {
        return spec.method().markers().stream()
                .filter(marker -> TermBox.of(marker).equals(box))
                .findFirst();
    }

    default ModelSpec withDependent(ModelSpec spec, Term dependent) {
        return spec.with(spec.terms().withDependent(dependent));
    }

    default TermBox boxForLagOfDependent(Method method) {
        return boxes(method).get(0);
    }

    default List<Setting<?>> settings(Method method) {
        return method.options().stream()
                .filter(option -> option.labelKey().isPresent())
                .<Setting<?>>map(Setting::of)
                .toList();
    }

    /** Carries a draft over from another method. What this one might not take is removed or made common. */
    default ModelSpec adopt(ModelSpec draft, Method method) {
        return ModelSpec.of(method, draft.terms().allCommon())
                .with(draft.convention())
                .with(draft.sample());
    }
}
