package org.poolbench.command.clean;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.poolbench.command.Call;
import org.poolbench.command.Command;
import org.poolbench.command.MenuEntry;
import org.poolbench.command.Outcome;
import org.poolbench.command.ResultTab;
import org.poolbench.expr.Column;
import org.poolbench.expr.Evaluator;
import org.poolbench.expr.Parser;
import org.poolbench.message.Note;
import org.poolbench.message.UserError;
import org.poolbench.panel.Panel;
import org.poolbench.prepare.Rows;
import org.poolbench.syntax.Statement;

/** {@code keep if} and {@code drop if}. Where the condition is missing it does not hold, as in a sample. */
public enum RowFilterCommand implements Command {
    KEEP("keep", "clean.filter.keep"),
    DROP("drop", "clean.filter.drop");

    private static final Pattern CONDITION =
            Pattern.compile("if(?![\\p{L}\\p{N}_])(.+)", Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

    private final String verb;
    private final String key;

    RowFilterCommand(String verb, String key) {
        this.verb = verb;
        this.key = key;
    }

    @Override
    public String verb() {
        return verb;
    }

    @Override
    public Kind kind() {
        return Kind.EDITS;
    }

    /** One dialog serves both. */
    @Override
    public Optional<MenuEntry> menu() {
        return Optional.of(new MenuEntry(MenuEntry.Place.CLEAN_ROWS, "clean.filter.menu", new MenuEntry.Condition()))
                .filter(entry -> this == KEEP);
    }

    @Override
    public ResultTab tab() {
        return ResultTab.named(key);
    }

    public String labelKey() {
        return key;
    }

    public Statement where(String condition) {
        return with("if " + condition);
    }

    @Override
    public Outcome run(Call call) {
        Matcher condition = CONDITION.matcher(call.arguments());
        if (!condition.matches()) {
            throw UserError.of("clean.filter.form", verb);
        }
        Column holds = new Evaluator(call.panel())
                .numbers(Parser.parse(condition.group(1).strip()));
        Panel after = Rows.keeping(call.panel(), row -> (Math.abs(holds.values()[row]) > 0) == (this == KEEP));
        List<Note> notes = new ArrayList<>();
        long unknown = Arrays.stream(holds.values()).filter(Double::isNaN).count();
        if (unknown > 0) {
            notes.add(
                    this == KEEP
                            ? Note.of(Note.Code.ROWS_DROPPED, "clean.filter.unknown-dropped", unknown)
                            : Note.information("clean.filter.unknown-kept", unknown));
        }
        int step = after.index().timeline().step();
        if (step > call.panel().index().timeline().step()) {
            notes.add(Note.of(Note.Code.UNRELIABLE, "clean.filter.longer-lag", step));
        }
        return RowEdits.outcome(call, after, notes);
    }
}
