package org.poolbench.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.poolbench.expr.Syntax;
import org.poolbench.message.Question;
import org.poolbench.message.Text;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.syntax.Statement;
import org.poolbench.workfile.Equation;

/**
 * A command, named in {@link Commands}. Its parsing, logging, menu entry, tab and place in a workfile follow from what
 * it declares here. Its words and options are a public contract. Implementations are values.
 */
public interface Command {
    enum Kind {
        /** Makes an equation. */
        ESTIMATES,
        /** Shows one equation. */
        SHOWS_EQUATION,
        /** Tests one equation, which remembers it. */
        TESTS_EQUATION,
        /** Analyses one equation, which remembers it, in a tab of its own. */
        ANALYSES_EQUATION,
        /** Shows something that the workspace lists among its results. */
        RESULT,
        /** Shows something that is not worth listing. */
        SHOWS,
        /** Changes the data or the workspace's objects. */
        EDITS,
        /** Reads or writes a file. */
        FILES,
        /** Works on a program's variables. */
        SCRIPT;

        /** Whether it draws on the one equation that is addressed, or else on the latest. */
        public boolean addressesEquation() {
            return this == SHOWS_EQUATION || this == TESTS_EQUATION || this == ANALYSES_EQUATION;
        }

        /** Whether a workfile stores the command, among its results or with an equation. */
        public boolean isListed() {
            return this == RESULT || this == TESTS_EQUATION || this == ANALYSES_EQUATION;
        }
    }

    String verb();

    /** Other words that EViews has for it. */
    default List<String> synonyms() {
        return List.of();
    }

    Kind kind();

    /** Any other option is refused. */
    default List<Option<?>> options() {
        return List.of();
    }

    /** What stands between its brackets, for the few commands where that is more than a list of options. */
    default Options read(Statement statement) {
        return statement.options(options());
    }

    /** What is run and logged in its place, where its word covers several of ours. */
    default Statement standsFor(Statement statement, Environment environment) {
        return statement;
    }

    Outcome run(Call call);

    /** Where the menus offer it. A command with a hand-made dialog is put there by the window. */
    default Optional<MenuEntry> menu() {
        return Optional.empty();
    }

    /** The question under which the Estimate menu offers it too. It needs a {@link #menu()} entry, unless it is an analysis. */
    default Optional<Question> question() {
        return Optional.empty();
    }

    default ResultTab tab() {
        return ResultTab.named(Text.literal(verb()));
    }

    /** Whether it changes nothing, so that a tab or a workfile may run it again unasked. */
    default boolean onlyShows(Statement statement) {
        return kind() == Kind.SHOWS || kind() == Kind.RESULT || kind().addressesEquation();
    }

    /** Whether it is worth offering for an equation: it would not be refused whatever the data. */
    default boolean suits(Equation equation, Statement statement) {
        return true;
    }

    /** The command that shows its output again. */
    default Statement viewOf(Call call) {
        return call.statement();
    }

    /** Whether a workfile stores what it showed, beside the command. */
    default boolean isKept() {
        return kind().isListed();
    }

    /** Whether what it shows follows the equations, and not the sample. */
    default boolean readsEquations() {
        return kind().addressesEquation();
    }

    /** Whether a program's variables in its text are replaced by their values. The others take names, or evaluate for themselves. */
    default boolean takesValues() {
        return kind() != Kind.SCRIPT;
    }

    /** Whether replaying the log runs it. Otherwise it is logged as a comment. */
    default boolean isReplayed() {
        return true;
    }

    /** Whether it may be written after a series, as in {@code x.hist}. */
    default boolean isSeriesView() {
        return false;
    }

    default boolean isOf(Statement statement) {
        return answersTo(statement.verb());
    }

    default boolean answersTo(String word) {
        return verb().equalsIgnoreCase(word) || synonyms().contains(word.toLowerCase(Locale.ROOT));
    }

    default Statement with(Options options, String arguments) {
        return Statement.of(verb(), options, arguments);
    }

    default Statement with(String arguments) {
        return with(Options.NONE, arguments);
    }

    default Statement withFile(Path file) {
        return with(Syntax.quote(file.toString()));
    }

    default Statement on(String target) {
        return with("").on(target);
    }
}
