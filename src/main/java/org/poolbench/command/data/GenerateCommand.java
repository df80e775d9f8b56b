package org.poolbench.command.data;

import java.util.List;
import org.poolbench.command.Call;
import org.poolbench.command.Command;
import org.poolbench.command.Outcome;
import org.poolbench.command.SeriesLists;
import org.poolbench.expr.Syntax;
import org.poolbench.expr.Term;
import org.poolbench.message.UserError;
import org.poolbench.panel.Panel;
import org.poolbench.panel.Series;
import org.poolbench.syntax.Statement;

/** Makes a series from an expression. */
public record GenerateCommand() implements Command {

    @Override
    public String verb() {
        return "genr";
    }

    @Override
    public List<String> synonyms() {
        return List.of("series");
    }

    @Override
    public Kind kind() {
        return Kind.EDITS;
    }

    @Override
    public Outcome run(Call call) {
        String text = call.arguments();
        int equals = Syntax.indexOf(text, '=');
        if (equals < 0) {
            throw UserError.of("command.genr-form");
        }
        String name = SeriesLists.name(text.substring(0, equals));
        Panel panel = call.panel();
        for (Series made : Generator.make(panel, call.sample(), name, Term.parse(text.substring(equals + 1)))) {
            panel = panel.with(made);
        }
        return Outcome.of(call.workspace().with(panel));
    }

    public static Statement generating(String name, String expression) {
        return new GenerateCommand().with(name + " = " + expression);
    }
}
