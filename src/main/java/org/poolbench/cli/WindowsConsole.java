package org.poolbench.cli;

import com.sun.jna.Function;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Windows passes bytes through a code page that lacks most letters, so text goes to and from it as UTF-16 instead. */
final class WindowsConsole extends Writer {
    static final int OUTPUT = -11;
    static final int ERROR = -12;

    /** Older consoles refuse much more at once. */
    private static final int MOST_AT_ONCE = 8192;

    private final Pointer handle;

    private WindowsConsole(Pointer handle) {
        this.handle = handle;
    }

    /** Empty if the stream goes to a file or a pipe. */
    static Optional<Writer> of(int stream) {
        Pointer handle = kernel("GetStdHandle").invokePointer(new Object[] {stream});
        return handle == null || kernel("GetConsoleMode").invokeInt(new Object[] {handle, new IntByReference()}) == 0
                ? Optional.empty()
                : Optional.of(new WindowsConsole(handle));
    }

    /** The words of this process's command line, from the name of the program on. */
    static List<String> commandLine() {
        IntByReference count = new IntByReference();
        Pointer words = Function.getFunction("shell32", "CommandLineToArgvW")
                .invokePointer(new Object[] {kernel("GetCommandLineW").invokePointer(new Object[0]), count});
        return words == null ? List.of() : List.of(words.getWideStringArray(0, count.getValue()));
    }

    private static Function kernel(String name) {
        return Function.getFunction("kernel32", name);
    }

    @Override
    public void write(char[] text, int from, int length) throws IOException {
        IntByReference written = new IntByReference();
        for (int at = from; at < from + length; at += written.getValue()) {
            char[] part = Arrays.copyOfRange(text, at, Math.min(from + length, at + MOST_AT_ONCE));
            if (kernel("WriteConsoleW").invokeInt(new Object[] {handle, part, part.length, written, null}) == 0
                    || written.getValue() == 0) {
                throw new IOException("The console is closed");
            }
        }
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
}
