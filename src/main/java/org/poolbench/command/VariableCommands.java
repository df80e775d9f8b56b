package org.poolbench.command;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.poolbench.command.script.Assignments;
import org.poolbench.command.script.Calculator;
import org.poolbench.command.script.Displays;
import org.poolbench.command.script.Tables;
import org.poolbench.expr.Parser;
import org.poolbench.expr.Term;
import org.poolbench.message.Attempt;
import org.poolbench.workfile.Variable;
import org.poolbench.workfile.Workspace;

/** The commands on scalars, matrices and tables. */
final class VariableCommands {
    private VariableCommands() {}

    static Outcome run(Verb verb, Call call) {
        Workspace workspace = call.workspace();
        String brackets = call.statement().options();
        String rest = call.statement().arguments();
        if (verb == Verb.SETCELL || verb == Verb.SETCOLWIDTH || verb == Verb.SETLINE) {
            call.requireNoArguments();
        }
        return Outcome.of(
                switch (verb) {
                    case SCALAR -> new Assignments(workspace).declare(Assignments.Kind.SCALAR, brackets, rest);
                    case VECTOR -> new Assignments(workspace).declare(Assignments.Kind.VECTOR, brackets, rest);
                    case MATRIX -> new Assignments(workspace).declare(Assignments.Kind.MATRIX, brackets, rest);
                    case TABLE -> new Tables(workspace).declare(brackets, rest);
                    case SETCELL -> new Tables(workspace).setCell(brackets);
                    case SETCOLWIDTH -> new Tables(workspace).setWidth(brackets);
                    default -> new Tables(workspace).setLine(brackets);
                });
    }

    /** A variable or an expression; or an equation, a pool or series, by their own views. */
    static Outcome show(Call call) {
        String what = call.arguments();
        Workspace workspace = call.workspace();
        if (workspace.findVariable(what).isEmpty() && !what.isEmpty()) {
            if (workspace.findEquation(what).isPresent()
                    || workspace.findPool(what).isPresent()) {
                return Interpreter.dispatch(
                        call.as((workspace.findEquation(what).isPresent() ? Verb.OUTPUT : Verb.SHEET).on(what)));
            }
            Set<String> names = Term.namesIn(what);
            if (!names.isEmpty()
                    && workspace
                            .data()
                            .filter(panel -> names.stream()
                                    .allMatch(name -> panel.has(name)
                                            || panel.findOfUnit(name).isPresent()))
                            .isPresent()) {
                return Interpreter.dispatch(call.as(Verb.SHEET.with(what)));
            }
        }
        Calculator calculator = new Calculator(workspace);
        Variable value = calculator.evaluate(Parser.parse(what));
        return call.showing(Displays.of(what, value), calculator.equationsRead());
    }

    /** As in EViews, the message is taken as written, with any control variables filled in. */
    static Outcome status(Call call) {
        String message = call.statement().arguments();
        Calculator calculator = new Calculator(call.workspace());
        return Outcome.remarking(
                call.workspace(),
                Displays.status(Attempt.of(() -> message.startsWith("\"")
                                ? Calculator.text(calculator.evaluate(Parser.parse(message)))
                                : message)
                        .result()
                        .filter(text -> message.startsWith("\""))
                        .orElseGet(() -> Pattern.compile("[!%]\\p{L}[\\p{L}\\p{N}_]*")
                                .matcher(message)
                                .replaceAll(name -> Matcher.quoteReplacement(call.workspace()
                                        .findVariable(name.group())
                                        .map(Calculator::text)
                                        .orElse(name.group()))))));
    }
}
