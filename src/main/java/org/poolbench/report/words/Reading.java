package org.poolbench.report.words;

import java.util.List;
import java.util.stream.IntStream;
import org.poolbench.message.Text;

/**
 * What one coefficient says, or several that only make sense together.
 *
 * @param opening the words that say what is compared, such as "Within a state, other things equal,"
 * @param continued the text without them, for use straight after a reading that has the same
 */
public record Reading(List<String> keys, Text text, Text opening, Text continued) {
    /** One that is always told in full. */
    Reading(List<String> keys, Text text) {
        this(keys, text, Text.EMPTY, text);
    }

    /** The readings as one paragraph, which does not repeat an opening. */
    public static List<Text> inTurn(List<Reading> readings) {
        return IntStream.range(0, readings.size())
                .mapToObj(i -> i > 0 && readings.get(i).opening.equals(readings.get(i - 1).opening)
                        ? readings.get(i).continued
                        : readings.get(i).text)
                .toList();
    }

    static Reading joined(List<Reading> parts) {
        List<String> keys =
                parts.stream().flatMap(part -> part.keys.stream()).distinct().toList();
        List<Text> texts = inTurn(parts);
        Reading first = parts.get(0);
        return parts.stream().allMatch(part -> part.opening.equals(first.opening))
                ? new Reading(
                        keys,
                        Text.sentences(texts),
                        first.opening,
                        Text.sentences(parts.stream().map(Reading::continued).toList()))
                : new Reading(keys, Text.sentences(texts));
    }
}
