package org.poolbench.command.clean;

import java.math.BigDecimal;
import java.util.List;
import org.poolbench.command.Call;
import org.poolbench.command.Cleaning;
import org.poolbench.command.Outcome;
import org.poolbench.expr.Builtin;
import org.poolbench.message.Text;
import org.poolbench.option.Option;
import org.poolbench.panel.Decimals;

/** Caps or removes the same share of values at each end. */
public record WinsorizeCommand() implements Cleaning {
    static final Option<Double> PER_CENT = Option.number("p", 0.001, 49)
            .byDefault(1.0)
            .labelled("clean.winsorize.share")
            .offering(List.of(0.5, 1.0, 2.0, 2.5, 5.0, 10.0), share -> Text.literal(Decimals.shortest(share) + "%"));
    private static final Option<Boolean> TRIM = Option.flag("trim").labelled("clean.winsorize.trim");

    @Override
    public String verb() {
        return "winsorize";
    }

    @Override
    public String key() {
        return "clean.winsorize.label";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(PER_CENT, TRIM, SeriesEdits.REPLACE);
    }

    @Override
    public Outcome run(Call call) {
        boolean trim = call.options().has(TRIM);
        BigDecimal lower = new BigDecimal(PER_CENT.write(call.options().value(PER_CENT)));
        return SeriesEdits.byFormula(
                call,
                trim ? "trim" : "w",
                name -> (trim ? Builtin.TRIM : Builtin.WINSOR)
                        .of(
                                name,
                                lower.toPlainString(),
                                BigDecimal.valueOf(100).subtract(lower).toPlainString()));
    }
}
