package org.poolbench.render.latex;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.poolbench.message.Language;
import org.poolbench.message.Resources;
import org.poolbench.message.Translator;

/** The start of a LaTeX document: the engine and the fonts that the characters of its body need, and no more. */
public final class LatexPreamble {
    private static final String REPORT_CLASS = "\\documentclass[a4paper]{article}\n\\usepackage{iftex}\n";
    private static final String CHAPTER_CLASS = "\\documentclass[a4paper,11pt]{article}\n\\usepackage{iftex}\n";
    private static final String ENGINE = "% !TEX program = ";
    private static final String REPORT_LAYOUT = """
            \\usepackage[margin=2cm]{geometry}
            \\usepackage{array,booktabs,longtable}
            \\setlength{\\parindent}{0pt}
            \\setlength{\\parskip}{1ex}
            \\setlength{\\emergencystretch}{0.5\\textwidth}
            \\setlength{\\LTleft}{0pt}
            \\setcounter{LTchunksize}{200}
            """;
    /** Latin Modern has no Cyrillic, so that comes from Computer Modern, which looks the same. */
    private static final String CYRILLIC_FONT = "\\DeclareFontFamilySubstitution{T2A}{lmr}{cmr}\n";

    private static final String SWITCH = "\\newcommand{\\inencoding}[2]{{\\fontencoding{#1}\\selectfont#2}}\n";
    private static final String NO_SWITCH = "\\newcommand{\\inencoding}[2]{#2}\n";
    private static final int CHARACTERS_ON_A_LINE = 50;

    private LatexPreamble() {}

    /** @param body written by {@link LatexText} */
    static String of(String body, Translator translator) {
        return start(REPORT_CLASS, body, translator) + REPORT_LAYOUT;
    }

    /** Always names an engine, and defines the commands of {@code latex/chapter.tex}.
     *
     * @param rest all that will follow it */
    public static String ofChapter(String rest, Translator translator) {
        String start = start(CHAPTER_CLASS, rest, translator);
        return (start.startsWith(ENGINE) ? "" : ENGINE + "pdflatex\n")
                + start
                + hyphenation(translator.language())
                + new String(Resources.bytes("latex/chapter.tex"), StandardCharsets.UTF_8);
    }

    /** Unlike babel's language options, this changes no other typesetting, and compiles where the patterns are not installed. */
    private static String hyphenation(Language language) {
        return switch (language) {
            case SPANISH, INDONESIAN ->
                "\\usepackage{babel}\n\\babelprovide[main, hyphenrules=%1$s nohyphenation]{%1$s}\n"
                        .formatted(language.name().toLowerCase(Locale.ROOT));
            case ENGLISH, JAPANESE, CHINESE -> "";
        };
    }

    private static String start(String documentClass, String body, Translator translator) {
        BitSet used = new BitSet();
        body.codePoints().filter(c -> c > '~').forEach(used::set);
        int[] characters = used.stream().toArray();
        Set<LatexEncoding> encodings = EnumSet.noneOf(LatexEncoding.class);
        used.stream().forEach(c -> LatexEncoding.of(c).ifPresent(encodings::add));
        encodings.remove(LatexEncoding.T1);
        if (used.stream().anyMatch(c -> LatexEncoding.of(c).isEmpty())) {
            return demand(documentClass, "LuaLaTeX", "\\ifluatex", translator) + unicodeFonts(characters);
        }
        if (encodings.isEmpty()) {
            return documentClass + "\\iftutex\\else\n" + classicFonts(encodings) + "\\fi\n";
        }
        return demand(documentClass, "pdfLaTeX", "\\ifpdftex", translator) + classicFonts(encodings) + SWITCH;
    }

    /** Another engine would leave letters out without an error, so it is stopped. */
    private static String demand(String documentClass, String engine, String test, Translator translator) {
        return ENGINE + engine.toLowerCase(Locale.ROOT) + "\n" + documentClass + test + "\\else\n"
                + "  \\errmessage{\\detokenize{" + translator.text("render.latex-engine", engine) + "}}\n"
                + "  \\csname @@end\\expandafter\\endcsname\n\\fi\n";
    }

    private static String classicFonts(Set<LatexEncoding> others) {
        return others.stream()
                        .map(encoding -> encoding + ",")
                        .collect(Collectors.joining("", "\\usepackage[", "T1]{fontenc}\n\\usepackage{lmodern}\n"))
                + (others.contains(LatexEncoding.T2A) ? CYRILLIC_FONT : "");
    }

    private static String unicodeFonts(int[] characters) {
        StringBuilder tex =
                new StringBuilder(new String(Resources.bytes("latex/fallback.tex"), StandardCharsets.UTF_8));
        for (int i = 0; i < characters.length; i += CHARACTERS_ON_A_LINE) {
            String line = new String(characters, i, Math.min(CHARACTERS_ON_A_LINE, characters.length - i));
            tex.append("\\needcharacters{").append(line).append("}\n");
        }
        tex.append("\\tryfont{\\basefont}\n");
        for (LatexFonts.Font font : LatexFonts.candidates(characters)) {
            String option = font.script().map(script -> "[" + script + "]").orElse("");
            tex.append("\\tryfont" + option + "{" + font.name() + "}\n");
        }
        tex.append("\\usefonts\n");
        if (Arrays.stream(characters).anyMatch(LatexFonts::isEastAsian)) {
            // This lets lines break between characters, in Chinese too.
            tex.append("\\babelprovide[import, onchar=ids]{japanese}\n");
        }
        return tex.append(NO_SWITCH).toString();
    }
}
