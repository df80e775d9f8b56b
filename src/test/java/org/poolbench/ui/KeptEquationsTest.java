package org.poolbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import org.poolbench.Run;

/** Equations that are out of date, another release's, or left out. */
class KeptEquationsTest extends WindowTest {
    private static final String ESTIMATE = "eq01.ls(cx=f) inv c value capital";
    private static final String CHANGE = "genr inv = 2 * inv";
    private static final String RE_ESTIMATE = "#equation-re-estimate";

    @Test
    void anOutOfDateEquationKeepsItsNumbersUntilItIsEstimatedAgain() {
        open(saved());
        assertThat(offers(RE_ESTIMATE)).isFalse();
        enter(CHANGE);
        see("The data has changed since", "out of date");
        seeCoefficients(Run.on("grunfeld", ESTIMATE));

        click(RE_ESTIMATE);
        see("Estimated again.", "numbers have moved");
        seeCoefficients(Run.on("grunfeld", CHANGE, ESTIMATE));
        seeNo("out of date");
        assertThat(offers(RE_ESTIMATE)).isFalse();

        click("#window-close");
        seeNo("Estimated again.");
    }

    @Test
    void anotherReleasesNumbersAreConfirmed() throws IOException {
        open(fromAnotherRelease());
        see("the numbers that Poolbench 0.1.7 estimated");
        click(RE_ESTIMATE);
        see("Estimated again. No number has moved.");

        click("#window-edit", "#window-undo-item");
        see("the numbers that Poolbench 0.1.7 estimated");
    }

    @Test
    void anotherReleasesNumbersStandUntilTheyMove() throws IOException {
        open(withAnotherSlope());
        seeNumber(0.120124);
        click(RE_ESTIMATE);
        see("numbers have moved", "from 0.1201238", "to 0.1101238");
        seeCoefficients(Run.on("grunfeld", ESTIMATE));
    }

    @Test
    void aTypedEstimateSaysThatNumbersMovedThoughItsTabWasClosed() throws IOException {
        fileToOpen = withAnotherSlope();
        click("#start-open");
        node("#data-sheet");
        enter(ESTIMATE);
        see("This differs from what Poolbench 0.1.7 gave");
    }

    @Test
    void openingAWorkfileIsNotTakenForEstimatingAgain() {
        Path first = saved();
        Path second = folder.resolve("second.pool");
        assertThat(Run.on("grunfeld", CHANGE, ESTIMATE, "save \"" + second + "\"")
                        .status())
                .isZero();
        open(first);
        enter("load \"" + second + "\"");
        seeCoefficients(Run.on("grunfeld", CHANGE, ESTIMATE));
        assertThat(onScreen(this::texts)).noneMatch(text -> text.contains("Estimated again"));
    }

    @Test
    void aLeftOutEquationIsListedWithItsReasonUntilItIsDeleted() throws IOException {
        fileToOpen = edited(saved(), "manifest.json", "\"ls\\(", "\"unheard(");
        click("#start-open");
        clickEntry("#sidebar-items", "left out");
        node("#message");
        assertThat(onScreen(() -> ((Label) nodes("#message").get(0)).getText()))
                .contains("eq01", "no estimator “unheard”", "unheard(cx=f) inv c value capital");
        click("#window-ok");

        click("#sidebar-items-menu", "#window-delete-item");
        seeLogged("delete eq01");
        see("Press Estimate to make the first one");
    }

    private void open(Path workfile) {
        fileToOpen = workfile;
        click("#start-open");
        clickEntry("#sidebar-items", "eq01");
        see("R-squared");
    }

    private Path saved() {
        Path file = folder.resolve("work.pool");
        assertThat(Run.on("grunfeld", ESTIMATE, "save \"" + file + "\"").status())
                .isZero();
        return file;
    }

    private Path fromAnotherRelease() throws IOException {
        return edited(saved(), "manifest.json", "\"release\": \"[^\"]+\"", "\"release\": \"0.1.7\"");
    }

    private Path withAnotherSlope() throws IOException {
        return edited(fromAnotherRelease(), "equations/1/results.json", "0\\.110123", "0.120123");
    }

    private static Path edited(Path workfile, String entry, String pattern, String replacement) throws IOException {
        try (FileSystem archive = FileSystems.newFileSystem(workfile)) {
            String text = Files.readString(archive.getPath(entry));
            assertThat(text).containsPattern(pattern);
            Files.writeString(archive.getPath(entry), text.replaceAll(pattern, replacement));
        }
        return workfile;
    }
}
