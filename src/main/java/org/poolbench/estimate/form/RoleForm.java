package org.poolbench.estimate.form;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.poolbench.expr.Term;
import org.poolbench.model.ModelSpec;

/**
 * The form of a model with instruments, whose boxes say how each regressor relates to the error. The method's lists
 * of terms are built from these roles, and the roles are read back from the lists.
 */
public interface RoleForm extends Form {
    /** The box of each regressor and outside instrument, in their order. */
    record Roles(Map<Term, TermBox> boxes) {
        /** Gives each regressor its role. Any other instrument is an outside one. */
        public static Roles of(ModelSpec spec, Function<Term, TermBox> role, List<Term> instruments) {
            Map<Term, TermBox> boxes = new LinkedHashMap<>();
            spec.terms().slopes().forEach(term -> boxes.put(term, role.apply(term)));
            instruments.stream()
                    .filter(term ->
                            !term.isConstant() && boxes.keySet().stream().noneMatch(term::isSameAs))
                    .forEach(term -> boxes.put(term, TermBox.OUTSIDE_INSTRUMENTS));
            return new Roles(boxes);
        }

        public List<Term> in(TermBox box) {
            return boxes.keySet().stream()
                    .filter(term -> box.equals(boxes.get(term)))
                    .toList();
        }

        public Roles with(TermBox box, List<Term> listed) {
            Map<Term, TermBox> changed = new LinkedHashMap<>(boxes);
            in(box).stream().filter(term -> !listed.contains(term)).forEach(changed::remove);
            listed.forEach(term -> changed.put(term, box));
            return new Roles(changed);
        }

        /** The terms that instrument themselves, and those from outside. */
        public List<Term> plainInstruments() {
            return Stream.concat(in(TermBox.EXOGENOUS).stream(), in(TermBox.OUTSIDE_INSTRUMENTS).stream())
                    .toList();
        }

        public ModelSpec asRegressorsOf(ModelSpec spec) {
            List<Term> outside = in(TermBox.OUTSIDE_INSTRUMENTS);
            return spec.with(spec.terms()
                    .withSlopes(boxes.keySet().stream()
                            .filter(term -> !outside.contains(term))
                            .toList()));
        }
    }

    Roles roles(ModelSpec spec);

    ModelSpec with(ModelSpec spec, Roles roles);

    @Override
    default List<Term> read(ModelSpec spec, TermBox box) {
        return roles(spec).in(box);
    }

    @Override
    default ModelSpec write(ModelSpec spec, TermBox box, List<Term> terms) {
        return with(spec, roles(spec).with(box, terms));
    }
}
