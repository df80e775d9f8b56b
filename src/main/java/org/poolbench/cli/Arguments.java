package org.poolbench.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Repairs arguments that Java decoded as ASCII, which it does on Linux when no locale is set. */
public final class Arguments {
    private Arguments() {}

    public static String[] asUtf8(String[] arguments) {
        if (Arrays.stream(arguments).noneMatch(argument -> argument.indexOf('\uFFFD') >= 0)) {
            return arguments;
        }
        try {
            String[] all = new String(Files.readAllBytes(Path.of("/proc/self/cmdline")), StandardCharsets.UTF_8)
                    .split("\0", -1);
            return all.length > arguments.length
                    ? Arrays.copyOfRange(all, all.length - 1 - arguments.length, all.length - 1)
                    : arguments;
        } catch (IOException notLinux) {
            return arguments;
        }
    }
}
