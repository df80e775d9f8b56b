package org.poolbench.ui.data;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.poolbench.command.clean.CheckCommand;
import org.poolbench.command.file.ImportCommand;
import org.poolbench.message.Attempt;
import org.poolbench.panel.Panel;
import org.poolbench.prepare.DataCheck;
import org.poolbench.syntax.Statement;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Latest;
import org.poolbench.ui.kit.WindowContext;
import org.poolbench.workfile.Workspace;

/** After an import, says how much the data check found, and offers to show it. */
final class CheckNotice extends HBox {
    private final WindowContext context;
    private final Latest work;
    private final Label message = Controls.growing(Controls.paragraph(""));
    private Optional<Panel> checked = Optional.empty();

    CheckNotice(WindowContext context) {
        super(8);
        this.context = context;
        this.work = new Latest(context.background());
        message.setPrefWidth(100);
        setAlignment(Pos.CENTER_LEFT);
        Controls controls = context.controls();
        Controls.styled(this, "notice", "stale")
                .getChildren()
                .addAll(
                        message,
                        controls.button(
                                "check.show",
                                () -> context.perform(new CheckCommand().with(""), this::hide),
                                Styles.SMALL),
                        controls.button("check.dismiss", this::hide, Styles.SMALL));
        hide();
    }

    void follow(Workspace workspace) {
        if (workspace.data().equals(checked)) {
            return;
        }
        checked = workspace.data();
        hide();
        if (checked.isPresent() && followsImport(workspace.log())) {
            Panel panel = checked.get();
            // A check that fails is only an offer not made. Asking for it gives the reason.
            work.run(
                    progress -> DataCheck.of(panel, panel.series()).kinds(),
                    kinds -> {
                        message.setText(context.text("check.notice", kinds));
                        Controls.show(this, kinds > 0);
                    },
                    failure -> hide());
        }
    }

    private static boolean followsImport(List<String> log) {
        return !log.isEmpty()
                && Attempt.of(() -> Statement.parse(log.get(log.size() - 1)))
                        .result()
                        .filter(new ImportCommand()::isOf)
                        .isPresent();
    }

    private void hide() {
        work.cancel();
        Controls.show(this, false);
    }
}
