package org.poolbench.workfile;

import org.poolbench.syntax.Statement;

/**
 * The user's changes to one chart.
 *
 * @param view the command that draws it, without the options that leave it the same chart
 * @param number its place among that command's charts, from 1
 * @param options those of the {@code chart} command, as written
 */
public record ChartLook(Statement view, int number, String options) {
    public boolean isOf(Statement other, int place) {
        return number == place && view.text().equalsIgnoreCase(other.text());
    }

    /** After a series or an equation is renamed. */
    public ChartLook renaming(SeriesRenaming renaming, boolean ofEquation) {
        Statement renamed = Statement.parse(renaming.command(view.text()));
        return new ChartLook(
                ofEquation && view.target().equalsIgnoreCase(renaming.from()) ? renamed.on(renaming.to()) : renamed,
                number,
                options);
    }
}
