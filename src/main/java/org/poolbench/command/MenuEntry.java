package org.poolbench.command;

/** A command's place in the menus, and what its dialog asks for. */
public record MenuEntry(Place place, String labelKey, Asks asks) {
    public enum Place {
        CHECK,
        CLEAN_SERIES,
        CLEAN_ROWS,
        STATISTICS,
        GRAPHS,
        EQUATIONS
    }

    public sealed interface Asks {}

    /** It runs at once, on all the series. */
    public record Nothing() implements Asks {}

    /** It runs at once, on the series that are selected if there are several. */
    public record Selection() implements Asks {}

    /** The command is a {@link Cleaning}, and its dialog follows from that. */
    public record Preview() implements Asks {}

    /** A condition on the rows. */
    public record Condition() implements Asks {}

    public record SomeSeries(int fewest, int most, String promptKey) implements Asks {}

    public record SomeEquations(String titleKey, String promptKey) implements Asks {}

    public static MenuEntry ofSeries(Place place, String labelKey, int fewest, String promptKey) {
        return new MenuEntry(place, labelKey, new SomeSeries(fewest, Integer.MAX_VALUE, promptKey));
    }

    public static MenuEntry ofExactly(Place place, String labelKey, int count, String promptKey) {
        return new MenuEntry(place, labelKey, new SomeSeries(count, count, promptKey));
    }
}
