package org.poolbench.workfile;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.poolbench.message.Progress;
import org.poolbench.message.UserError;

/** Writes a file whole or not at all: a failure or a kill leaves the old one as it was. */
public final class SafeFiles {
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    @FunctionalInterface
    interface Step {
        void run() throws IOException;
    }

    /** The pauses double, and add up to about two and a half seconds. */
    private static final long FIRST_PAUSE_MILLISECONDS = 20;

    private static final long LAST_PAUSE_MILLISECONDS = 1280;

    private static final Pattern DRAFT = Pattern.compile("\\.poolbench-(" + Owner.PATTERN + ")?\\p{XDigit}+\\.part");

    /** No save takes this long. It decides for the drafts of earlier releases, which name no owner. */
    private static final long HOUR_IN_MILLISECONDS = 3_600_000;

    private SafeFiles() {}

    public static void write(Path file, Content content) {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder) || Files.isDirectory(file)) {
            throw UserError.of("command.no-such-folder", file.toString());
        }
        removeStaleDrafts(folder);
        Path draft = folder.resolve(".poolbench-" + Owner.THIS_PROCESS + Long.toHexString(System.nanoTime()) + ".part");
        try {
            try {
                Path target = Files.exists(file) ? file.toRealPath() : file;
                writeDraft(draft, target, content);
                patiently(() -> Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE));
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException | UncheckedIOException e) {
            Progress.checkCancelled();
            throw UserError.of("command.cannot-write", file.toString());
        }
    }

    /** Deletes the drafts that crashes have left in a folder. One that cannot be deleted waits for the next time. */
    public static void removeStaleDrafts(Path folder) {
        for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
            Matcher draft = DRAFT.matcher(name);
            if (draft.matches()) {
                File file = folder.resolve(name).toFile();
                if (draft.group(1) == null
                        ? System.currentTimeMillis() - file.lastModified() > HOUR_IN_MILLISECONDS
                        : !Owner.isRunning(draft.group(1))) {
                    file.delete();
                }
            }
        }
    }

    /** On Windows a virus scanner or an indexer may hold either file for a moment. */
    static void patiently(Step step) throws IOException {
        for (long pause = FIRST_PAUSE_MILLISECONDS; ; pause *= 2) {
            Progress.checkCancelled();
            try {
                step.run();
                return;
            } catch (FileSystemException held) {
                if (pause > LAST_PAUSE_MILLISECONDS) {
                    throw held;
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(pause));
            }
        }
    }

    /** A file system that has none, or will not take them, is no reason to lose the work. */
    private static void copyPermissions(Path from, Path to) {
        try {
            if (Files.getFileAttributeView(from, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
                Files.setAttribute(to, "posix:group", Files.getAttribute(from, "posix:group"));
            } else {
                Files.setAttribute(to, "acl:acl", Files.getAttribute(from, "acl:acl"));
            }
        } catch (IOException | UnsupportedOperationException notKept) {
            // The draft keeps those of its folder.
        }
    }

    private static void writeDraft(Path draft, Path target, Content content) throws IOException {
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            if (Files.exists(target)) {
                copyPermissions(target, draft);
            }
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16) {
                /** The channel must stay open until it has been forced to the disk. */
                @Override
                public void close() throws IOException {
                    flush();
                }
            };
            content.writeTo(out);
            out.flush();
            channel.force(true);
        }
    }
}
