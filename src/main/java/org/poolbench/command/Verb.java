package org.poolbench.command;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.poolbench.option.Options;
import org.poolbench.syntax.Statement;

/** The commands. Their words are a public contract. */
public enum Verb {
    IMPORT,
    GENR,
    SMPL,
    SHEET,
    LS,
    BETWEEN,
    OUTPUT,
    EFFECTS,
    RESIDS,
    RESIDCOV,
    RESIDCOR,
    MAKERESIDS,
    ESTIMATORS,
    FIXEDTEST,
    RCOMPTEST,
    RANHAUS,
    HAUSMAN,
    POOLTEST,
    WALD,
    TESTADD,
    TESTDROP,
    CDTEST,
    SERIALTEST,
    HETTEST,
    NORMTEST,
    VIF,
    CHOOSE,
    EXPORT;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static List<String> words() {
        return Arrays.stream(values()).map(Verb::word).toList();
    }

    public static Optional<Verb> find(String word) {
        return Arrays.stream(values())
                .filter(verb -> verb.word().equalsIgnoreCase(word))
                .findFirst();
    }

    public boolean estimates() {
        return this == LS || this == BETWEEN;
    }

    public Statement with(Options options, String arguments) {
        return Statement.of(word(), options, arguments);
    }

    public Statement with(String arguments) {
        return with(Options.NONE, arguments);
    }

    public Statement on(String target) {
        return with("").on(target);
    }
}
