package org.poolbench.message;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.MessageFormat;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** Gives a {@link Text} its language. The part of a key before the first dot names the file that holds it. */
public final class Translator {
    public static final Translator ENGLISH = new Translator(Language.ENGLISH);

    private final Language language;
    private final Map<String, Properties> files = new ConcurrentHashMap<>();

    public Translator(Language language) {
        this.language = language;
    }

    public Language language() {
        return language;
    }

    public String text(String key, Object... arguments) {
        return text(Text.of(key, arguments));
    }

    public String text(Text text) {
        if (text instanceof Text.Literal literal) {
            return literal.value();
        }
        if (text instanceof Text.Joined joined) {
            return joined.parts().stream().map(this::text).collect(Collectors.joining(text(joined.separator())));
        }
        Text.Keyed keyed = (Text.Keyed) text;
        String pattern = pattern(keyed.key());
        if (keyed.arguments().isEmpty()) {
            return pattern;
        }
        Object[] arguments = keyed.arguments().stream()
                .map(argument -> argument instanceof Text nested ? text(nested) : argument)
                .toArray();
        // MessageFormat takes an apostrophe as the start of a quotation.
        return new MessageFormat(pattern.replace("'", "''"), language.locale()).format(arguments);
    }

    private String pattern(String key) {
        Properties file = files.computeIfAbsent(key.substring(0, key.indexOf('.')), this::load);
        return Objects.requireNonNull(file.getProperty(key), key);
    }

    private Properties load(String area) {
        byte[] content = Resources.bytes("messages/" + area + language.fileSuffix() + ".properties");
        try {
            Properties file = new Properties();
            file.load(new StringReader(new String(content, StandardCharsets.UTF_8)));
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
