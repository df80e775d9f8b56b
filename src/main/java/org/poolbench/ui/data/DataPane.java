package org.poolbench.ui.data;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.poolbench.command.data.SheetCommand;
import org.poolbench.command.describe.DescribeCommand;
import org.poolbench.document.Report;
import org.poolbench.expr.Sample;
import org.poolbench.message.Progress;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.option.Options;
import org.poolbench.panel.Panel;
import org.poolbench.panel.Series;
import org.poolbench.report.DataSheet;
import org.poolbench.report.SheetLayout;
import org.poolbench.syntax.Statement;
import org.poolbench.ui.estimation.EstimateDialog;
import org.poolbench.ui.estimation.EstimateModel;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Latest;
import org.poolbench.ui.kit.Page;
import org.poolbench.ui.kit.Picker;
import org.poolbench.ui.kit.WindowContext;
import org.poolbench.ui.pool.ReadDialog;
import org.poolbench.ui.view.Sharing;
import org.poolbench.workfile.Pool;
import org.poolbench.workfile.Workspace;

/** The data in the sample as a sheet that can be edited; for a pool, its own units and what can be done with them. */
public final class DataPane extends BorderPane implements Page {
    private final WindowContext context;
    private final String pool;
    private final SheetEditor editor;
    private final Picker<SheetLayout> layout;
    private final Picker<String> series;
    private final Label remark = Controls.styled(new Label(), "remark");
    private final Latest work;
    private final CheckNotice check;
    private List<Object> shownFor = List.of();

    /** @param pool empty for the whole panel */
    public DataPane(WindowContext context, String pool) {
        this.context = context;
        this.pool = pool;
        this.work = new Latest(context.background());
        this.editor = new SheetEditor(context);
        this.check = new CheckNotice(context);
        this.layout = context.controls()
                .picker(SheetLayout.values(), SheetLayout.BY_UNIT, picked -> update(context.workspace()));
        this.series = new Picker<>(name -> name, picked -> update(context.workspace()));
        HBox bar = Controls.row(
                context.controls().inline("importer.layout", layout),
                series,
                remark,
                Controls.spacer(),
                new Sharing(context, this::shown, () -> context.workspace().name()));
        VBox top = Controls.styled(new VBox(Controls.styled(bar, "bar")), "bar-box");
        if (!pool.isEmpty()) {
            top.getChildren().add(Controls.styled(poolActions(), "sub-bar"));
        }
        setTop(new VBox(top, check));
        setCenter(editor);
    }

    private HBox poolActions() {
        Controls controls = context.controls();
        Supplier<Pool> current = () -> context.workspace().findPool(pool).orElseThrow();
        return Controls.identified(
                Controls.row(
                        controls.button(
                                "window.estimate",
                                () -> new EstimateDialog(
                                                context,
                                                context.workspace().nextEquationName(),
                                                EstimateModel.draft(
                                                        List.of(),
                                                        sample(context.workspace()),
                                                        context.settings().convention()))
                                        .show()),
                        controls.button(
                                "window.generate",
                                () -> new GenerateDialog(
                                                context, pool, current.get().units())
                                        .show()),
                        controls.button("describe.title", () -> context.perform(new DescribeCommand().on(pool))),
                        controls.button("window.read-pool", () -> ReadDialog.show(context, current.get()))),
                "pool-actions");
    }

    public String pool() {
        return pool;
    }

    private Sample sample(Workspace workspace) {
        return workspace
                .sample()
                .limitedTo(workspace.findPool(pool).map(Pool::units).orElse(List.of()));
    }

    private Sharing.Shown shown() {
        Function<Progress, Report> view = context.session().view(command());
        return new Sharing.Shown(command(), () -> view.apply(Progress.UNWATCHED));
    }

    private Statement command() {
        return new SheetCommand()
                .with(
                        Options.NONE.set(SheetCommand.LAYOUT, layout.getValue()),
                        layout.getValue() == SheetLayout.GRID ? series.getValue() : "")
                .on(pool);
    }

    @Override
    public boolean isIn(Workspace workspace) {
        return pool.isEmpty() || workspace.findPool(pool).isPresent();
    }

    @Override
    public void update(Workspace workspace) {
        check.follow(workspace);
        List<String> names = workspace.data().stream()
                .flatMap(panel -> panel.series().stream())
                .map(Series::name)
                .toList();
        Controls.show(series, layout.getValue() == SheetLayout.GRID && !names.isEmpty());
        if (names.isEmpty()) {
            shownFor = List.of();
            editor.explain(Text.of(workspace.data().isEmpty() ? "command.no-data" : "data.no-series"));
            return;
        }
        series.offer(
                names,
                series.getValue() != null && names.contains(series.getValue()) ? series.getValue() : names.get(0));
        Panel panel = workspace.panel();
        Sample sample = sample(workspace);
        SheetLayout chosen = layout.getValue();
        List<Series> shown = chosen == SheetLayout.GRID ? List.of(panel.get(series.getValue())) : panel.series();
        if (!shownFor.equals(List.of(shown, sample, chosen))) {
            shownFor = List.of(shown, sample, chosen);
            work.run(
                    progress -> DataSheet.of(panel.index(), sample.rows(panel), shown, chosen),
                    sheet -> {
                        editor.show(panel.index(), sheet);
                        remark.setText(context.text(editor.hidesColumns() ? "data.columns-hidden" : "data.edit-hint"));
                    },
                    failure -> editor.explain(UserError.explain(failure)));
        }
    }
}
