package org.poolbench.command.script;

import java.util.List;
import java.util.Locale;
import org.poolbench.command.Call;
import org.poolbench.command.Command;
import org.poolbench.command.Outcome;
import org.poolbench.option.Options;
import org.poolbench.syntax.Statement;
import org.poolbench.workfile.Workspace;

/** The commands that make scalars, matrices and tables, and lay a table out. */
public enum VariableCommand implements Command {
    SCALAR,
    VECTOR,
    MATRIX,
    TABLE,
    SETCELL,
    SETCOLWIDTH,
    SETLINE;

    @Override
    public String verb() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public List<String> synonyms() {
        return switch (this) {
            case VECTOR -> List.of("coef");
            case MATRIX -> List.of("sym");
            default -> List.of();
        };
    }

    @Override
    public Kind kind() {
        return Kind.SCRIPT;
    }

    /** The brackets hold sizes or a place in a table, not options. */
    @Override
    public Options read(Statement statement) {
        return Options.NONE;
    }

    @Override
    public Outcome run(Call call) {
        Workspace workspace = call.workspace();
        String brackets = call.statement().options();
        String rest = call.arguments();
        if (this == SETCELL || this == SETCOLWIDTH || this == SETLINE) {
            call.requireNoArguments();
        }
        return Outcome.of(
                switch (this) {
                    case SCALAR -> new Assignments(workspace).declare(Assignments.Kind.SCALAR, brackets, rest);
                    case VECTOR -> new Assignments(workspace).declare(Assignments.Kind.VECTOR, brackets, rest);
                    case MATRIX -> new Assignments(workspace).declare(Assignments.Kind.MATRIX, brackets, rest);
                    case TABLE -> new Tables(workspace).declare(brackets, rest);
                    case SETCELL -> new Tables(workspace).setCell(brackets);
                    case SETCOLWIDTH -> new Tables(workspace).setWidth(brackets);
                    case SETLINE -> new Tables(workspace).setLine(brackets);
                });
    }
}
