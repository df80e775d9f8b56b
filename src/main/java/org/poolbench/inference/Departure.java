package org.poolbench.inference;

import java.util.Arrays;
import org.poolbench.message.Note;
import org.poolbench.message.Text;

/** A way in which the model behind a test differs from the equation. Even a table of many tests must mention these. */
public enum Departure {
    SIMPLIFIED("test.simplified"),
    SIMPLIFIED_BUT_WEIGHTED("test.simplified-but-weighted"),
    WITHOUT_ROW_WEIGHTS("test.without-row-weights"),
    WITHOUT_PERIOD_EFFECTS("test.without-period-effects"),
    WITHOUT_ABSORBED("test.without-absorbed"),
    WITHOUT_MEANS("test.without-means"),
    WITHOUT_BOOTSTRAP("test.without-bootstrap"),
    ORDINARY_ERRORS("test.assumes-ordinary"),
    BEFORE_AR("test.residuals.before-ar"),
    BEFORE_GLS("test.residuals.before-gls"),
    AS_FIXED("test.residuals.as-fixed"),
    UNWEIGHTED("test.heteroskedasticity.unweighted");

    private final String key;

    Departure(String key) {
        this.key = key;
    }

    public Note note(Object... arguments) {
        return Note.information(key, arguments);
    }

    public static boolean isToldBy(Note note) {
        return note.text() instanceof Text.Keyed text
                && Arrays.stream(values()).anyMatch(one -> one.key.equals(text.key()));
    }
}
