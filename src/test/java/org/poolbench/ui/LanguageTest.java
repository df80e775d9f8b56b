package org.poolbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.poolbench.Run;

class LanguageTest extends WindowTest {
    @Test
    void tabsAndUnsavedProgramTextSurviveAChangeOfLanguage() {
        openGrunfeld();
        enter("ls(cx=f) inv c value capital");
        see("0.110124");
        click("#window-describe", "#window-by-period");
        see("Statistics by period");
        click("#window-file", "#window-new-program-item");
        fill("#program-text", "show 6 * 7");
        List<String> log = log();

        click("#window-view", "#common-japanese-item");
        see("ファイル", "実行");
        assertThat(tabs()).containsExactly("データ", "eq01", "記述統計", "untitled.prg*");
        assertThat(textOf("#program-text")).isEqualTo("show 6 * 7");
        selectTab("eq01");
        see("被説明変数", "0.110124");
        selectTab("記述統計");
        seeNumber(Run.on("grunfeld", "describe(t)").number("groups", "1935", "inv", "mean"));

        click("#window-edit", "#window-preferences-item");
        pick("#window-language", "English");
        click("#window-ok");
        see("Statistics by period");
        assertThat(tabs()).containsExactly("Data", "eq01", "Describe", "untitled.prg*");
        assertThat(log()).isEqualTo(log);
        click("#window-file", "#window-quit-item");
        see("A program has changes that are not saved");
        click("#window-discard");
        see("“grunfeld” has changes that are not saved");
    }
}
