package org.poolbench.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.poolbench.design.Design;
import org.poolbench.design.Designs;
import org.poolbench.design.Grouping;
import org.poolbench.design.RowSelection;
import org.poolbench.design.TermColumns;
import org.poolbench.message.Note;
import org.poolbench.message.Progress;
import org.poolbench.message.UserError;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Terms;
import org.poolbench.panel.Panel;

/** One estimation in progress: a specification that its method accepts, the data, and the notes so far. */
public final class Job {
    private static final List<String> EVIEWS_TERMS = List.of("ar", "ma", "sar", "sma", "pdl");

    private final Panel panel;
    private final ModelSpec spec;
    private final Progress progress;
    private final TermColumns columns;
    private final List<Note> notes = new ArrayList<>();

    /** For a model that has been checked already. */
    Job(Panel panel, ModelSpec spec, TermColumns columns, Progress progress) {
        this.panel = panel;
        this.spec = spec;
        this.progress = progress;
        this.columns = columns;
    }

    static Job checked(Panel panel, ModelSpec spec, Progress progress) {
        spec.conflict().ifPresent(reason -> {
            throw new UserError(reason);
        });
        requireSensibleTerms(panel, spec.terms());
        return new Job(panel, spec, new TermColumns(panel), progress);
    }

    private static void requireSensibleTerms(Panel panel, Terms terms) {
        terms.regressors().forEach(term -> {
            if (term.isSameAs(terms.dependent())) {
                throw UserError.of("estimate.dependent-as-regressor", term.key());
            }
            if (!term.isSameAs(Terms.AR)
                    && EVIEWS_TERMS.stream().anyMatch(name -> term.isCallOf(name) && !panel.has(name))) {
                throw UserError.of("estimate.ar-order", term.text()).at(term.text());
            }
        });
    }

    /** Its rows. Values come from {@link #columns()}, since a bootstrap sample has no series of its own. */
    public Panel panel() {
        return panel;
    }

    public ModelSpec spec() {
        return spec;
    }

    public Progress progress() {
        return progress;
    }

    public TermColumns columns() {
        return columns;
    }

    /** Whether this is one sample of a bootstrap, of which only the coefficients are used. */
    public boolean isDraw() {
        return columns.isResampled();
    }

    /** The estimator adds to this list, and hands it to its estimate. */
    public List<Note> notes() {
        return notes;
    }

    /** Builds the fitted terms and any instruments on the rows that have them all, and notes the rows that do not. */
    public Design design() {
        RowSelection selection = RowSelection.of(panel, spec, columns);
        notes.addAll(selection.notes());
        Design design = Designs.of(spec, columns, selection.observations());
        noteIdleEffects(design);
        return design;
    }

    /** Such as industries beside firms, whose effects span theirs. */
    private void noteIdleEffects(Design design) {
        List<Grouping> sets = design.fixedSets(spec.effects());
        int first = sets.size() - spec.roles().absorbed().size();
        for (int set = first; set < sets.size(); set++) {
            Grouping coarse = sets.get(set);
            Stream<Grouping> finer = Stream.concat(
                    sets.stream().limit(set), sets.stream().filter(other -> other.count() > coarse.count()));
            if (finer.anyMatch(other -> other.isNestedIn(coarse))) {
                notes.add(Note.information(
                        "estimate.rows.adds-nothing",
                        spec.roles().absorbed().get(set - first).label()));
            }
        }
    }
}
