package org.poolbench.ui.kit;

import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.layout.Region;
import org.poolbench.command.TestCommands;
import org.poolbench.report.TestReport;

/** The choice of a significance level. */
public final class Levels {
    private Levels() {}

    public static double preferred(WindowContext context) {
        return context.settings().get(TestCommands.LEVEL).orElse(TestCommands.USUAL_LEVEL);
    }

    public static Picker<Double> picker(double level, Consumer<Double> onPick) {
        Picker<Double> picker = new Picker<>(TestReport::percent, onPick);
        picker.offer(Stream.of(0.1, 0.05, 0.01, level).distinct().toList(), level);
        picker.setMinWidth(Region.USE_PREF_SIZE);
        return picker;
    }
}
