package org.poolbench.command.clean;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.poolbench.command.Call;
import org.poolbench.command.Cleaning;
import org.poolbench.command.Outcome;
import org.poolbench.expr.Builtin;
import org.poolbench.message.Choice;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.panel.Frequency;
import org.poolbench.panel.Panel;

/** Puts several series through one function. */
public record TransformCommand() implements Cleaning {
    enum To implements Choice {
        LOG("log", "clean.transform.log", Builtin.LOG),
        ASINH("asinh", "clean.transform.asinh", Builtin.ASINH),
        D("d", "clean.transform.d", Builtin.D),
        DLOG("dlog", "clean.transform.dlog", Builtin.DLOG),
        PC("pc", "clean.transform.pc", Builtin.PC),
        LAG("lag", "clean.transform.lag", Builtin.LAG),
        STDIZE("stdize", "clean.transform.stdize", Builtin.STDIZE),
        NTILE("ntile", "clean.transform.ntile", Builtin.NTILE),
        ROUND("round", "clean.transform.round", Builtin.ROUND),
        MOVAV("movav", "clean.transform.movav", Builtin.MOVAV),
        MOVSTDEV("movstdev", "clean.transform.movstdev", Builtin.MOVSTDEV),
        CUMSUM("cumsum", "clean.transform.cumsum", Builtin.CUMSUM),
        FIRST("first", "clean.transform.first", Builtin.FIRST),
        HPF("hpf", "clean.transform.hpf", Builtin.HPF);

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

    static final Option<To> TO =
            Option.choice("to", To.values()).byDefault(To.LOG).labelled("clean.transform.to");
    private static final Option<Integer> COUNT = Option.whole("n", 0, 10_000);
    private static final Option<Double> LAMBDA = Option.number("lambda", 0.001, 1e9);

    @Override
    public String verb() {
        return "transform";
    }

    @Override
    public String key() {
        return "clean.transform.label";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(TO, COUNT, LAMBDA, SeriesEdits.REPLACE);
    }

    @Override
    public List<Option<?>> fields(Panel panel, Options chosen) {
        return Stream.<Optional<? extends Option<?>>>of(
                        Optional.of(TO), parameter(panel, chosen.value(TO)), Optional.of(SeriesEdits.REPLACE))
                .<Option<?>>flatMap(Optional::stream)
                .toList();
    }

    /** The function's second value, with a default that suits it. */
    private static Optional<Option<?>> parameter(Panel panel, To to) {
        return switch (to) {
            case LAG ->
                Optional.of(
                        COUNT.byDefault(1).offering(List.of(1, 2, 3, 4, 5, 12)).labelled("statistic.periods"));
            case MOVAV, MOVSTDEV ->
                Optional.of(COUNT.byDefault(3)
                        .offering(List.of(2, 3, 4, 5, 6, 10, 12))
                        .labelled("statistic.periods"));
            case NTILE ->
                Optional.of(COUNT.byDefault(4).offering(List.of(2, 3, 4, 5, 10)).labelled("clean.transform.groups"));
            case ROUND ->
                Optional.of(COUNT.byDefault(0).offering(List.of(0, 1, 2, 3, 4)).labelled("clean.transform.decimals"));
            case HPF ->
                Optional.of(
                        LAMBDA.byDefault(usualLambda(panel.index().timeline().frequency()))
                                .offering(List.of(6.25, 100.0, 400.0, 1600.0, 14_400.0, 129_600.0))
                                .labelled("clean.transform.lambda"));
            default -> Optional.empty();
        };
    }

    /** Hodrick and Prescott's 1,600 for quarters, scaled by the square of the frequency. */
    private static double usualLambda(Frequency frequency) {
        return 100.0 * Math.pow(frequency.periodsPerYear(), 2);
    }

    @Override
    public Outcome run(Call call) {
        To to = call.options().value(TO);
        SeriesEdits.requireOnly(call, fields(call.panel(), call.options()), to.word());
        Optional<String> second = parameter(call.panel(), to).map(option -> written(option, call.options()));
        return SeriesEdits.byFormula(
                call,
                to.word(),
                name -> second.map(value -> to.function.of(name, value)).orElseGet(() -> to.function.of(name)));
    }

    private static <T> String written(Option<T> option, Options options) {
        return option.write(options.value(option));
    }
}
