package org.poolbench.command.equation;

import org.poolbench.command.Call;
import org.poolbench.command.Command;
import org.poolbench.command.Outcome;
import org.poolbench.command.SeriesLists;
import org.poolbench.panel.Names;
import org.poolbench.panel.PanelIndex;
import org.poolbench.panel.Series;
import org.poolbench.workfile.Equation;

/** Keeps an equation's residuals as a series. */
public record MakeResidualsCommand() implements Command {

    @Override
    public String verb() {
        return "makeresids";
    }

    @Override
    public Kind kind() {
        return Kind.EDITS;
    }

    @Override
    public Outcome run(Call call) {
        Equation equation = call.equation();
        double[] residuals = equation.estimate().requireResiduals().values();
        String typed = SeriesLists.name(call.arguments());
        String name = typed.isEmpty() ? Names.unused("resid", call.panel()::has) : typed;
        double[] values = equation.estimate().observations().toSeries(residuals);
        PanelIndex own = equation.subject(call.panel()).currentInSameRows().index();
        Series inOwnRows = new Series.Numbers(name, equation.name() + ".makeresids", values);
        return Outcome.of(call.workspace()
                .with(call.panel().with(inOwnRows.pick(call.panel().index().rowsIn(own)))));
    }
}
