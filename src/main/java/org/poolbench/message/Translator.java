package org.poolbench.message;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.MessageFormat;
import java.text.NumberFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gives a {@link Text} its language. A key is the path of its file and a name, so {@code test.wald.kept} is in {@code messages/test/wald}. What a language lacks is given in English. */
public final class Translator {
    public static final Translator ENGLISH = new Translator(Language.ENGLISH);

    /** Two letters in a row make a text the user's own, whose numbers stay as they were typed. */
    private static final Pattern WORD = Pattern.compile("\\p{L}{2}");

    private static final String READ_ALOUD = "words.";

    private final Language language;

    /** Present where formatted numbers are rewritten. */
    private final Optional<DecimalSign> sign;

    private final Map<String, Properties> files = new ConcurrentHashMap<>();

    public Translator(Language language) {
        this(language, Optional.empty());
    }

    private Translator(Language language, Optional<DecimalSign> sign) {
        this.language = language;
        this.sign = sign;
    }

    /** For a chapter, in which every number has this sign. */
    public static Translator of(Language language, DecimalSign sign) {
        return language.betweenThousands(sign) == ','
                ? language.translator()
                : new Translator(language, Optional.of(sign));
    }

    /** Text whose numbers have been formatted with a point, as this translator writes them. */
    public String numbers(String text) {
        return sign.map(own -> own.appliedTo(text, language.betweenThousands(own)))
                .orElse(text);
    }

    private String literal(String text) {
        return sign.isEmpty() || WORD.matcher(text).find() ? text : numbers(text);
    }

    public Language language() {
        return language;
    }

    public String text(String key, Object... arguments) {
        return text(Text.of(key, arguments));
    }

    public String text(Text text) {
        if (text instanceof Text.Literal literal) {
            return literal(literal.value());
        }
        if (text instanceof Text.Joined joined) {
            return joined.parts().stream().map(this::text).collect(Collectors.joining(text(joined.separator())));
        }
        Text.Keyed keyed = (Text.Keyed) text;
        String pattern = numbers(pattern(keyed.key()));
        if (keyed.arguments().isEmpty()) {
            return pattern;
        }
        Object[] arguments = keyed.arguments().stream()
                .map(argument -> written(argument, keyed.key()))
                .toArray();
        // MessageFormat takes an apostrophe as the start of a quotation.
        String sentence =
                new MessageFormat(withOwnSigns(pattern, arguments).replace("'", "''"), Locale.US).format(arguments);
        return language.joinedUp(sign.orElse(DecimalSign.POINT).separated(sentence));
    }

    private Object written(Object argument, String key) {
        if (argument instanceof Text.Literal literal) {
            return figureOrName(literal.value(), key);
        }
        return argument instanceof Text nested
                ? text(nested)
                : argument instanceof String words ? figureOrName(words, key) : argument;
    }

    /** Coefficients read aloud are pasted into theses, so even the window keeps their thousands from looking like decimals. */
    private String figureOrName(String argument, String key) {
        return sign.isEmpty()
                        && key.startsWith(READ_ALOUD)
                        && language.usualSign() == DecimalSign.COMMA
                        && !WORD.matcher(argument).find()
                ? DecimalSign.POINT.appliedTo(argument, language.betweenThousands(DecimalSign.POINT))
                : literal(argument);
    }

    /** Writes in the numbers that are shown, and leaves those that choose a wording. */
    private String withOwnSigns(String pattern, Object[] arguments) {
        DecimalSign own = sign.orElse(DecimalSign.POINT);
        char thousands = language.betweenThousands(own);
        String written = pattern;
        for (int i = 0; i < arguments.length && thousands != ','; i++) {
            if (arguments[i] instanceof Number number) {
                written = written.replace(
                        "{" + i + "}",
                        own.appliedTo(NumberFormat.getInstance(Locale.US).format(number), thousands));
            }
        }
        return written;
    }

    private String pattern(String key) {
        return Objects.requireNonNull(find(key), key);
    }

    private @Nullable String find(String key) {
        String own = files.computeIfAbsent(key.substring(0, Math.max(0, key.lastIndexOf('.'))), this::load)
                .getProperty(key);
        return own != null || language == Language.ENGLISH ? own : ENGLISH.find(key);
    }

    /** Whether this release has a message with that key. */
    public static boolean knows(String key) {
        return ENGLISH.find(key) != null;
    }

    private Properties load(String area) {
        byte[] content = Resources.find("messages/" + area.replace('.', '/') + language.fileSuffix() + ".properties")
                .orElse(new byte[0]);
        try {
            Properties file = new Properties();
            file.load(new StringReader(new String(content, StandardCharsets.UTF_8)));
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
