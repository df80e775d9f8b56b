package org.poolbench.command;

import java.util.List;
import java.util.Optional;
import org.poolbench.expr.Syntax;
import org.poolbench.message.Text;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.panel.Panel;
import org.poolbench.syntax.Statement;

/** A command that changes the data and reports the effect. Its dialog shows that report before anything is changed. */
public interface Cleaning extends Command {

    /** A list in which the dialog has series to tick. */
    record Box(String promptKey, Offers offers) {
        public static final Box NUMBERS = new Box("report.series", Offers.NUMBERS);
    }

    enum Offers {
        NUMBERS,
        ANY_SERIES,
        ANY_COLUMN
    }

    /** What the user has set in the dialog, with the names ticked in each box. */
    record Chosen(Options options, List<List<String>> ticked) {}

    /** The message that titles its dialog and report. With {@code -menu} it is its menu item, and with {@code -about} what it does. */
    String key();

    default Text title() {
        return Text.of(key());
    }

    default Text about() {
        return Text.of(key() + "-about");
    }

    default MenuEntry.Place place() {
        return MenuEntry.Place.CLEAN_SERIES;
    }

    default List<Box> boxes() {
        return List.of(Box.NUMBERS);
    }

    /** The controls that go with the choices so far. They may stand for other options, which {@link #statement} then writes. */
    default List<Option<?>> fields(Panel panel, Options chosen) {
        return options();
    }

    default Statement statement(Panel panel, Chosen chosen) {
        return with(
                chosen.options().tidied(fields(panel, chosen.options())),
                String.join(" ", chosen.ticked().get(0)));
    }

    /** How the dialog opens for a command that a report offers. */
    default Chosen chosen(Statement statement) {
        return new Chosen(read(statement), List.of(Syntax.words(statement.arguments())));
    }

    @Override
    default Kind kind() {
        return Kind.EDITS;
    }

    @Override
    default Optional<MenuEntry> menu() {
        return Optional.of(new MenuEntry(place(), key() + "-menu", new MenuEntry.Preview()));
    }

    @Override
    default ResultTab tab() {
        return ResultTab.named(title());
    }
}
