package org.poolbench.document.paper;

import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.poolbench.message.Text;

/**
 * A sentence, which may point to a table, a figure or an equation.
 *
 * @param wording makes it from what the target is called
 */
public record Sentence(Optional<Part.Numbered> target, UnaryOperator<Text> wording) {
    public static Sentence of(Text text) {
        return new Sentence(Optional.empty(), unused -> text);
    }

    public static Sentence of(String key, Object... arguments) {
        return of(Text.of(key, arguments));
    }

    /** The target is the message's first argument. */
    public static Sentence pointing(Part.Numbered target, String key, Object... others) {
        return new Sentence(
                Optional.of(target),
                name -> Text.of(
                        key, Stream.concat(Stream.of(name), Stream.of(others)).toArray()));
    }
}
