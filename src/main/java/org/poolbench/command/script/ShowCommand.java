package org.poolbench.command.script;

import java.util.Optional;
import java.util.Set;
import org.poolbench.command.Call;
import org.poolbench.command.Command;
import org.poolbench.command.Outcome;
import org.poolbench.command.ResultTab;
import org.poolbench.command.data.GroupCommand;
import org.poolbench.command.data.SheetCommand;
import org.poolbench.command.equation.OutputCommand;
import org.poolbench.expr.Parser;
import org.poolbench.expr.Term;
import org.poolbench.message.Text;
import org.poolbench.workfile.Variable;
import org.poolbench.workfile.Workspace;

/** Shows a variable or an expression; or an equation, a pool or series, by their own views. */
public record ShowCommand() implements Command {

    @Override
    public String verb() {
        return "show";
    }

    @Override
    public Kind kind() {
        return Kind.SCRIPT;
    }

    @Override
    public ResultTab tab() {
        return ResultTab.named(Text.EMPTY);
    }

    @Override
    public Outcome run(Call call) {
        String what = call.arguments();
        Workspace workspace = call.workspace();
        Optional<String> members = GroupCommand.members(what, workspace);
        if (members.isPresent()) {
            return call.as(new SheetCommand().with(members.get())).run();
        }
        if (workspace.findVariable(what).isEmpty() && !what.isEmpty()) {
            if (workspace.findEquation(what).isPresent()
                    || workspace.findPool(what).isPresent()) {
                return call.as(
                                workspace.findEquation(what).isPresent()
                                        ? new OutputCommand().on(what)
                                        : new SheetCommand().on(what))
                        .run();
            }
            Set<String> names = Term.namesIn(what);
            if (!names.isEmpty()
                    && workspace
                            .data()
                            .filter(panel -> names.stream()
                                    .allMatch(name -> panel.has(name)
                                            || panel.findOfUnit(name).isPresent()))
                            .isPresent()) {
                return call.as(new SheetCommand().with(what)).run();
            }
        }
        Calculator calculator = new Calculator(workspace);
        Variable value = calculator.evaluate(Parser.parse(what));
        return call.showing(Displays.of(what, value), calculator.equationsRead());
    }
}
