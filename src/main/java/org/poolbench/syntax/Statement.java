package org.poolbench.syntax;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poolbench.expr.Syntax;
import org.poolbench.message.Spelling;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.option.Option;
import org.poolbench.option.Options;

/**
 * One command as typed: {@code target.verb(options) arguments}.
 *
 * @param target the equation or pool addressed, or empty
 * @param options what stands between the brackets
 */
public record Statement(String target, String verb, String options, String arguments) {
    private static final Pattern HEAD = Pattern.compile(
            "(?:equation\\s+(?=\\S+?\\.))?(?:([^\\s.(=\"]+)\\.)?([^\\s.(=\"]+)", Pattern.CASE_INSENSITIVE);
    private static final Pattern SPACED_OPTIONS =
            Pattern.compile("\\s+\\((?=\\s*(cx|per|wgt|cov|conv|rancalc)\\s*=)", Pattern.CASE_INSENSITIVE);
    private static final Pattern BARE_VALUE = Pattern.compile("[\\p{L}\\p{N}_.\\-]+");

    public static Statement of(String verb, Options options, String arguments) {
        String written = options.written().entrySet().stream()
                .map(option -> {
                    String value = option.getValue();
                    return value.isEmpty()
                            ? option.getKey()
                            : option.getKey() + "="
                                    + (BARE_VALUE.matcher(value).matches() ? value : Syntax.quote(value));
                })
                .collect(Collectors.joining(", "));
        return new Statement("", verb, written, arguments);
    }

    public static Statement parse(String line) {
        String text = line.strip();
        Matcher head = HEAD.matcher(text);
        if (!head.lookingAt()) {
            throw UserError.of("command.malformed", text).at(text);
        }
        Matcher spaced = SPACED_OPTIONS.matcher(text).region(head.end(), text.length());
        int open = spaced.lookingAt() ? spaced.end() - 1 : head.end();
        int close = text.startsWith("(", open) ? Syntax.closingBracket(text, open) : -1;
        return new Statement(
                Objects.requireNonNullElse(head.group(1), ""),
                head.group(2),
                close < 0 ? "" : text.substring(open + 1, close).strip(),
                text.substring(close < 0 ? open : close + 1).strip());
    }

    public Statement on(String name) {
        return new Statement(name, verb, options, arguments);
    }

    public Statement withArguments(String changed) {
        return new Statement(target, verb, options, changed);
    }

    public Statement as(String otherVerb) {
        return new Statement(target, otherVerb, options, arguments);
    }

    public Statement plus(Options added) {
        return withOptions(Stream.concat(Stream.of(options), Stream.of(of(verb, added, "").options)));
    }

    public Statement without(Option<?> option) {
        return withOptions(
                Syntax.items(options).stream().filter(item -> !wordOf(item).equalsIgnoreCase(option.word())));
    }

    private Statement withOptions(Stream<String> items) {
        return new Statement(
                target, verb, items.filter(item -> !item.isEmpty()).collect(Collectors.joining(", ")), arguments);
    }

    /** One option's value, whatever others there are. */
    public <T> Optional<T> get(Option<T> option) {
        return withOptions(Syntax.items(options).stream()
                        .filter(item -> wordOf(item).equalsIgnoreCase(option.word())))
                .options(List.of(option))
                .get(option);
    }

    private static String wordOf(String item) {
        return Syntax.split(item, '=').get(0);
    }

    /** The options, which must all be among the known ones. */
    public Options options(List<Option<?>> known) {
        Options read = Options.NONE;
        for (String item : Syntax.items(options)) {
            int equals = Syntax.indexOf(item, '=');
            String word = wordOf(item);
            Option<?> option = known.stream()
                    .filter(candidate -> candidate.word().equalsIgnoreCase(word))
                    .findFirst()
                    .orElseThrow(() -> UserError.of(
                                    "command.no-such-option",
                                    verb,
                                    word,
                                    known.isEmpty()
                                            ? Text.of("command.takes-no-options")
                                            : Spelling.suggestion(
                                                    word,
                                                    known.stream()
                                                            .map(Option::word)
                                                            .toList()))
                            .at(word));
            if (read.has(option)) {
                throw UserError.of("command.option-twice", word).at(item);
            }
            read = read.withText(
                    option,
                    equals < 0 ? "" : Syntax.unquote(item.substring(equals + 1).strip()));
        }
        return read;
    }

    public String text() {
        return (target.isEmpty() ? "" : target + ".")
                + verb
                + (options.isEmpty() ? "" : "(" + options + ")")
                + (arguments.isEmpty() ? "" : " " + arguments);
    }
}
