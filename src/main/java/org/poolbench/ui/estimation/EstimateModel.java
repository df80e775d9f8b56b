package org.poolbench.ui.estimation;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.poolbench.estimate.Convention;
import org.poolbench.estimate.Estimator;
import org.poolbench.estimate.ModelSpec;
import org.poolbench.estimate.Terms;
import org.poolbench.expr.Sample;
import org.poolbench.expr.Term;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.panel.Panel;
import org.poolbench.panel.Series;
import org.poolbench.ui.kit.Background;
import org.poolbench.ui.kit.Latest;

/** The state and rules of the Estimate dialog. It holds a draft specification, which every control reads and changes. */
public final class EstimateModel {
    /** The dependent variable until one is chosen. */
    static final Term UNCHOSEN = Term.parse("@unchosen");

    private final Panel panel;
    private final Latest counting;
    private final ObjectProperty<ModelSpec> spec;
    private final ObjectProperty<Text> status = new SimpleObjectProperty<>(Text.EMPTY);
    private final BooleanProperty ready = new SimpleBooleanProperty();

    public EstimateModel(Panel panel, ModelSpec initial, Background background) {
        this.panel = panel;
        this.counting = new Latest(background);
        this.spec = new SimpleObjectProperty<>(initial);
        spec.addListener((property, old, now) -> check());
        check();
    }

    /** A model with a common intercept, in which the first series is the dependent variable and the others are regressors. */
    public static ModelSpec draft(List<String> series, Sample sample, Convention convention) {
        List<Term> terms = series.stream().map(Term::parse).toList();
        return ModelSpec.of(Terms.of(
                                terms.isEmpty() ? UNCHOSEN : terms.get(0),
                                terms.stream().skip(1).toList())
                        .withConstant())
                .with(sample)
                .with(convention);
    }

    public ModelSpec spec() {
        return spec.get();
    }

    /** Runs the action now and after every change. */
    public void follow(Runnable action) {
        spec.addListener((property, old, now) -> action.run());
        action.run();
    }

    /** The number of usable observations, or what is still wrong. */
    public ReadOnlyObjectProperty<Text> status() {
        return status;
    }

    public ReadOnlyBooleanProperty ready() {
        return ready;
    }

    public void change(UnaryOperator<ModelSpec> change) {
        spec.set(change.apply(spec()));
    }

    /** Why a change cannot be made. A lack of regressors or instruments is no reason, since the user is still choosing them. */
    public Optional<Text> objection(UnaryOperator<ModelSpec> change) {
        UnaryOperator<ModelSpec> filled = draft -> {
            Slot slot = Slot.of(draft).get(1);
            return slot.write(
                    draft,
                    Stream.concat(slot.read(draft).stream(), Stream.of(UNCHOSEN))
                            .toList());
        };
        Optional<Text> present = filled.apply(spec()).conflict();
        return filled.apply(change.apply(spec())).conflict().filter(reason -> !present.equals(Optional.of(reason)));
    }

    public List<Term> terms(Slot slot) {
        return slot.read(spec());
    }

    /** Where a double click puts a series. */
    public Slot nextSlot() {
        return terms(Slot.DEPENDENT).isEmpty()
                ? Slot.DEPENDENT
                : Slot.of(spec()).get(1);
    }

    /** Puts typed or chosen terms in a box. A regressor has one kind of coefficient, so it leaves the other boxes. */
    public void add(Slot slot, List<Term> terms) {
        ModelSpec changed = spec();
        for (Term chosen : terms) {
            changed = with(changed, slot, asRegressor(slot, chosen));
        }
        ModelSpec result = changed;
        objection(draft -> result).ifPresent(reason -> {
            throw new UserError(reason);
        });
        spec.set(result);
    }

    /** Text has no slope, so it enters as dummies. */
    private Term asRegressor(Slot slot, Term term) {
        boolean text = panel.isUnitColumn(term.key())
                || panel.find(term.key()).filter(Series.Words.class::isInstance).isPresent();
        return text && slot != Slot.DEPENDENT ? dummies(term) : term;
    }

    static Term dummies(Term term) {
        return Term.parse("@expand(" + term.text() + ",@dropfirst)");
    }

    private static ModelSpec with(ModelSpec draft, Slot slot, Term term) {
        if (term.isConstant() && slot != Slot.BY_UNIT && slot != Slot.BY_PERIOD && slot != Slot.DEPENDENT) {
            return Intercept.of(draft) == Intercept.NONE ? Intercept.COMMON.applyTo(draft) : draft;
        }
        ModelSpec changed = term.isConstant() && slot != Slot.DEPENDENT ? Intercept.NONE.applyTo(draft) : draft;
        for (Slot other : Slot.of(draft)) {
            // The dependent variable stays where it is, so that its lag can be made from the copy.
            if (other != Slot.DEPENDENT) {
                changed = other.write(
                        changed,
                        other.read(changed).stream()
                                .filter(kept -> !kept.isSameAs(term))
                                .toList());
            }
        }
        return slot.write(
                changed,
                Stream.concat(slot.read(changed).stream(), Stream.of(term)).toList());
    }

    public void remove(Slot slot, Term term) {
        change(draft -> slot.write(
                draft,
                slot.read(draft).stream().filter(kept -> !kept.equals(term)).toList()));
    }

    public void replace(Slot slot, Term term, Term replacement) {
        change(draft -> slot.write(
                draft,
                slot.read(draft).stream()
                        .map(kept -> kept.equals(term) ? replacement : kept)
                        .distinct()
                        .toList()));
    }

    private void check() {
        ModelSpec draft = spec();
        Optional<Text> unfinished =
                terms(Slot.DEPENDENT).isEmpty() ? Optional.of(Text.of("dialog.choose-dependent")) : draft.conflict();
        ready.set(unfinished.isEmpty());
        counting.cancel();
        unfinished.ifPresentOrElse(
                status::set,
                () -> counting.run(
                        progress -> Estimator.usableRows(panel, draft),
                        rows -> status.set(Text.of(
                                "dialog.usable",
                                rows.count(),
                                rows.units().count(),
                                rows.periods().count())),
                        failure -> status.set(UserError.explain(failure))));
    }

    public void close() {
        counting.cancel();
    }
}
