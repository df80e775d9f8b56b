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
import org.poolbench.estimate.Estimators;
import org.poolbench.estimate.form.TermBox;
import org.poolbench.estimate.linear.PooledLeastSquares;
import org.poolbench.expr.Sample;
import org.poolbench.expr.Term;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.Convention;
import org.poolbench.model.CovarianceKind;
import org.poolbench.model.Intercept;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Terms;
import org.poolbench.panel.Panel;
import org.poolbench.panel.Series;
import org.poolbench.ui.kit.Background;
import org.poolbench.ui.kit.Latest;

/** The state and rules of the Estimate dialog. It holds a draft specification, which every control reads and changes. */
public final class EstimateModel {

    private final Latest counting;
    private final ObjectProperty<ModelSpec> spec;
    private final ObjectProperty<Text> status = new SimpleObjectProperty<>(Text.EMPTY);
    private final BooleanProperty ready = new SimpleBooleanProperty();
    private Panel panel;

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
        return ModelSpec.of(
                        new PooledLeastSquares(),
                        Terms.of(
                                        terms.isEmpty() ? Terms.UNCHOSEN : terms.get(0),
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
            TermBox slot = Drafts.boxes(draft).get(1);
            return Drafts.write(
                    draft,
                    slot,
                    Stream.concat(Drafts.read(draft, slot).stream(), Stream.of(Terms.UNCHOSEN))
                            .toList());
        };
        Optional<Text> present = filled.apply(spec()).conflict();
        return filled.apply(change.apply(spec())).conflict().filter(reason -> !present.equals(Optional.of(reason)));
    }

    ModelSpec withErrors(ModelSpec draft, CovarianceKind kind) {
        return draft.with(draft.errors().with(kind, panel.index()));
    }

    public List<Term> terms(TermBox slot) {
        return Drafts.read(spec(), slot);
    }

    /** Where a double click puts a series. */
    public TermBox nextSlot() {
        return Drafts.boxes(spec()).stream()
                .filter(box -> !box.holdsOne() || terms(box).isEmpty())
                .findFirst()
                .orElseThrow();
    }

    /** For a series that was made while the dialog was open. */
    void addNew(Panel grown, TermBox slot, Term term) {
        panel = grown;
        add(slot, List.of(term));
        check();
    }

    /** Puts typed or chosen terms in a box. A regressor has one kind of coefficient, so it leaves the other boxes. */
    public void add(TermBox slot, List<Term> terms) {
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

    /** A factor that is not yet a regressor enters by itself too, or the product would stand in for it. */
    public void addProduct(TermBox slot, Term term, Term other) {
        boolean present = spec().terms().regressors().anyMatch(other::isSameAs);
        add(slot, present ? List.of(term.times(other)) : List.of(other, term.times(other)));
    }

    /** Text has no slope, so it enters as dummies. */
    private Term asRegressor(TermBox slot, Term term) {
        boolean text = panel.isUnitColumn(term.key())
                || panel.find(term.key()).filter(Series.Words.class::isInstance).isPresent();
        return text && !slot.holdsOne() ? dummies(term) : term;
    }

    static Term dummies(Term term) {
        return Term.parse("@expand(" + term.text() + ",@dropfirst)");
    }

    private static ModelSpec with(ModelSpec draft, TermBox slot, Term term) {
        if (term.isConstant()
                && !slot.equals(TermBox.BY_UNIT)
                && !slot.equals(TermBox.BY_PERIOD)
                && !slot.equals(TermBox.DEPENDENT)) {
            return Intercept.of(draft) == Intercept.NONE ? Intercept.COMMON.applyTo(draft) : draft;
        }
        ModelSpec changed =
                term.isConstant() && !slot.equals(TermBox.DEPENDENT) ? Intercept.NONE.applyTo(draft) : draft;
        for (TermBox other : Drafts.boxes(draft)) {
            // The dependent variable stays where it is, so that its lag can be made from the copy.
            if (!other.equals(TermBox.DEPENDENT)) {
                changed = Drafts.write(
                        changed,
                        other,
                        Drafts.read(changed, other).stream()
                                .filter(kept -> !kept.isSameAs(term))
                                .toList());
            }
        }
        return Drafts.write(
                changed,
                slot,
                Stream.concat(Drafts.read(changed, slot).stream(), Stream.of(term))
                        .toList());
    }

    public void remove(TermBox slot, Term term) {
        change(draft -> Drafts.write(
                draft,
                slot,
                Drafts.read(draft, slot).stream()
                        .filter(kept -> !kept.equals(term))
                        .toList()));
    }

    public void replace(TermBox slot, Term term, Term replacement) {
        change(draft -> Drafts.write(
                draft,
                slot,
                Drafts.read(draft, slot).stream()
                        .map(kept -> kept.equals(term) ? replacement : kept)
                        .distinct()
                        .toList()));
    }

    private void check() {
        ModelSpec draft = spec();
        Panel data = panel;
        Optional<Text> unfinished =
                terms(TermBox.DEPENDENT).isEmpty() ? Optional.of(Text.of("dialog.choose-dependent")) : draft.conflict();
        ready.set(unfinished.isEmpty());
        counting.cancel();
        unfinished.ifPresentOrElse(
                status::set,
                () -> counting.run(
                        progress -> Estimators.usableRows(data, draft),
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
