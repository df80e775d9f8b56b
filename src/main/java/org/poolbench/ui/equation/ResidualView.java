package org.poolbench.ui.equation;

import org.poolbench.command.ResidualCommands;
import org.poolbench.command.Verb;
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
            case BY_UNIT -> Verb.RESIDS.with(flag(ResidualCommands.GRAPH), "").plus(paging);
            case FIT -> Verb.RESIDS.with(flag(ResidualCommands.FIT), "").plus(paging);
            case OVERLAID -> Verb.RESIDS.with(flag(ResidualCommands.OVERLAY), "");
            case HISTOGRAM -> Verb.RESIDS.with(flag(ResidualCommands.HISTOGRAM), "");
            case TABLE -> Verb.RESIDS.with("");
            case COVARIANCE -> Verb.RESIDCOV.with("");
            case CORRELATION -> Verb.RESIDCOR.with("");
        };
    }

    private static Options flag(Option<Boolean> flag) {
        return Options.NONE.with(flag, true);
    }
}
