package org.poolbench.ui.kit;

import java.io.File;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poolbench.message.Attempt;
import org.poolbench.message.Language;
import org.poolbench.message.UserError;
import org.poolbench.model.Convention;
import org.poolbench.option.Option;
import org.poolbench.workfile.SafeFiles;

/** The user's preferences, in a file in Poolbench's own folder. A file that cannot be read or written is done without. */
public final class Settings {
    public static final Option<Convention> CONVENTION = Option.choice("convention", Convention.values());
    public static final Option<String> FOLDER = Option.text("folder");

    public static final Option<Language> LANGUAGE = Option.choice("language", Language.values());
    public static final Option<Tone> THEME = Option.choice("theme", Tone.values());

    private static final int MOST_RECENT = 8;

    private final Path home;
    private final Properties values = new Properties();

    public Settings(Path home) {
        this.home = home;
        try (Reader in = Files.newBufferedReader(file())) {
            values.load(in);
        } catch (IOException | IllegalArgumentException firstRunOrDamaged) {
            values.clear();
        }
    }

    public static Settings ofUser() {
        return new Settings(Path.of(System.getProperty("user.home"), ".poolbench"));
    }

    private Path file() {
        return home.resolve("settings.properties");
    }

    /** A folder of Poolbench's own, made if need be. */
    public Path folder(String name) {
        try {
            return Files.createDirectories(home.resolve(name));
        } catch (IOException e) {
            throw UserError.of("command.cannot-write", home.resolve(name).toString());
        }
    }

    public <T> Optional<T> get(Option<T> option) {
        return Optional.ofNullable(values.getProperty(option.word())).flatMap(option::tryRead);
    }

    /** The system's language, until the user chooses one. */
    public Language language() {
        return get(LANGUAGE)
                .or(() -> Language.ofCode(Locale.getDefault().getLanguage()))
                .orElse(Language.ENGLISH);
    }

    public Convention convention() {
        return get(CONVENTION).orElse(Convention.EVIEWS);
    }

    public <T> void set(Option<T> option, T value) {
        values.setProperty(option.word(), option.write(value));
        store();
    }

    /** The files opened lately that still exist, newest first. */
    public List<Path> recentFiles() {
        return values.getProperty("recent", "")
                .lines()
                .map(File::new)
                .filter(File::isFile)
                .map(File::toPath)
                .toList();
    }

    public void remember(Path opened) {
        values.setProperty(
                "recent",
                Stream.concat(Stream.of(opened.toAbsolutePath()), recentFiles().stream())
                        .distinct()
                        .limit(MOST_RECENT)
                        .map(Path::toString)
                        .collect(Collectors.joining("\n")));
        store();
    }

    private void store() {
        // Losing a preference is not worth interrupting the user for.
        Attempt.of(() -> {
            SafeFiles.write(
                    folder("").resolve(file().getFileName()),
                    out -> values.store(new OutputStreamWriter(out, StandardCharsets.UTF_8), null));
            return home;
        });
    }
}
