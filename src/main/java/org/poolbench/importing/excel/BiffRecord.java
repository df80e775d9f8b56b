package org.poolbench.importing.excel;

import org.poolbench.importing.decode.Bytes;

/** One record in the stream of an xls workbook. */
record BiffRecord(int type, Bytes body) {
    static final int BEGIN = 0x0809;
    static final int END = 0x000A;

    static BiffRecord next(Bytes stream) {
        int type = (int) stream.unsigned(2);
        return new BiffRecord(type, new Bytes(stream.take(stream.unsigned(2))));
    }
}
