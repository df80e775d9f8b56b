package org.poolbench.message;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.poolbench.command.Cleaning;
import org.poolbench.command.Commands;
import org.poolbench.expr.Builtin;
import org.poolbench.inference.guide.Guide;
import org.poolbench.prepare.Trouble;
import org.poolbench.result.FitMeasure;
import org.poolbench.ui.help.HelpTopics;
import org.poolbench.ui.start.SampleData;

class MessagesTest {
    private static final Path FOLDER = Path.of("resources/org/poolbench/messages");

    @Test
    void theSourceUsesEveryKeyAndNoOther() throws IOException {
        Set<String> defined = messages(Language.ENGLISH).stringPropertyNames();
        String areas = defined.stream()
                .map(key -> key.substring(0, key.indexOf('.')))
                .distinct()
                .collect(Collectors.joining("|"));
        Pattern key = Pattern.compile("\"((?:" + areas + ")(?:\\.[a-z0-9-]*[a-z0-9])+)\"");
        Set<String> used = new TreeSet<>(derivedKeys().toList());
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                key.matcher(Files.readString(file)).results().forEach(match -> used.add(match.group(1)));
            }
        }
        assertThat(used.stream().filter(name -> !defined.contains(name)))
                .as("missing")
                .isEmpty();
        assertThat(defined.stream().filter(name -> !used.contains(name.replaceFirst("-aka$", ""))))
                .as("unused")
                .isEmpty();
    }

    /** The keys that are made from the names of enum constants. */
    private static Stream<String> derivedKeys() {
        return Stream.of(
                        keys("statistic.", FitMeasure.values(), ""),
                        keys("function.", Builtin.values(), ""),
                        keys("check.", Trouble.values(), "", "-why"),
                        Commands.ALL.stream()
                                .filter(Cleaning.class::isInstance)
                                .map(Cleaning.class::cast)
                                .flatMap(command -> Stream.of(command.key() + "-menu", command.key() + "-about")),
                        keys("guide.step-", Guide.Step.values(), ""),
                        HelpTopics.all().stream().flatMap(topic -> Stream.of(topic.key(), topic.key() + "-title")),
                        keys("sample.", SampleData.values(), "", "-about"))
                .flatMap(keys -> keys);
    }

    private static Stream<String> keys(String prefix, Enum<?>[] constants, String... suffixes) {
        return Arrays.stream(constants)
                .flatMap(constant -> Arrays.stream(suffixes).map(suffix -> prefix + Keys.dashed(constant) + suffix));
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void everyLanguageHasEveryMessageWithTheSameArguments(Language language) throws IOException {
        Properties english = messages(Language.ENGLISH);
        Properties translated = messages(language);
        assertThat(translated.stringPropertyNames()).containsExactlyInAnyOrderElementsOf(english.stringPropertyNames());
        Translator translator = new Translator(language);
        for (String key : english.stringPropertyNames()) {
            assertThat(arguments(english.getProperty(key), "[,}]"))
                    .as(key)
                    .containsAll(arguments(translated.getProperty(key), "[,}]"));
            assertThat(arguments(translated.getProperty(key), "[,}]"))
                    .as(key)
                    .containsAll(arguments(english.getProperty(key), "}"));
            assertThat(translator.text(key, 2, 2, 2, 2, 2, 2, 2, 2)).as(key).doesNotContain("{");
        }
    }

    @Test
    void aMissingTranslationFallsBackToEnglish() {
        Translator japanese = Language.JAPANESE.translator();

        assertThat(japanese.text("trial.partly.both")).isEqualTo("両方");
        assertThat(japanese.text("trial.partly.english", Text.of("trial.partly.both")))
                .isEqualTo("Only 両方");
        assertThat(japanese.text("trial.wholly.english")).isEqualTo("No file");
    }

    private static Set<String> arguments(String pattern, String after) {
        return Pattern.compile("\\{(\\d)" + after)
                .matcher(pattern)
                .results()
                .map(match -> match.group(1))
                .collect(Collectors.toSet());
    }

    private static Properties messages(Language language) throws IOException {
        Properties all = new Properties();
        try (Stream<Path> files = Files.walk(FOLDER)) {
            for (Path file : files.filter(path ->
                            path.getFileName().toString().matches("[a-z-]+" + language.fileSuffix() + "\\.properties"))
                    .toList()) {
                all.load(new StringReader(Files.readString(file)));
            }
        }
        return all;
    }
}
