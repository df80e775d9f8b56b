package org.poolbench.command;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.poolbench.command.data.GenerateCommand;
import org.poolbench.command.data.GroupCommand;
import org.poolbench.panel.Panel;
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

    /** The arguments, with the members of any group in a list. A file's name and a formula are no lists. */
    static String withGroupsListed(Statement statement, Workspace workspace) {
        Command command = Commands.of(statement);
        return command.kind() == Command.Kind.FILES || command instanceof GenerateCommand
                ? statement.arguments()
                : GroupCommand.expanded(statement.arguments(), workspace);
    }

    /** {@code x.hist} is {@code hist x}, and for a group {@code g.cor} is {@code cor g}. */
    static Statement withSeriesAsArgument(Statement statement, Workspace workspace) {
        if (statement.arguments().isEmpty()
                && GroupCommand.members(statement.target(), workspace).isPresent()) {
            return statement.withArguments(statement.target()).on("");
        }
        return !statement.target().isEmpty()
                        && statement.arguments().isEmpty()
                        && Commands.find(statement.verb())
                                .filter(Command::isSeriesView)
                                .isPresent()
                        && (namesOnlyASeries(statement.target(), workspace)
                                || statement.target().equalsIgnoreCase(Panel.RESIDUALS))
                ? statement.withArguments(statement.target()).on("")
                : statement;
    }

    private static boolean namesOnlyASeries(String name, Workspace workspace) {
        return workspace.data().filter(panel -> panel.has(name)).isPresent()
                && workspace.findVariable(name).isEmpty()
                && workspace.findPool(name).isEmpty();
    }
}
