package org.poolbench.render.latex;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A font encoding of pdfLaTeX, named as fontenc names it, with the characters that it reads from UTF-8 and prints. */
enum LatexEncoding {
    /** Western and Central European and Turkish, with the symbols that LaTeX takes from TS1 by itself. */
    T1("[ -~¡-¬®-ÿĀ-ĥĨ-ķĹ-ľŁ-ňŊ-ťŨ-žȘ-țƒ–—‘’‚“”„†‡•…‰‹›₡₤₦₩₫€₱№™]"),
    /** Vietnamese. */
    T5("[ƠơƯưẠ-ỹ]"),
    /** Cyrillic, with the letters of Central Asia. */
    T2A("[Ѐ-џҐ-ғҖ-қҢңҮ-ҳҶҷҺһӘәӢӣӨөӮӯ]"),
    /** Modern Greek. */
    LGR("[ΆΈ-ΊΌΎ-ΡΣ-ώ]");

    private static final int LAST_CHARACTER = '™';

    @SuppressWarnings("ImmutableEnumChecker") // It is filled once and never leaves this class.
    private final BitSet characters = new BitSet();

    LatexEncoding(String characterClass) {
        Pattern pattern = Pattern.compile(characterClass);
        IntStream.rangeClosed(0, LAST_CHARACTER)
                .filter(c -> pattern.matcher(Character.toString(c)).matches())
                .forEach(characters::set);
    }

    boolean has(int character) {
        return characters.get(character);
    }

    /** Empty for a character that pdfLaTeX cannot print. */
    static Optional<LatexEncoding> of(int character) {
        return Arrays.stream(values())
                .filter(encoding -> encoding.has(character))
                .findFirst();
    }
}
