package org.poolbench.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.poolbench.CommandRunner;
import org.poolbench.document.Report;
import org.poolbench.message.Translator;
import org.poolbench.render.Drawings;
import org.poolbench.render.Images;

class ChartCommandTest {
    @TempDir
    Path folder;

    private static String svg(Report report) {
        return CommandRunner.exported(report, "svg", Translator.ENGLISH);
    }

    private static Optional<String> title(Report report, int index) {
        return report.charts().get(index).style().title();
    }

    private static boolean hasColour(Report report) {
        BufferedImage image = Images.raster(Drawings.whole(report, Translator.ENGLISH), 1);
        return Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .anyMatch(rgb -> Math.abs((rgb >> 16 & 255) - (rgb & 255)) > 30);
    }

    @Test
    void everyChangeReachesAnExport() {
        CommandRunner runner = CommandRunner.on("grunfeld", folder);
        Report plain = runner.report("line inv");
        Report changed = runner.report(
                "chart(title=\"Up 5% in \"\"all\"\", really!\", xlabel=When, ylabel=\"\", width=500, height=300, legend=none, bw) line inv");
        assertThat(svg(plain)).contains(">GM<");
        assertThat(svg(changed))
                .contains("Up 5% in ", ", really!", ">When<", "viewBox=\"0 0 500 300\"")
                .doesNotContain(">GM<");
        assertThat(svg(runner.report("chart(ylabel=Dollars) line inv"))).isNotEqualTo(svg(plain));
        assertThat(hasColour(plain)).isTrue();
        assertThat(hasColour(changed)).isFalse();
        assertThat(svg(runner.report("chart line inv"))).isEqualTo(svg(plain));
    }

    @Test
    void changesStayWithTheirChartThroughRenamingPagingAndAWorkfile() {
        CommandRunner runner = CommandRunner.on("grunfeld", folder)
                .run(
                        "eq.ls(cx=f, per=f) inv c value",
                        "chart(n=2, title=Years) effects",
                        "chart(title=Grid) eq.resids(g, page=1)",
                        "chart(title=Lines) line inv",
                        "rename inv i",
                        "rename eq fe",
                        "save \"w.pool\"");
        CommandRunner loaded = new CommandRunner(folder).run("load \"w.pool\"");
        assertThat(title(loaded.view("fe.effects"), 0)).isEmpty();
        assertThat(title(loaded.view("fe.effects"), 1)).contains("Years");
        assertThat(svg(loaded.view("fe.resids(g, free)"))).contains(">Grid<");
        assertThat(title(loaded.view("fe.resids(hist)"), 0)).isEmpty();
        assertThat(title(loaded.view("line i"), 0)).contains("Lines");
        assertThat(title(runner.report("delete fe", "fe.ls(cx=f) i c value", "resids(g)"), 0))
                .isEmpty();
    }

    @Test
    void whatIsNoChartIsRefused() {
        CommandRunner runner = CommandRunner.on("grunfeld", folder);
        assertThat(runner.refusal("chart(bw)")).contains("the command that draws it");
        assertThat(runner.refusal("chart(bw) delete inv")).contains("the command that draws it");
        assertThat(runner.refusal("chart(bw) describe inv")).contains("no chart");
        assertThat(runner.refusal("chart(n=2) line inv")).contains("only one chart");
        assertThat(runner.refusal("chart(width=5) line inv")).contains("150");
    }
}
