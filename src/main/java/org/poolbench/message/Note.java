package org.poolbench.message;

import java.util.List;

/** Something the user should know about a result. */
public record Note(Code code, Text text, List<Remedy> remedies) {
    public Note(Code code, Text text) {
        this(code, text, List.of());
    }

    /** The kind of a note. Its {@link #key()} appears in JSON, so a code is never renamed. */
    public enum Code {
        INFORMATION,
        IMPORT_GUESS,
        RENAMED,
        UNREADABLE_CELLS,
        UNEVEN_ROWS,
        UNITS_JOINED,
        UNITS_MATCHED,
        SIMILAR_UNITS,
        AGGREGATES,
        DUPLICATES,
        UNMATCHED,
        ROWS_DROPPED,
        TIME_INVARIANT,
        COLLINEAR,
        NEGATIVE_VARIANCE,
        NO_RESIDUAL_VARIANCE,
        PERFECT_FIT,
        DISCONNECTED,
        FEW_CLUSTERS,
        UNRELIABLE,
        NO_VARIATION,
        WEAK_INSTRUMENTS,
        MANY_INSTRUMENTS,
        DYNAMIC_BIAS,
        OUT_OF_DATE,
        HAUSMAN_NOT_POSITIVE_DEFINITE,
        PERIOD_EFFECTS,
        SLOPES_DIFFER,
        CLUSTERED_ERRORS,
        CROSS_SECTION_DEPENDENCE,
        NOT_CONVERGED,
        FILE_KEPT,
        NUMBERS_MOVED,
        SHORT_PERIOD,
        CENSORING,
        ROUGH_TESTS,
        NOT_UNIQUE,
        COMPONENTS_FROM_POOLED,
        STAGGERED,
        ALWAYS_TREATED,
        NONE_UNTREATED,
        TREATMENT_ENDS,
        TRENDS_UNTESTED,
        UNSTABLE,
        UNIT_ROOTS,
        UNEQUAL_VOLATILITY;

        public String key() {
            return Keys.dashed(this);
        }
    }

    public static Note of(Code code, String key, Object... arguments) {
        return new Note(code, Text.of(key, arguments));
    }

    public static Note information(String key, Object... arguments) {
        return of(Code.INFORMATION, key, arguments);
    }

    /** Whether the note reports something that changed or weakens the result. */
    public boolean isWarning() {
        return code != Code.INFORMATION
                && code != Code.IMPORT_GUESS
                && code != Code.UNITS_MATCHED
                && code != Code.COMPONENTS_FROM_POOLED;
    }

    /** The same note, with these ways to follow its advice. */
    public Note offering(List<Remedy> offered) {
        return new Note(code, text, offered);
    }

    public Note offering(Remedy... offered) {
        return offering(List.of(offered));
    }
}
