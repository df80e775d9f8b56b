package org.poolbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.poolbench.Run;

class PoolDialogsTest extends WindowTest {
    @Test
    void aFileWithoutKeyColumnsIsReadIntoANewWorkfile() throws IOException {
        click("#window-file", "#window-new-workfile-item");
        fill("#pool-start", "1995");
        assertThat(offers("#window-ok")).isFalse();
        fill("#pool-end", "1993");
        click("#window-ok");
        see("must run forwards");
        fill("#pool-start", "1993Q3");
        fill("#pool-end", "1994Q1");
        pick("#importer-frequency", "Quarterly");
        click("#window-ok");
        seeLogged("workfile untitled q 1993Q3 1994Q1");
        see("There are no series yet");

        click("#window-data", "#window-new-pool-item");
        fill("#data-name", "two words");
        fill("#pool-identifiers", "_a\n_b");
        click("#window-ok");
        see("“two words”");
        fill("#data-name", "cities");
        click("#window-ok");
        seeLogged("pool cities _a _b");
        see("Pool cities");

        fileToOpen = Files.writeString(
                folder.resolve("cities.txt"), "13.7 7.6\n11.2 5.1\n13.9 7.7\n11.6 5.4\n14.2 7.9\n11.7 5.6\n");
        click("#window-data", "#window-read-pool-item");
        see("Name every column");
        fill("#pool-names-prompt", "cost? output? labor?");
        see("3 series were named, and the file has 2");
        assertThat(offers("#importer-import")).isFalse();
        fill("#pool-names-prompt", "cost? output?");
        see("13.7");
        click("#pool-by-date", "#importer-import");
        seeLogged("cities.read(byper) \"" + fileToOpen + "\" cost? output?");
        see("2 cross-sections × 3 periods", "14.2");
        assertThat(Run.in(folder, String.join("\n", log()), "sheet").rows())
                .startsWith("a|1993Q3|13.7|7.6", "a|1993Q4|13.9|7.7")
                .endsWith("b|1994Q1|11.7|5.6");

        click("#window-data", "#window-new-pool-item", "b", "#window-ok");
        seeLogged("pool pool01 b");
        see("Pool pool01", "11.7");
        seeNo("14.2");
    }
}
