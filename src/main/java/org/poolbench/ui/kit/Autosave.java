package org.poolbench.ui.kit;

import java.io.File;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.poolbench.inference.Attempt;
import org.poolbench.workfile.WorkfileWriter;
import org.poolbench.workfile.Workspace;

/** Keeps a copy of unsaved work in Poolbench's folder, and finds the copies that a crashed Poolbench left behind. */
public final class Autosave {
    private static final Pattern NAME = Pattern.compile("(\\d{1,18})-(\\d{1,18})-(.*)\\.pool");

    /** @param name the workspace's name */
    public record Leftover(Path file, String name) {}

    private final Settings settings;
    private final Session session;
    private final Latest work;
    private Workspace copied = Workspace.EMPTY;

    public Autosave(Settings settings, Session session, Background background) {
        this.settings = settings;
        this.session = session;
        this.work = new Latest(background);
    }

    /** A process is known by its number and its start, since numbers are used again. */
    private static String owner(ProcessHandle process) {
        return process.pid() + "-"
                + process.info().startInstant().map(Instant::getEpochSecond).orElse(0L) + "-";
    }

    /** Copies the work if it has changed since the last copy, or removes the copy if there is nothing to lose. */
    public void update(Consumer<Throwable> onFailure) {
        Workspace now = session.workspace();
        if (!session.hasUnsavedWork()) {
            discard();
        } else if (now.hasOtherWorkThan(copied) && !work.running().get()) {
            work.run(
                    progress -> {
                        Path file = settings.folder("recovery")
                                .resolve(owner(ProcessHandle.current())
                                        + now.name().replaceAll("[^\\p{L}\\p{N}_ .-]", "_") + ".pool");
                        WorkfileWriter.save(now, file);
                        ownCopies().filter(old -> !old.equals(file)).forEach(Autosave::delete);
                        return now;
                    },
                    saved -> copied = saved,
                    onFailure);
        }
    }

    public void discard() {
        work.cancel();
        if (!copied.equals(Workspace.EMPTY)) {
            ownCopies().forEach(Autosave::delete);
            copied = Workspace.EMPTY;
        }
    }

    private Stream<Path> ownCopies() {
        return copies().filter(file -> String.valueOf(file.getFileName()).startsWith(owner(ProcessHandle.current())));
    }

    private Stream<Path> copies() {
        return Attempt.of(() -> settings.folder("recovery"))
                .result()
                .map(folder -> folder.toFile().listFiles())
                .stream()
                .flatMap(Arrays::stream)
                .map(File::toPath);
    }

    /** The newest copy whose Poolbench is no longer running. */
    public Optional<Leftover> leftover() {
        return copies().sorted(Comparator.comparingLong(file -> -file.toFile().lastModified()))
                .flatMap(file -> {
                    Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
                    boolean orphan = name.matches()
                            && ProcessHandle.of(Long.parseLong(name.group(1)))
                                    .filter(process -> name.group().startsWith(owner(process)))
                                    .isEmpty();
                    return orphan ? Stream.of(new Leftover(file, name.group(3))) : Stream.empty();
                })
                .findFirst();
    }

    /** Makes a leftover that was just opened this session's own copy, so that a second crash loses nothing either. */
    public void adopt(Leftover leftover) {
        session.markUnsaved(leftover.name());
        if (leftover.file()
                .toFile()
                .renameTo(leftover.file()
                        .resolveSibling(owner(ProcessHandle.current()) + leftover.name() + ".pool")
                        .toFile())) {
            copied = session.workspace();
        }
    }

    /** A copy that cannot be removed is merely offered again. */
    public static void delete(Path copy) {
        copy.toFile().delete();
    }
}
