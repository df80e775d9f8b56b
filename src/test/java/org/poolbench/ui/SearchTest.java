package org.poolbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.poolbench.Run;
import org.poolbench.ui.search.Hit;

class SearchTest extends WindowTest {
    @Test
    void anActionIsFoundByAnyOfItsNamesDespiteATypo() {
        click("#window-search");
        """
xtreg, fe = Fixed effects…
xtreg y x, re = Random effects…
reghdfe = Many sets of fixed effects…
xtpcse = Panel-corrected errors (PCSE)…
ＸＴＳＣＣ = Driscoll-Kraay errors…
vce(cluster id) = Errors clustered by cross-section…
mundlack = Correlated random effects (Mundlak)…
boot = Bootstrap errors…
hausmann = Hausman
ranhaus = Hausman
はうすまん検定 = Hausman
操作変数 = Two-stage least squares…
多重共線生 = Variance inflation
arelano bond = Difference GMM
heteroscedasticity = Unequal variances
white test = Unequal variances: White
xtserial = Serial correlation
sobel = Mediation…
winsor2 = Winsorize or trim…
esttab = Compare…
help importing = Help: Importing
japanese = 日本語
""".lines()
                .map(line -> line.split(" = ", -1))
                .forEach(pair -> assertThat(find(pair[0]).get(0)).as(pair[0]).startsWith(pair[1]));
        fill("#search-prompt", "qqzzxx");
        see("Nothing has that name");
        robot.push(KeyCode.ESCAPE);
        seeNo("Nothing has that name");
    }

    @Test
    void anActionSaysWhyItCannotRunOrOpensItsDialogSetUp() {
        robot.push(KeyCode.SHORTCUT, KeyCode.K);
        find("xtscc");
        robot.push(KeyCode.ENTER);
        see("No data is open");
        robot.push(KeyCode.ESCAPE);
        openGrunfeld();
        enter("ls(cx=f) inv c value capital");
        see("0.110124");

        run("xtscc");
        click("#dialog-estimate");
        seeLogged("eq02.ls(cx=f, cov=dk) inv c value capital");
        run("between");
        click("#dialog-estimate");
        seeLogged("eq03.between inv c value capital");
        click("#window-search");
        find("hausman");
        see("Not for eq03. This test is for least-squares equations");
        robot.push(KeyCode.ESCAPE);
        run("reghdfe");
        click("#dialog-estimate");
        seeCoefficients(Run.on("grunfeld", "ls(cx=f, per=f) inv c value capital"));
    }

    private void run(String name) {
        click("#window-search");
        find(name);
        robot.push(KeyCode.ENTER);
    }

    private List<String> find(String name) {
        TextField field = (TextField) node("#search-prompt");
        return onScreen(() -> {
            field.setText(name);
            ListView<?> hits = (ListView<?>) field.getScene().lookup("#search-hits");
            return hits.getItems().stream()
                    .map(hit -> ((Hit) hit).action().label())
                    .toList();
        });
    }
}
