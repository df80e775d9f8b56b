package org.poolbench.command;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.poolbench.expr.Syntax;
import org.poolbench.option.Options;
import org.poolbench.syntax.Statement;

/** The commands. Their words are a public contract. */
public enum Verb {
    IMPORT,
    EXPORT,
    SAVE,
    LOAD,
    REPORT,
    WORKFILE,
    POOL,
    READ,
    GENR,
    SMPL,
    SET,
    RENAME,
    LABEL,
    DELETE,
    SHEET,
    DESCRIBE,
    COR,
    MISSING,
    LINE,
    BOXPLOT,
    HIST,
    SCAT,
    LS,
    BETWEEN,
    TSLS,
    GMM,
    HTAYLOR,
    LOGIT,
    PROBIT,
    UROOT,
    OUTPUT,
    EFFECTS,
    RESIDS,
    RESIDCOV,
    RESIDCOR,
    ESTIMATORS,
    FIXEDTEST,
    RCOMPTEST,
    RANHAUS,
    POOLTEST,
    WALD,
    TESTADD,
    TESTDROP,
    CDTEST,
    SERIALTEST,
    HETTEST,
    NORMTEST,
    VIF,
    MAKERESIDS,
    COMPARE,
    HAUSMAN,
    CHOOSE,
    SCALAR,
    VECTOR,
    MATRIX,
    TABLE,
    SETCELL,
    SETCOLWIDTH,
    SETLINE,
    SHOW,
    STATUSLINE;

    /** Other words that EViews has for the same commands. */
    private static final Map<String, Verb> SYNONYMS = Map.of(
            "series", GENR, "results", OUTPUT, "create", WORKFILE, "wfcreate", WORKFILE, "coef", VECTOR, "sym", MATRIX);

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static List<String> words() {
        return Arrays.stream(values()).map(Verb::word).toList();
    }

    public static Optional<Verb> find(String word) {
        return Arrays.stream(values())
                .filter(verb -> verb.name().equalsIgnoreCase(word))
                .findFirst()
                .or(() -> Optional.ofNullable(SYNONYMS.get(word.toLowerCase(Locale.ROOT))));
    }

    public boolean isOf(Statement statement) {
        return word().equalsIgnoreCase(statement.verb());
    }

    public boolean estimates() {
        return EnumSet.range(LS, PROBIT).contains(this);
    }

    /** Whether it makes or shows one equation. */
    public boolean concernsEquation() {
        return estimates() || EnumSet.range(OUTPUT, VIF).contains(this);
    }

    /** Whether a program's variables in its text are replaced by their values. The others take names, or evaluate for themselves. */
    boolean takesValues() {
        return this != DELETE
                && this != RENAME
                && !EnumSet.range(SCALAR, STATUSLINE).contains(this);
    }

    /** Whether it only shows something, which the workspace then lists among its results. */
    public boolean isListedResult() {
        return switch (this) {
            case DESCRIBE, COR, MISSING, LINE, BOXPLOT, HIST, SCAT, COMPARE, HAUSMAN, CHOOSE, UROOT -> true;
            default -> false;
        };
    }

    public Statement with(Options options, String arguments) {
        return Statement.of(word(), options, arguments);
    }

    public Statement with(String arguments) {
        return with(Options.NONE, arguments);
    }

    public Statement withFile(Path file) {
        return with(Syntax.quote(file.toString()));
    }

    public Statement on(String target) {
        return with("").on(target);
    }
}
