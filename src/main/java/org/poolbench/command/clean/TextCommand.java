package org.poolbench.command.clean;

import java.util.List;
import org.poolbench.command.Call;
import org.poolbench.command.Cleaning;
import org.poolbench.command.Outcome;
import org.poolbench.expr.Builtin;
import org.poolbench.expr.Syntax;
import org.poolbench.message.Choice;
import org.poolbench.message.UserError;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.panel.Panel;

/** Puts several series through one function of text. */
public record TextCommand() implements Cleaning {
    enum To implements Choice {
        LEFT("left", "clean.text.left", Builtin.LEFT),
        RIGHT("right", "clean.text.right", Builtin.RIGHT),
        MID("mid", "clean.text.mid", Builtin.MID),
        UPPER("upper", "clean.text.upper", Builtin.UPPER),
        LOWER("lower", "clean.text.lower", Builtin.LOWER),
        REPLACE("replace", "clean.text.replace", Builtin.REPLACE),
        VAL("val", "clean.text.val", Builtin.VAL),
        STR("str", "clean.text.str", Builtin.STR);

        private final Wording wording;
        private final Builtin function;

        To(String word, String key, Builtin function) {
            this.wording = new Wording(word, key);
            this.function = function;
        }

        @Override
        public Wording wording() {
            return wording;
        }
    }

    private static final Option<To> TO =
            Option.choice("to", To.values()).byDefault(To.LEFT).labelled("clean.transform.to");
    private static final Option<Integer> START =
            Option.whole("start", 1, 1000).byDefault(1).labelled("clean.text.start");
    private static final Option<Integer> COUNT =
            Option.whole("n", 1, 1000).byDefault(2).labelled("clean.text.count");
    private static final Option<String> OLD = Option.text("old").labelled("clean.text.old");
    private static final Option<String> NEW = Option.text("new").labelled("clean.text.new");

    @Override
    public String verb() {
        return "edittext";
    }

    @Override
    public String key() {
        return "clean.text.label";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(TO, START, COUNT, OLD, NEW, SeriesEdits.REPLACE);
    }

    @Override
    public List<Box> boxes() {
        return List.of(new Box("report.series", Offers.ANY_COLUMN));
    }

    @Override
    public List<Option<?>> fields(Panel panel, Options chosen) {
        return switch (chosen.value(TO)) {
            case LEFT, RIGHT -> List.of(TO, COUNT, SeriesEdits.REPLACE);
            case MID -> List.of(TO, START, COUNT, SeriesEdits.REPLACE);
            case REPLACE -> List.of(TO, OLD, NEW, SeriesEdits.REPLACE);
            case UPPER, LOWER, VAL, STR -> List.of(TO, SeriesEdits.REPLACE);
        };
    }

    @Override
    public Outcome run(Call call) {
        Options options = call.options();
        To to = options.value(TO);
        SeriesEdits.requireOnly(call, fields(call.panel(), options), to.word());
        String count = options.value(COUNT).toString();
        return SeriesEdits.byFormula(call, to.word(), name -> switch (to) {
            case LEFT, RIGHT -> to.function.of(name, count);
            case MID -> to.function.of(name, options.value(START).toString(), count);
            case REPLACE ->
                to.function.of(
                        name,
                        Syntax.quote(options.get(OLD).orElseThrow(() -> UserError.of("clean.text.old-needed"))),
                        Syntax.quote(options.get(NEW).orElse("")));
            case UPPER, LOWER, VAL, STR -> to.function.of(name);
        });
    }
}
