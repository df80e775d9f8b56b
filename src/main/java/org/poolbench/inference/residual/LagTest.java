package org.poolbench.inference.residual;

import org.poolbench.inference.EquationTest;
import org.poolbench.inference.Telling;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Text;

/** A test of serial correlation that works on the residuals and their own lags. */
interface LagTest extends EquationTest {
    /** What stands before "test" in a sentence of a chapter. */
    String nameInProseKey();

    @Override
    default String verb() {
        return "serialtest";
    }

    @Override
    default Group group() {
        return Group.DIAGNOSTICS;
    }

    @Override
    default Text claim() {
        return Text.of("test.serial.claim");
    }

    @Override
    default HelpTopic help() {
        return new HelpTopic("test.lags.help");
    }

    @Override
    default Telling telling() {
        return Telling.finding("test.serial.fault").named(nameInProseKey()).ifFound(Remedies::toldOfSerial);
    }
}
