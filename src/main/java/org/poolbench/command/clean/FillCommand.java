package org.poolbench.command.clean;

import java.util.List;
import org.poolbench.command.Call;
import org.poolbench.command.Cleaning;
import org.poolbench.command.Outcome;
import org.poolbench.expr.Builtin;
import org.poolbench.message.Choice;
import org.poolbench.option.Option;

/** Fills missing values within each unit. */
public record FillCommand() implements Cleaning {
    enum Way implements Choice {
        LINEAR("linear", "clean.fill.linear"),
        LAST("last", "clean.fill.last"),
        ZERO("zero", "clean.fill.zero");

        private final Wording wording;

        Way(String word, String key) {
            this.wording = new Wording(word, key);
        }

        @Override
        public Wording wording() {
            return wording;
        }
    }

    static final Option<Way> WAY =
            Option.choice("method", Way.values()).byDefault(Way.LINEAR).labelled("clean.fill.with");

    @Override
    public String verb() {
        return "fillgaps";
    }

    @Override
    public String key() {
        return "clean.fill.label";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(WAY, SeriesEdits.REPLACE);
    }

    @Override
    public Outcome run(Call call) {
        return SeriesEdits.byFormula(
                call, "filled", name -> switch (call.options().value(WAY)) {
                    case LINEAR -> Builtin.IPOLATE.of(name);
                    case LAST -> Builtin.FILL.of(name);
                    case ZERO -> Builtin.NAN.of(name, "0");
                });
    }
}
