package org.poolbench.message;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A fault in the user's data or command. Its text names the cause and the way out. */
public class UserError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The place of a mistake: {@code offset} characters into {@code fragment}, a piece of what was typed. */
    public record Spot(String fragment, int offset) {
        /** The offset of the mistake in a longer text, if the fragment is part of it. A whole word is preferred. */
        public OptionalInt findIn(String whole) {
            Matcher word = Pattern.compile("(?<![\\p{L}\\p{N}_])" + Pattern.quote(fragment) + "(?![\\p{L}\\p{N}_])")
                    .matcher(whole);
            int start = word.find() ? word.start() : whole.indexOf(fragment);
            return start < 0 ? OptionalInt.empty() : OptionalInt.of(start + offset);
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

    /** What to tell the user about any failure. An unexpected one is Poolbench's own, and is logged. */
    public static Text explain(Throwable failure) {
        if (failure instanceof UserError error) {
            return error.text();
        }
        if (failure instanceof OutOfMemoryError) {
            return Text.of("common.out-of-memory", Runtime.getRuntime().maxMemory() >> 20);
        }
        return FaultLog.report(failure);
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
