package org.poolbench.ui.main;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.poolbench.command.ChartOptions;
import org.poolbench.command.CompareCommand;
import org.poolbench.command.DescribeCommands;
import org.poolbench.command.TestCommands;
import org.poolbench.command.UnitRootCommand;
import org.poolbench.command.Verb;
import org.poolbench.inference.equation.Hausman;
import org.poolbench.inference.series.Deterministics;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Text;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.syntax.Statement;
import org.poolbench.ui.help.HelpDialog;
import org.poolbench.ui.help.HelpTopics;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Levels;
import org.poolbench.ui.kit.Picker;
import org.poolbench.ui.kit.Switcher;
import org.poolbench.ui.kit.WindowContext;
import org.poolbench.ui.view.ResultPane;
import org.poolbench.ui.view.UnitPager;

/** Names a result's tab, and gives it the controls for its command's options. */
final class ResultControls {
    /** One of a few flags that exclude each other, or none of them. */
    private record Mode(String key, Optional<Option<Boolean>> flag) {
        static Mode of(String key, @Nullable Option<Boolean> flag) {
            return new Mode(key, Optional.ofNullable(flag));
        }
    }

    private static final int MOST_LAGS_OFFERED = 8;

    private final ResultPane pane;
    private final WindowContext context;

    private ResultControls(ResultPane pane) {
        this.pane = pane;
        this.context = pane.context();
    }

    static Text name(Statement statement) {
        return switch (Verb.find(statement.verb()).orElseThrow()) {
            case DESCRIBE -> Text.of("window.describe");
            case COR -> Text.of("describe.correlations");
            case MISSING -> Text.of("describe.missing-values");
            case LINE -> Text.of("window.lines-now");
            case BOXPLOT -> Text.of("window.box-plot-now");
            case HIST -> Text.of("equation.residuals-histogram");
            case SCAT -> Text.of("window.scatter-now");
            case COMPARE -> Text.of("window.compare-now");
            case CHOOSE -> Text.of("window.guide");
            case UROOT -> Text.of("window.unit-roots-now");
            case REPORT -> Text.of("window.report-now");
            case SHOW -> Text.EMPTY;
            default -> Text.literal(statement.withArguments("").text().replaceFirst("\\(.*", ""));
        };
    }

    static ResultPane addTo(ResultPane pane) {
        pane.addControls(new ResultControls(pane).controls().toArray(Node[]::new));
        return pane;
    }

    private List<Node> controls() {
        return switch (Verb.find(pane.statement().verb()).orElseThrow()) {
            case CHOOSE -> List.of(level(), HelpDialog.button(context, () -> HelpTopics.GUIDE));
            case HAUSMAN -> List.of(level(), HelpDialog.button(context, () -> Hausman.CLASSIC.help()));
            case DESCRIBE ->
                List.of(modes(
                        Mode.of("window.stacked", null),
                        Mode.of("window.means-removed", DescribeCommands.MEANS_REMOVED),
                        Mode.of("window.by-unit", DescribeCommands.BY_UNIT),
                        Mode.of("window.by-period", DescribeCommands.BY_PERIOD)));
            case LINE -> lines();
            case BOXPLOT -> boxPlots();
            case MISSING -> List.of(pager(this::units, false));
            case COMPARE ->
                List.of(
                        modes(
                                Mode.of("report.standard-errors", null),
                                Mode.of("window.t-statistics", CompareCommand.T_STATISTICS)),
                        context.controls()
                                .checkBox(
                                        "window.stars",
                                        pane.statement()
                                                .get(CompareCommand.NO_STARS)
                                                .isEmpty(),
                                        on -> pane.set(
                                                CompareCommand.NO_STARS,
                                                Optional.of(true).filter(set -> !on))),
                        number("window.decimals", CompareCommand.DECIMALS, 8));
            case UROOT ->
                List.of(
                        differences(),
                        terms(),
                        number("data.lag", UnitRootCommand.LAG, MOST_LAGS_OFFERED),
                        HelpDialog.button(context, () -> new HelpTopic("roots.help")));
            default -> List.of();
        };
    }

    private Node level() {
        return context.controls()
                .inline(
                        "equation.level",
                        Levels.picker(
                                pane.statement().get(TestCommands.LEVEL).orElse(TestCommands.USUAL_LEVEL),
                                level -> pane.set(
                                        TestCommands.LEVEL,
                                        Optional.of(level).filter(chosen -> chosen != TestCommands.USUAL_LEVEL))));
    }

    private Switcher<Mode> modes(Mode... modes) {
        Switcher<Mode> switcher = new Switcher<>(context.translator(), List.of(modes), Mode::key);
        Arrays.stream(modes)
                .filter(mode -> mode.flag().flatMap(pane.statement()::get).isPresent())
                .forEach(switcher::choose);
        switcher.onChange(() -> {
            Statement bare = Arrays.stream(modes)
                    .flatMap(mode -> mode.flag().stream())
                    .reduce(ChartOptions.without(pane.statement()), Statement::without, (a, b) -> b);
            pane.change(switcher.chosen()
                    .flag()
                    .map(flag -> bare.plus(Options.NONE.with(flag, true)))
                    .orElse(bare));
        });
        return switcher;
    }

    private List<Node> lines() {
        Switcher<Mode> modes = modes(
                Mode.of("equation.residuals-overlaid", null),
                Mode.of("equation.residuals-by-unit", DescribeCommands.MULTIPLES));
        Node pager = pager(this::units, true);
        Runnable follow = () -> Controls.show(pager, modes.chosen().flag().isPresent());
        modes.onChange(follow);
        follow.run();
        return List.of(modes, pager);
    }

    private List<Node> boxPlots() {
        Switcher<Mode> modes =
                modes(Mode.of("window.by-unit", null), Mode.of("window.by-period", DescribeCommands.BY_PERIOD));
        UnitPager pager = pager(
                () -> modes.chosen().flag().isPresent()
                        ? context.workspace().panel().index().timeline().names()
                        : units(),
                false);
        modes.onChange(pager::reset);
        return List.of(modes, pager);
    }

    private List<String> units() {
        return context.workspace().panel().index().units();
    }

    private UnitPager pager(Supplier<List<String>> names, boolean hasScale) {
        return new UnitPager(
                context,
                names,
                hasScale,
                paging -> pane.change(ChartOptions.without(pane.statement()).plus(paging)));
    }

    private Node number(String key, Option<Integer> option, int most) {
        Picker<Optional<Integer>> picker = new Picker<>(
                value -> value.map(String::valueOf).orElse(context.text("importer.automatic")),
                value -> pane.set(option, value));
        picker.offer(
                Stream.concat(
                                Stream.of(Optional.<Integer>empty()),
                                IntStream.rangeClosed(0, most).mapToObj(Optional::of))
                        .toList(),
                pane.statement().get(option));
        return context.controls().inline(key, picker);
    }

    private Node differences() {
        List<String> names = List.of("roots.levels", "roots.first-differences", "roots.second-differences");
        Picker<Integer> picker = new Picker<>(
                order -> context.text(names.get(order)),
                order ->
                        pane.set(UnitRootCommand.DIFFERENCES, Optional.of(order).filter(chosen -> chosen > 0)));
        picker.offer(
                List.of(0, 1, 2),
                pane.statement().get(UnitRootCommand.DIFFERENCES).orElse(0));
        return Controls.identified(picker, "differences");
    }

    private Node terms() {
        return context.controls()
                .picker(
                        Deterministics.values(),
                        pane.statement().get(UnitRootCommand.TERMS).orElse(Deterministics.CONSTANT),
                        terms -> pane.set(UnitRootCommand.TERMS, Optional.of(terms)));
    }
}
