package org.poolbench.ui;

import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class KeyboardTest extends WindowTest {
    @Test
    void aVariantOfAnEquationIsMadeAndComparedByKeyboard() {
        openGrunfeld();
        robot.push(KeyCode.SHORTCUT, KeyCode.E);
        click("#data-search");
        for (String series : List.of("inv", "val", "cap")) {
            robot.write(series).push(KeyCode.ENTER);
        }
        node("#dialog-estimate");
        robot.push(KeyCode.ENTER);
        see("0.115562");

        click("#equation-edit", "#intercept-fixed", "#dialog-as-new");
        node("#dialog-estimate");
        robot.push(KeyCode.ENTER);
        see("0.110124");

        click("#window-compare");
        see("eq01  (pooled)", "eq02  (fixed)");
        click("#data-search");
        robot.type(KeyCode.ENTER);
        see("0.1156***", "0.1101***");
    }
}
