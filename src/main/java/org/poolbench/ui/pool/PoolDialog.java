package org.poolbench.ui.pool;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.poolbench.command.pool.PoolCommand;
import org.poolbench.expr.Syntax;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.panel.Names;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Modal;
import org.poolbench.ui.kit.TickList;
import org.poolbench.ui.kit.WindowContext;
import org.poolbench.workfile.Workspace;

/** Makes a pool from identifiers that are typed or ticked. */
public final class PoolDialog {
    private PoolDialog() {}

    public static void show(WindowContext context) {
        Controls controls = context.controls();
        Workspace workspace = context.workspace();
        List<String> units = workspace.panel().index().units();
        TextField name = new TextField(
                Names.unused("pool01", taken -> workspace.findPool(taken).isPresent()));
        TextArea typed = new TextArea();
        typed.setWrapText(true);
        typed.setPrefRowCount(3);
        BitSet ticked = new BitSet();
        VBox form = new VBox(
                10,
                controls.field("data.name", name),
                controls.field("pool.identifiers", typed),
                Controls.paragraph(context.text(units.isEmpty() ? "pool.type-hint" : "pool.tick-hint"), "remark"));
        if (!units.isEmpty()) {
            form.getChildren()
                    .add(Controls.growing(
                            new TickList(context, "view.find-unit", units, ticked::get, ticked::set, () -> {})));
        }
        Modal modal = new Modal(context, Text.of("window.new-pool"), form);
        modal.mainButton(
                        "window.ok",
                        () -> modal.perform(() -> {
                            if (!Names.isUsable(name.getText().strip())) {
                                throw UserError.of("panel.name-unusable", name.getText());
                            }
                            List<String> identifiers = Stream.concat(
                                            Syntax.names(typed.getText()).stream(),
                                            ticked.stream().mapToObj(units::get))
                                    .distinct()
                                    .toList();
                            return new PoolCommand()
                                    .with((name.getText().strip() + " " + Syntax.writeNames(identifiers)).strip());
                        }))
                .show(460, units.isEmpty() ? 330 : 540);
    }
}
