package org.poolbench.message;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FaultLogTest {
    @TempDir
    Path home;

    private final String usualHome = System.getProperty("user.home");

    @BeforeEach
    void moveHome() {
        System.setProperty("user.home", home.toString());
    }

    @AfterEach
    void restoreHome() {
        System.setProperty("user.home", usualHome);
    }

    private static String explained(Throwable failure) {
        return Translator.ENGLISH.text(UserError.explain(failure));
    }

    @Test
    void aFaultOfOursIsOwnedUpToAndLoggedWithItsTraceAndVersion() {
        String message = explained(new IllegalStateException("first"));
        explained(new IllegalStateException("second"));

        assertThat(message)
                .contains("fault of its own", FaultLog.file().toString())
                .doesNotContain("damaged", "IllegalState");
        assertThat(FaultLog.read())
                .containsSubsequence(
                        "Poolbench " + Version.current(), "second", "at org.poolbench.message.FaultLogTest", "first");
    }

    @Test
    void aMistakeOfTheUsersIsNotLogged() {
        assertThat(explained(UserError.of("command.no-data"))).contains("No data is open");
        assertThat(FaultLog.file()).doesNotExist();
    }

    @Test
    void theLogDropsItsOldestFaults() {
        explained(new IllegalStateException("oldest"));
        explained(new IllegalStateException("newest" + "x".repeat(300_000)));

        assertThat(FaultLog.read()).contains("newest").doesNotContain("oldest").hasSizeLessThan(300_000);
    }

    @Test
    void withoutALogTheMessageHasTheDetail() throws IOException {
        Files.createFile(home.resolve(".poolbench"));

        assertThat(explained(new IllegalStateException("detail")))
                .contains("fault of its own", "IllegalStateException: detail");
    }
}
