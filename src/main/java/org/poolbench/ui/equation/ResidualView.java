package org.poolbench.ui.equation;

import org.poolbench.command.equation.ResidualMatrixCommand;
import org.poolbench.command.equation.ResidualsCommand;
import org.poolbench.message.Choice;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.syntax.Statement;

/** The ways of looking at residuals. */
enum ResidualView implements Choice {
    BY_UNIT("g", "equation.residuals-by-unit"),
    FIT("fit", "equation.residuals-fit"),
    OVERLAID("overlay", "equation.residuals-overlaid"),
    HISTOGRAM("hist", "equation.residuals-histogram"),
    TABLE("", "equation.residuals-table"),
    COVARIANCE("", "equation.residuals-covariance"),
    CORRELATION("", "equation.residuals-correlation");

    private final Wording wording;

    ResidualView(String flag, String key) {
        this.wording = new Wording(flag, key);
    }

    @Override
    public Wording wording() {
        return wording;
    }

    boolean isPaged() {
        return this == BY_UNIT || this == FIT;
    }

    /** @param paging the choice of units, for a paged view */
    Statement command(Options paging) {
        return switch (this) {
            case BY_UNIT ->
                new ResidualsCommand().with(flag(ResidualsCommand.GRAPH), "").plus(paging);
            case FIT ->
                new ResidualsCommand().with(flag(ResidualsCommand.FIT), "").plus(paging);
            case OVERLAID -> new ResidualsCommand().with(flag(ResidualsCommand.OVERLAY), "");
            case HISTOGRAM -> new ResidualsCommand().with(flag(ResidualsCommand.HISTOGRAM), "");
            case TABLE -> new ResidualsCommand().with("");
            case COVARIANCE -> ResidualMatrixCommand.COVARIANCES.with("");
            case CORRELATION -> ResidualMatrixCommand.CORRELATIONS.with("");
        };
    }

    private static Options flag(Option<Boolean> flag) {
        return Options.NONE.with(flag, true);
    }
}
