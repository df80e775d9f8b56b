package org.poolbench.message;

import com.google.errorprone.annotations.Immutable;

/** One value of an option. */
public interface Choice {
    /** The value's word in a command, and the message key of its name in a dialog. */
    @Immutable
    record Wording(String word, String key) {}

    Wording wording();

    default String word() {
        return wording().word();
    }

    default Text label() {
        return Text.of(wording().key());
    }
}
