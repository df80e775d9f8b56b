package org.poolbench.estimate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.poolbench.Main;
import org.poolbench.Panels;
import org.poolbench.SmallHeap;
import org.poolbench.panel.Panel;

class ThreadCountTest {
    @TempDir
    Path folder;

    @Test
    void everyDigitIsTheSameOnOneProcessorAndOnSeveral() throws IOException {
        Panel panel = Panels.unbalanced(new Random(1), 5_000, 20);
        List<String> lines = new ArrayList<>(List.of("unit,year,y,x,z"));
        for (int row = 0; row < panel.index().rows(); row++) {
            StringBuilder line = new StringBuilder(
                    panel.index().unitAt(row) + "," + panel.index().periodAt(row));
            for (String name : List.of("y", "x", "z")) {
                line.append(',').append(Panels.values(panel, name)[row]);
            }
            lines.add(line.toString());
        }
        Path data = Files.write(folder.resolve("panel.csv"), lines);

        String alone = estimate(data, 1);

        assertThat(alone.lines()).hasSize(7);
        assertThat(alone.equals(estimate(data, 5))).as("the outputs are equal").isTrue();
    }

    private static String estimate(Path data, int processors) throws IOException {
        ProcessBuilder builder = SmallHeap.process(
                Main.class,
                256,
                "run",
                "--format",
                "json",
                "--data",
                data.toString(),
                "-e",
                "ls(cx=f, cov=cxcluster) y c x z",
                "-e",
                "ls(cx=f, per=f) y c x z",
                "-e",
                "ls(cx=r, per=r) y c x z",
                "-e",
                "ls(cx=f, per=f, absorb=\"@floor(z*200)\") y c x",
                "-e",
                "poisson(cx=f, per=f) y>0 x",
                "-e",
                "ls(cx=f, cov=boot, reps=20, smpl=\"2001 2003\") y c x");
        builder.command().add(1, "-XX:ActiveProcessorCount=" + processors);
        return new String(builder.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
}
