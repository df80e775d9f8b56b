package org.poolbench.command.script;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.poolbench.command.Call;
import org.poolbench.command.Command;
import org.poolbench.command.Outcome;
import org.poolbench.expr.Parser;
import org.poolbench.message.Attempt;
import org.poolbench.option.Options;
import org.poolbench.syntax.Statement;

/** Says something in passing. As in EViews, the message is taken as written, with any control variables filled in. */
public record StatusLineCommand() implements Command {

    @Override
    public String verb() {
        return "statusline";
    }

    @Override
    public Kind kind() {
        return Kind.SCRIPT;
    }

    /** Whatever stands in its brackets is passed over. */
    @Override
    public Options read(Statement statement) {
        return Options.NONE;
    }

    @Override
    public Outcome run(Call call) {
        String message = call.arguments();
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
