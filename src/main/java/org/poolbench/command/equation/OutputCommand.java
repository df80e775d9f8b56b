package org.poolbench.command.equation;

import java.util.List;
import org.poolbench.command.Call;
import org.poolbench.command.Command;
import org.poolbench.command.Outcome;
import org.poolbench.workfile.Equation;

/** An equation's table of estimates. */
public record OutputCommand() implements Command {

    @Override
    public String verb() {
        return "output";
    }

    @Override
    public List<String> synonyms() {
        return List.of("results");
    }

    @Override
    public Kind kind() {
        return Kind.SHOWS_EQUATION;
    }

    @Override
    public Outcome run(Call call) {
        Equation equation = call.bareEquation();
        return call.showing(Outputs.of(equation, call));
    }
}
