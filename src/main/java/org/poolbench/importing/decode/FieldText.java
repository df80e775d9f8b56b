package org.poolbench.importing.decode;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.poolbench.importing.grid.Source;
import org.poolbench.message.UserError;

/** Turns the text fields of a binary file into strings, in one encoding for the whole file. */
@FunctionalInterface
public interface FieldText {
    String decode(byte[] field);

    /** Refuses a field that is not in this encoding. */
    static FieldText strictly(Charset charset) {
        return field ->
                complete(field, charset).orElseThrow(() -> UserError.of("import.wrong-encoding", charset.name()));
    }

    /**
     * Reads a file that does not name its encoding. If its text turns out not to be UTF-8, it is read a second time.
     *
     * @param otherwise the encoding for that second reading; without one it is guessed, and a note says so
     */
    static Source detecting(Optional<Charset> otherwise, Function<FieldText, Source> reading) {
        Trial trial = new Trial();
        Source source = reading.apply(trial);
        if (!trial.failed) {
            return source;
        }
        if (otherwise.isPresent()) {
            return reading.apply(strictly(otherwise.get()));
        }
        Charset guess = Encodings.legacy(trial.sample());
        boolean mixable = guess.equals(StandardCharsets.UTF_8) || guess.equals(Encodings.WESTERN);
        // A file that was edited in two releases of its program may hold both UTF-8 and Western text.
        FieldText text = mixable
                ? field -> asUtf8(field).orElseGet(() -> new String(field, Encodings.WESTERN))
                : leniently(guess);
        return reading.apply(text).with(Encodings.guessed(mixable ? Encodings.WESTERN : guess));
    }

    /** For an encoding that is known well enough to overlook a stray byte. */
    static FieldText leniently(Charset charset) {
        return field -> complete(field, charset).orElseGet(() -> new String(field, charset));
    }

    /** Half a character at the end is believed only after whole ones: it may be a Western letter. */
    private static Optional<String> asUtf8(byte[] field) {
        return Encodings.decoded(field, StandardCharsets.UTF_8)
                .or(() -> complete(field, StandardCharsets.UTF_8)
                        .filter(text -> text.chars().anyMatch(c -> c > 0x7F)));
    }

    /** Programs cut a long label at a count of bytes, so half a character at the end is dropped. */
    private static Optional<String> complete(byte[] field, Charset charset) {
        CharBuffer text = CharBuffer.allocate(2 * field.length);
        ByteBuffer bytes = ByteBuffer.wrap(field);
        boolean valid = !charset.newDecoder().decode(bytes, text, false).isError()
                && (!bytes.hasRemaining() || field.length >= Trial.SHORTEST_CUT);
        return valid ? Optional.of(Encodings.composed(text.flip().toString(), charset)) : Optional.empty();
    }

    /** Reads as UTF-8, and keeps a sample of the text in case it is not. */
    final class Trial implements FieldText {
        /** The length of Stata's labels. */
        private static final int SHORTEST_CUT = 80;

        private static final int SAMPLED = 2000;

        private final Set<String> fields = new LinkedHashSet<>();
        private boolean failed;

        private Trial() {}

        @Override
        public String decode(byte[] field) {
            String text = new String(field, StandardCharsets.UTF_8);
            boolean suspect = text.indexOf('\uFFFD') >= 0;
            if ((suspect || text.length() < field.length) && (fields.size() < SAMPLED || (suspect && !failed))) {
                fields.add(new String(field, StandardCharsets.ISO_8859_1));
            }
            Optional<String> valid = suspect ? asUtf8(field) : Optional.of(text);
            failed |= valid.isEmpty();
            return valid.orElse(text);
        }

        /** A field that may have been cut within a character would rule out the right encoding. */
        private byte[] sample() {
            boolean anyShort = fields.stream().anyMatch(field -> field.length() < SHORTEST_CUT);
            return fields.stream()
                    .filter(field -> field.length() < SHORTEST_CUT || !anyShort)
                    .collect(Collectors.joining("\n"))
                    .getBytes(StandardCharsets.ISO_8859_1);
        }
    }
}
