package org.poolbench.ui.main;

import java.util.Arrays;
import java.util.List;
import org.poolbench.command.file.SaveDataCommand;
import org.poolbench.message.Text;
import org.poolbench.render.dataset.DatasetFormat;
import org.poolbench.ui.kit.WindowContext;

/** Offers the formats in which the panel can be handed to someone who uses another program. */
final class SaveDataMenu {
    private SaveDataMenu() {}

    static List<Action> actions(WindowContext context) {
        return Arrays.stream(DatasetFormat.values())
                .map(format -> Action.onData("view.format", () -> save(context, format))
                        .labelled(Text.of("view.format", format.label(), format.extension())))
                .toList();
    }

    private static void save(WindowContext context, DatasetFormat format) {
        context.chooseToSave(context.workspace().name(), format.label(), format.extension())
                .ifPresent(file -> context.perform(
                        new SaveDataCommand().withFile(file),
                        () -> context.status().accept(Text.of("view.exported", file.toString()))));
    }
}
