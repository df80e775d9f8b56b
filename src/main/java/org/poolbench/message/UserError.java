package org.poolbench.message;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A fault in the user's data or command. Its text names the cause and the way out. */
public class UserError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The place of a mistake: {@code offset} characters into {@code fragment}, a piece of what was typed. */
    public record Spot(String fragment, int offset) {
        /** The offset of the mistake in a longer text, or 0 if the fragment is not part of it. */
        public int offsetIn(String whole) {
            int start = whole.indexOf(fragment);
            return start < 0 ? 0 : start + offset;
        }
    }

    private final transient Text text;
    private final transient @Nullable Spot spot;

    public UserError(Text text) {
        this(text, null);
    }

    private UserError(Text text, @Nullable Spot spot) {
        super(null, null, false, false);
        this.text = text;
        this.spot = spot;
    }

    public static UserError of(String key, Object... arguments) {
        return new UserError(Text.of(key, arguments));
    }

    /** What to tell the user about any failure, expected or not. */
    public static Text explain(Throwable failure) {
        if (failure instanceof UserError error) {
            return error.text();
        }
        if (failure instanceof OutOfMemoryError) {
            return Text.of("common.out-of-memory", Runtime.getRuntime().maxMemory() >> 20);
        }
        return Text.of("common.internal-error", String.valueOf(failure));
    }

    public UserError at(String fragment, int offset) {
        return new UserError(text, new Spot(fragment, offset));
    }

    public UserError at(String fragment) {
        return at(fragment, 0);
    }

    public Text text() {
        return text;
    }

    public Optional<Spot> spot() {
        return Optional.ofNullable(spot);
    }

    @Override
    public String getMessage() {
        return Translator.ENGLISH.text(text);
    }
}
