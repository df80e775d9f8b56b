package org.poolbench.command;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.poolbench.command.data.GenerateCommand;
import org.poolbench.syntax.Statement;
import org.poolbench.workfile.Workspace;

/** The short forms of EViews, in which the name of a series stands where a command word would. */
final class Shorthand {
    static final String NAME = "[\\p{L}_][\\p{L}\\p{N}_]*";

    private static final Pattern SERIES_ASSIGNMENT = Pattern.compile("(" + NAME + ")\\??\\s*=.*");
    private static final Pattern EQUATION_DECLARATION =
            Pattern.compile("equation\\s+" + NAME, Pattern.CASE_INSENSITIVE);

    private Shorthand() {}

    /** An equation is made by estimating it, so declaring one first has nothing to do. */
    static boolean declaresEquation(String text) {
        return EQUATION_DECLARATION.matcher(text).matches();
    }

    /** {@code x = 2 * x} is {@code genr x = 2 * x} when the series exists. */
    static String withGenr(String text, Workspace workspace) {
        Matcher assignment = SERIES_ASSIGNMENT.matcher(text);
        return assignment.matches() && namesOnlyASeries(assignment.group(1), workspace)
                ? new GenerateCommand().with(text).text()
                : text;
    }

    /** {@code x.hist} is {@code hist x}. */
    static Statement withSeriesAsArgument(Statement statement, Workspace workspace) {
        return !statement.target().isEmpty()
                        && statement.arguments().isEmpty()
                        && Commands.find(statement.verb())
                                .filter(Command::isSeriesView)
                                .isPresent()
                        && namesOnlyASeries(statement.target(), workspace)
                ? statement.withArguments(statement.target()).on("")
                : statement;
    }

    private static boolean namesOnlyASeries(String name, Workspace workspace) {
        return workspace.data().filter(panel -> panel.has(name)).isPresent()
                && workspace.findVariable(name).isEmpty()
                && workspace.findPool(name).isEmpty();
    }
}
