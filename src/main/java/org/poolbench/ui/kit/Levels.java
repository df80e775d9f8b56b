package org.poolbench.ui.kit;

import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.layout.Region;
import org.poolbench.command.Significance;
import org.poolbench.report.TestReport;

/** The choice of a significance level. */
public final class Levels {
    private Levels() {}

    public static double preferred(WindowContext context) {
        return context.settings().get(Significance.LEVEL).orElse(Significance.USUAL);
    }

    public static Picker<Double> picker(double level, Consumer<Double> onPick) {
        Picker<Double> picker = new Picker<>(TestReport::percent, onPick);
        picker.offer(
                Stream.concat(Significance.LEVEL.offer().values().stream(), Stream.of(level))
                        .distinct()
                        .toList(),
                level);
        picker.setMinWidth(Region.USE_PREF_SIZE);
        return picker;
    }
}
