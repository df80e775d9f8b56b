package org.poolbench.ui.data;

import java.util.List;
import java.util.function.Supplier;
import javafx.scene.layout.VBox;
import org.poolbench.command.clean.RowFilterCommand;
import org.poolbench.expr.Sample;
import org.poolbench.message.Text;
import org.poolbench.syntax.Statement;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Modal;
import org.poolbench.ui.kit.Switcher;
import org.poolbench.ui.kit.WindowContext;

/** Keeps or drops chosen rows, and shows what would be left. */
public final class RowFilterDialog {
    private RowFilterDialog() {}

    public static void show(WindowContext context) {
        SampleModel model = new SampleModel(context.workspace().panel(), Sample.ALL);
        Switcher<RowFilterCommand> action =
                new Switcher<>(context.translator(), List.of(RowFilterCommand.values()), RowFilterCommand::labelKey);
        Supplier<Statement> command = () -> action.chosen().where(model.asCondition());
        EffectPane effect = new EffectPane(context);
        effect.setMinHeight(160);
        Runnable refresh = () -> effect.show(command);
        action.onChange(refresh);
        Modal modal = new Modal(
                context,
                Text.of("clean.filter.menu"),
                new VBox(10, Controls.growing(new RowChooser(context, model, refresh)), action, effect));
        modal.mainButton("clean.apply", effect.works(), () -> effect.apply(modal, command))
                .onClosed(effect::cancel);
        refresh.run();
        modal.show(960, 660);
    }
}
