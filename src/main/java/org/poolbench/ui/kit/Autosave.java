package org.poolbench.ui.kit;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.poolbench.message.Attempt;
import org.poolbench.workfile.Owner;
import org.poolbench.workfile.SafeFiles;
import org.poolbench.workfile.Workspace;
import org.poolbench.workfile.format.WorkfileReader;
import org.poolbench.workfile.format.WorkfileWriter;

/** Keeps copies of unsaved work and programs in Poolbench's folder, and finds those that a crashed Poolbench left behind. */
public final class Autosave {
    private static final Pattern NAME = Pattern.compile("(" + Owner.PATTERN + ")(?:(.*)\\.pool|programs\\.json)");
    private static final String PROGRAMS = "programs.json";

    /**
     * What one crash left.
     *
     * @param name the workspace's name, if there is a workfile
     */
    public record Leftover(String owner, Optional<Path> workfile, String name, List<ProgramText> programs) {}

    /** @param file empty for a program that was never saved */
    private record StoredProgram(String file, String text, String saved) {}

    private final Settings settings;
    private final Session session;
    private final Supplier<List<ProgramText>> unsavedPrograms;
    private final Latest work;
    private final Latest programWork;
    private Workspace copied = Workspace.EMPTY;
    private List<ProgramText> copiedPrograms = List.of();

    public Autosave(
            Settings settings, Session session, Supplier<List<ProgramText>> unsavedPrograms, Background background) {
        this.settings = settings;
        this.session = session;
        this.unsavedPrograms = unsavedPrograms;
        this.work = new Latest(background);
        this.programWork = new Latest(background);
    }

    /** Copies what has changed since the last copy, and removes a copy when there is nothing to lose. */
    public void update(Consumer<Throwable> onFailure) {
        updateWorkfile(onFailure);
        List<ProgramText> programs = unsavedPrograms.get();
        if (!programs.equals(copiedPrograms) && !programWork.running().get()) {
            programWork.run(progress -> write(programs), written -> copiedPrograms = written, onFailure);
        }
    }

    private void updateWorkfile(Consumer<Throwable> onFailure) {
        Workspace now = session.workspace();
        if (work.running().get()) {
            return;
        }
        if (!session.hasUnsavedWork()) {
            if (!copied.equals(Workspace.EMPTY)) {
                ownWorkfiles().forEach(Autosave::delete);
                copied = Workspace.EMPTY;
            }
        } else if (now.hasOtherWorkThan(copied)) {
            work.run(
                    progress -> {
                        Path file = own(now.name().replaceAll("[^\\p{L}\\p{N}_ .-]", "_") + ".pool");
                        WorkfileWriter.save(now, file);
                        ownWorkfiles().filter(old -> !old.equals(file)).forEach(Autosave::delete);
                        return now;
                    },
                    saved -> copied = saved,
                    onFailure);
        }
    }

    private List<ProgramText> write(List<ProgramText> programs) {
        List<StoredProgram> stored = programs.stream()
                .map(program -> new StoredProgram(
                        program.file().map(Path::toString).orElse(""), program.text(), program.saved()))
                .toList();
        if (stored.isEmpty()) {
            delete(own(PROGRAMS));
        } else {
            SafeFiles.write(
                    own(PROGRAMS), out -> out.write(new Gson().toJson(stored).getBytes(StandardCharsets.UTF_8)));
        }
        return programs;
    }

    private static List<ProgramText> read(Path file) {
        try {
            return Arrays.stream(new Gson().fromJson(Files.readString(file), StoredProgram[].class))
                    .map(stored -> new ProgramText(
                            Optional.of(stored.file())
                                    .filter(name -> !name.isEmpty())
                                    .map(Path::of),
                            stored.text(),
                            stored.saved()))
                    .toList();
        } catch (IOException | JsonParseException noneOrUnreadable) {
            return List.of();
        }
    }

    /** For a normal end, when the user has saved or chosen not to. */
    public void discard() {
        work.cancel();
        programWork.cancel();
        discard(Owner.THIS_PROCESS);
    }

    public void discard(String owner) {
        filesOf(owner).forEach(Autosave::delete);
    }

    private Path own(String name) {
        return settings.folder("recovery").resolve(Owner.THIS_PROCESS + name);
    }

    private Stream<Path> ownWorkfiles() {
        return filesOf(Owner.THIS_PROCESS).filter(WorkfileReader::isWorkfile);
    }

    private Stream<Path> filesOf(String owner) {
        return files().filter(file -> String.valueOf(file.getFileName()).startsWith(owner));
    }

    /** With the newest first. */
    private Stream<Path> files() {
        return Attempt.of(() -> settings.folder("recovery"))
                .result()
                .map(folder -> folder.toFile().listFiles())
                .stream()
                .flatMap(Arrays::stream)
                .sorted(Comparator.comparingLong(File::lastModified).reversed())
                .map(File::toPath);
    }

    /** The newest copies whose Poolbench is no longer running. Its unfinished drafts are cleared away. */
    public Optional<Leftover> leftover() {
        Attempt.of(() -> settings.folder("recovery")).result().ifPresent(SafeFiles::removeStaleDrafts);
        return files().map(file -> NAME.matcher(String.valueOf(file.getFileName())))
                .filter(Matcher::matches)
                .map(name -> name.group(1))
                .filter(owner -> !Owner.isRunning(owner))
                .findFirst()
                .map(this::leftoverOf);
    }

    private Leftover leftoverOf(String owner) {
        Optional<Path> workfile =
                filesOf(owner).filter(WorkfileReader::isWorkfile).findFirst();
        return new Leftover(
                owner,
                workfile,
                workfile.map(file -> String.valueOf(file.getFileName())
                                .substring(owner.length())
                                .replaceFirst("\\.pool$", ""))
                        .orElse(""),
                read(settings.folder("recovery").resolve(owner + PROGRAMS)));
    }

    /** Makes the copies of a leftover that was just opened this process's own, so that a second crash loses nothing either. */
    public void adopt(Leftover leftover) {
        if (leftover.workfile().isPresent()) {
            session.markUnsaved(leftover.name());
            copied = session.workspace();
        }
        copiedPrograms = leftover.programs();
        for (Path file : filesOf(leftover.owner()).toList()) {
            if (!file.toFile()
                    .renameTo(own(String.valueOf(file.getFileName())
                                    .substring(leftover.owner().length()))
                            .toFile())) {
                copied = Workspace.EMPTY;
                copiedPrograms = List.of();
            }
        }
    }

    /** A copy that cannot be removed is merely offered again. */
    private static void delete(Path copy) {
        copy.toFile().delete();
    }
}
