package org.poolbench.command.script;

import org.poolbench.message.Text;
import org.poolbench.message.UserError;

/** A fault in a program, with its place. Typed commands have no file, and their message is the cause alone. */
public final class ProgramError extends UserError {
    private static final long serialVersionUID = 1L;

    private final int line;
    private final int column;

    ProgramError(String file, int line, int column, UserError cause) {
        super(
                file.isEmpty()
                        ? cause.text()
                        : Text.of(
                                "program.error-at",
                                file,
                                Integer.toString(line),
                                Integer.toString(column),
                                cause.text()));
        this.line = line;
        this.column = column;
    }

    public int line() {
        return line;
    }

    public int column() {
        return column;
    }
}
