package org.poolbench.document;

import java.util.Optional;
import org.poolbench.message.Choice;

/**
 * What the user has changed about a picture. Whatever is empty stays as the report made it.
 *
 * @param width in pixels; in a grid, that of each small chart
 */
public record ChartStyle(
        Optional<String> title,
        Optional<String> xLabel,
        Optional<String> yLabel,
        Optional<Integer> width,
        Optional<Integer> height,
        Optional<Legend> legend,
        boolean blackAndWhite) {
    public static final ChartStyle NONE = new ChartStyle(
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            false);

    public enum Legend implements Choice {
        BOTTOM("bottom", "chart.legend-bottom"),
        TOP("top", "chart.legend-top"),
        RIGHT("right", "chart.legend-right"),
        NONE("none", "chart.legend-none");

        private final Wording wording;

        Legend(String word, String key) {
            this.wording = new Wording(word, key);
        }

        @Override
        public Wording wording() {
            return wording;
        }
    }

    /** For one chart of a grid, which keeps its own title and takes the size that it is given. */
    public ChartStyle inGrid() {
        return new ChartStyle(
                Optional.empty(), xLabel, yLabel, Optional.empty(), Optional.empty(), legend, blackAndWhite);
    }
}
