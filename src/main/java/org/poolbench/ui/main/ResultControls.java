package org.poolbench.ui.main;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import org.poolbench.command.ChartOptions;
import org.poolbench.command.Command;
import org.poolbench.command.Commands;
import org.poolbench.command.ResultTab;
import org.poolbench.message.Text;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.panel.PanelIndex;
import org.poolbench.syntax.Statement;
import org.poolbench.ui.help.HelpDialog;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.OptionField;
import org.poolbench.ui.kit.Switcher;
import org.poolbench.ui.kit.WindowContext;
import org.poolbench.ui.view.ResultPane;
import org.poolbench.ui.view.UnitPager;

/** Draws the controls that a command declares for its tab. */
final class ResultControls {
    private final ResultPane pane;
    private final WindowContext context;
    private final ResultTab tab;

    private ResultControls(ResultPane pane) {
        this.pane = pane;
        this.context = pane.context();
        this.tab = Commands.of(pane.statement()).tab();
    }

    static Text name(Statement statement) {
        Command command = Commands.of(statement);
        Text name = command.tab().name();
        if (command.kind() == Command.Kind.ANALYSES_EQUATION) {
            return Text.of("post.analysis.tab", statement.target(), name);
        }
        // A tab without a name of its own is known by its command, and so by what that addresses.
        return name.equals(Text.literal(command.verb())) && !statement.target().isEmpty()
                ? Text.literal(statement.target() + "." + command.verb())
                : name;
    }

    static ResultPane addTo(ResultPane pane) {
        new ResultControls(pane).add();
        return pane;
    }

    private void add() {
        if (!tab.modes().isEmpty()) {
            addModes();
        }
        tab.fields().forEach(option -> pane.addControls(field(option)));
        tab.help().ifPresent(topic -> pane.addControls(HelpDialog.button(context, () -> topic)));
    }

    private <T> Node field(Option<T> option) {
        OptionField<T> field = new OptionField<>(context.controls(), option, value -> pane.set(option, value));
        pane.follow(() -> field.showing(pane.statement().get(option)));
        return field.inline();
    }

    private void addModes() {
        Switcher<ResultTab.Mode> modes = new Switcher<>(context.translator(), tab.modes(), ResultTab.Mode::labelKey);
        tab.modes().stream()
                .filter(mode -> mode.flag().flatMap(pane.statement()::get).isPresent())
                .forEach(modes::choose);
        Controls.show(modes, tab.modes().size() > 1);
        HBox paging = new HBox();
        Runnable showPaging =
                () -> paging.getChildren().setAll(pager(modes.chosen().paging()));
        modes.onChange(() -> {
            showPaging.run();
            switchTo(modes.chosen());
        });
        showPaging.run();
        pane.addControls(modes, paging);
    }

    private void switchTo(ResultTab.Mode chosen) {
        Statement bare = ChartOptions.without(pane.statement());
        for (ResultTab.Mode mode : tab.modes()) {
            bare = mode.flag().map(bare::without).orElse(bare);
        }
        pane.change(bare.plus(
                chosen.flag().map(flag -> Options.NONE.with(flag, true)).orElse(Options.NONE)));
    }

    private List<Node> pager(ResultTab.Paging paging) {
        if (paging == ResultTab.Paging.NONE) {
            return List.of();
        }
        return List.of(new UnitPager(
                context,
                () -> {
                    PanelIndex index = context.workspace().panel().index();
                    return paging == ResultTab.Paging.PERIODS ? index.timeline().names() : index.units();
                },
                paging == ResultTab.Paging.UNITS_WITH_SCALE,
                chosen -> pane.change(ChartOptions.without(pane.statement()).plus(chosen))));
    }
}
