package org.poolbench.message;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.MessageFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gives a {@link Text} its language. A key is the path of its file and a name, so {@code test.wald.kept} is in {@code messages/test/wald}. What a language lacks is given in English. */
public final class Translator {
    public static final Translator ENGLISH = new Translator(Language.ENGLISH);

    private final NumberStyle style;
    private final Map<String, Properties> files = new ConcurrentHashMap<>();

    public Translator(Language language) {
        this(new NumberStyle(language, Optional.empty()));
    }

    private Translator(NumberStyle style) {
        this.style = style;
    }

    /** For a chapter, in which every number has this sign. */
    public static Translator of(Language language, DecimalSign sign) {
        NumberStyle style = new NumberStyle(language, Optional.of(sign));
        return style.isEnglish() ? language.translator() : new Translator(style);
    }

    public Language language() {
        return style.language();
    }

    /** Text whose numbers have been formatted with a point, as this translator writes them. */
    public String numbers(String text) {
        return style.ofOwn(text);
    }

    public String text(String key, Object... arguments) {
        return text(Text.of(key, arguments));
    }

    public String text(Text text) {
        if (text instanceof Text.Literal literal) {
            return style.ofFigureOrName(literal.value(), "");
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
        String sentence = new MessageFormat(
                        style.withNumbers(pattern, arguments).replace("'", "''"), Locale.US)
                .format(arguments);
        return language().joinedUp(style.separated(sentence));
    }

    private Object written(Object argument, String key) {
        return argument instanceof Text nested
                ? text(nested)
                : argument instanceof String words ? style.ofFigureOrName(words, key) : argument;
    }

    private String pattern(String key) {
        return Objects.requireNonNull(find(key), key);
    }

    private @Nullable String find(String key) {
        String own = files.computeIfAbsent(key.substring(0, Math.max(0, key.lastIndexOf('.'))), this::load)
                .getProperty(key);
        return own != null || language() == Language.ENGLISH ? own : ENGLISH.find(key);
    }

    /** Whether this release has a message with that key. */
    public static boolean knows(String key) {
        return ENGLISH.find(key) != null;
    }

    private Properties load(String area) {
        byte[] content = Resources.find(
                        "messages/" + area.replace('.', '/') + language().fileSuffix() + ".properties")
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
