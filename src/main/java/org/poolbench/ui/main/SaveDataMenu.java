package org.poolbench.ui.main;

import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import org.poolbench.command.file.SaveDataCommand;
import org.poolbench.message.Text;
import org.poolbench.render.dataset.DatasetFormat;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.WindowContext;

/** Offers the formats in which the panel can be handed to someone who uses another program. */
final class SaveDataMenu {
    private SaveDataMenu() {}

    static Menu of(WindowContext context, Bars bars) {
        Menu menu = bars.menu("wfsave.menu");
        bars.follow(workspace -> menu.setDisable(workspace.data().isEmpty()));
        return Bars.completedLate(menu, () -> {
            for (DatasetFormat format : DatasetFormat.values()) {
                MenuItem item = Controls.item(
                        context.text("view.format", format.label(), format.extension()), () -> save(context, format));
                item.setId("wfsave-" + format.extension());
                menu.getItems().add(item);
            }
        });
    }

    private static void save(WindowContext context, DatasetFormat format) {
        context.chooseToSave(context.workspace().name(), format.label(), format.extension())
                .ifPresent(file -> context.perform(
                        new SaveDataCommand().withFile(file),
                        () -> context.status().accept(Text.of("view.exported", file.toString()))));
    }
}
