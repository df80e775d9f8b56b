package org.poolbench.command.data;

import org.poolbench.command.Call;
import org.poolbench.command.Command;
import org.poolbench.command.Outcome;
import org.poolbench.expr.Sample;

/** Sets the sample that later commands use. */
public record SampleCommand() implements Command {

    @Override
    public String verb() {
        return "smpl";
    }

    @Override
    public Kind kind() {
        return Kind.EDITS;
    }

    @Override
    public Outcome run(Call call) {
        Sample sample = Sample.parse(call.arguments());
        sample.rows(call.panel());
        return Outcome.of(call.workspace().with(sample));
    }
}
