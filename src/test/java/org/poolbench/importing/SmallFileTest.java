package org.poolbench.importing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.io.TempDir;
import org.poolbench.Run;

/** Imports a small file and shows its sheet. In the text of a file, a slash between spaces ends a line. */
abstract class SmallFileTest {
    static final List<String> CLEAN = List.of("A|2001|1.5|10", "A|2002|2.5|20", "B|2001|3.5|30", "B|2002|4.5|40");

    static final Path SAMPLES = Run.REFERENCE.resolve("formats");

    @TempDir
    Path folder;

    static byte[] sample(String name) throws IOException {
        return Files.readAllBytes(SAMPLES.resolve(name));
    }

    Run read(byte[] content, String options) throws IOException {
        Files.write(folder.resolve("file"), content);
        return Run.in(folder, "import(" + options + ") \"file\"", "sheet");
    }

    Run read(String lines, String options) throws IOException {
        return read(lines.replace(" / ", "\n").getBytes(StandardCharsets.UTF_8), options);
    }

    Run read(String lines) throws IOException {
        return read(lines, "");
    }

    Run workbook(String name, Map<String, List<List<Object>>> sheets) throws IOException {
        return Run.on(Fixtures.workbook(folder.resolve(name), new TreeMap<>(sheets)), "sheet");
    }
}
