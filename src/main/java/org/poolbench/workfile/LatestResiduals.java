package org.poolbench.workfile;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.poolbench.design.Observations;
import org.poolbench.message.Attempt;
import org.poolbench.message.Note;
import org.poolbench.panel.Panel;
import org.poolbench.panel.PanelIndex;
import org.poolbench.panel.Series;
import org.poolbench.result.Estimate;

/** What {@code resid} stands for: an equation's residuals in the rows of the data, laid out when first read. */
final class LatestResiduals implements Supplier<Attempt<Series>> {
    /** Ends the label of such a series, which is how an equation knows it among those that it keeps. */
    private static final String MARK = "." + Panel.RESIDUALS;

    private final String equation;
    private final Estimate estimate;
    private final PanelIndex index;
    private @Nullable Attempt<Series> series;

    private LatestResiduals(Equation equation, PanelIndex index) {
        this.equation = equation.name();
        this.estimate = equation.estimate();
        this.index = index;
    }

    /** The data with the residuals of the last of these equations. */
    static Panel addedTo(Panel data, List<Equation> equations) {
        if (equations.isEmpty()) {
            return data.residuals().isEmpty() ? data : data.withResiduals(Optional.empty());
        }
        Equation latest = equations.get(equations.size() - 1);
        return data.residuals().orElse(null) instanceof LatestResiduals known
                        && known.estimate.equals(latest.estimate())
                        && known.equation.equals(latest.name())
                ? data
                : data.withResiduals(Optional.of(new LatestResiduals(latest, data.index())));
    }

    static Optional<Series> keptIn(Panel source) {
        return source.find(Panel.RESIDUALS).filter(kept -> kept.label().endsWith(MARK));
    }

    static Note noteOn(Series kept) {
        return Note.information(
                "command.residuals-of", kept.label().substring(0, kept.label().length() - MARK.length()));
    }

    @Override
    public synchronized Attempt<Series> get() {
        if (series == null) {
            Observations rows = estimate.observations();
            series = Attempt.of(() -> new Series.Numbers(
                            Panel.RESIDUALS,
                            equation + MARK,
                            rows.toSeries(estimate.requireResiduals().values()))
                    .pick(index.rowsIn(rows.index())));
        }
        return series;
    }
}
