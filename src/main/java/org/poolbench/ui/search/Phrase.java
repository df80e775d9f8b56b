package org.poolbench.ui.search;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.poolbench.message.Spelling;

/**
 * A name or a query without what people write in different ways: case, width, accents, punctuation and the kind of kana.
 *
 * @param joined the words with nothing between them, since Japanese has no spaces and English ones are often misplaced
 */
record Phrase(List<String> words, String joined) {
    private static final Pattern UNSOUNDED = Pattern.compile("[\\u0300-\\u036f\\u30fc]");
    private static final Pattern WORD = Pattern.compile("[a-z0-9]+|[\\p{L}&&[^a-z]]+");
    private static final int KATAKANA_TO_HIRAGANA = 'あ' - 'ア';

    static Phrase of(String text) {
        String bare = UNSOUNDED
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("");
        StringBuilder folded = new StringBuilder();
        Normalizer.normalize(bare, Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .chars()
                .forEach(letter -> folded.append(
                        (char) (letter >= 'ァ' && letter <= 'ヶ' ? letter + KATAKANA_TO_HIRAGANA : letter)));
        List<String> words =
                WORD.matcher(folded).results().map(MatchResult::group).toList();
        return new Phrase(words, String.join("", words));
    }

    /** Whether the word starts one of these, or is anywhere within a script that has no spaces. */
    boolean has(String word) {
        return isUnspaced(word) ? joined.contains(word) : words.stream().anyMatch(own -> own.startsWith(word));
    }

    boolean hasWhole(String word) {
        return isUnspaced(word) ? joined.contains(word) : words.contains(word);
    }

    boolean hasNearly(String word) {
        return has(word) || words.stream().anyMatch(own -> isSlip(word, own));
    }

    /** Whether what was typed is the name, or a good part of it, but for a typo. Short words differ too little to tell. */
    static boolean isSlip(String typed, String name) {
        int length = typed.length() + (isUnspaced(typed) ? 1 : 0);
        int allowed = length >= 9 ? 2 : length >= 4 ? 1 : 0;
        return allowed > 0
                && IntStream.rangeClosed(typed.length() - allowed, typed.length() + allowed)
                        .filter(end -> end == name.length() || (end < name.length() && length >= 5))
                        .anyMatch(end -> Spelling.distance(typed, name.substring(0, end)) <= allowed);
    }

    private static boolean isUnspaced(String word) {
        return !word.isEmpty() && word.charAt(0) >= '\u3040';
    }
}
