package org.poolbench.importing.excel;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.poolbench.importing.decode.Bytes;
import org.poolbench.importing.decode.FieldText;
import org.poolbench.importing.decode.RefusedFile;
import org.poolbench.importing.grid.Sheet;
import org.poolbench.importing.grid.Source;
import org.poolbench.message.Progress;

/**
 * The workbooks of Excel 5 and 95 (BIFF5). POI only extracts their text, without formats or runs of numbers, so their
 * records are read here.
 */
final class Excel95Workbook {
    static final int SIGNATURE_BYTES = 6;

    private static final int VERSION = 0x0500;
    private static final int PASSWORD = 0x002F;
    private static final int CODE_PAGE = 0x0042;
    private static final int DATE_MODE = 0x0022;
    private static final int FORMAT = 0x041E;
    private static final int STYLE = 0x00E0;
    private static final int SHEET = 0x0085;

    private record Tab(long position, boolean hidden, byte[] name) {}

    private final Bytes stream;
    private final List<Tab> tabs = new ArrayList<>();
    private final Map<Integer, byte[]> codes = new HashMap<>();
    private final List<Integer> formats = new ArrayList<>();
    private DateSystem dates = DateSystem.FROM_1900;
    private Optional<Charset> declared = Optional.empty();

    private Excel95Workbook(Bytes stream) {
        this.stream = stream;
    }

    static boolean starts(Bytes stream) {
        return stream.unsigned(2) == BiffRecord.BEGIN && stream.skip(2).unsigned(2) == VERSION;
    }

    static Source read(Bytes stream, Optional<Charset> asked, Progress progress) {
        Excel95Workbook workbook = new Excel95Workbook(stream);
        for (BiffRecord next = BiffRecord.next(stream); next.type() != BiffRecord.END; next = BiffRecord.next(stream)) {
            if (next.type() == PASSWORD) {
                throw new RefusedFile(RefusedFile.Reason.PASSWORD);
            }
            workbook.note(next.type(), next.body());
        }
        return asked.map(FieldText::strictly)
                .or(() -> workbook.declared.map(charset -> field -> new String(field, charset)))
                .map(text -> workbook.sheets(text, progress))
                .orElseGet(() -> FieldText.detecting(Optional.empty(), text -> workbook.sheets(text, progress)));
    }

    private void note(int type, Bytes body) {
        switch (type) {
            case CODE_PAGE -> declared = charset((int) body.unsigned(2));
            case DATE_MODE -> dates = body.unsigned(2) == 1 ? DateSystem.FROM_1904 : DateSystem.FROM_1900;
            case FORMAT -> codes.put((int) body.unsigned(2), body.take(body.unsigned(1)));
            case STYLE -> formats.add((int) body.skip(2).unsigned(2));
            case SHEET -> {
                long position = body.unsigned(4);
                boolean hidden = (body.unsigned(1) & 3) != 0;
                boolean holdsCells = body.unsigned(1) == 0;
                if (holdsCells) {
                    tabs.add(new Tab(position, hidden, body.take(body.unsigned(1))));
                }
            }
            default -> {}
        }
    }

    private static Optional<Charset> charset(int codePage) {
        Stream<String> names = switch (codePage) {
            case 10_000, 0x8000 -> Stream.of("x-MacRoman");
            case 0x8001 -> Stream.of("windows-1252");
            default -> Stream.of("windows-" + codePage, "ms" + codePage, "cp" + codePage);
        };
        return names.filter(Charset::isSupported).findFirst().map(Charset::forName);
    }

    private Source sheets(FieldText text, Progress progress) {
        Map<Integer, String> spelt = new HashMap<>();
        // The workbook's own code page, because its formats hold signs that another encoding may not have.
        codes.forEach((format, code) -> spelt.put(
                format, declared.map(charset -> new String(code, charset)).orElseGet(() -> text.decode(code))));
        List<Display> styles =
                formats.stream().map(format -> Display.of(format, spelt)).toList();
        List<Sheet> sheets = new ArrayList<>();
        for (Tab tab : tabs) {
            progress.reached((double) sheets.size() / tabs.size());
            SheetCells cells = new SheetCells(text.decode(tab.name()), dates);
            new Excel95Sheet(cells, styles, text).read(stream.at(tab.position()));
            sheets.add(cells.finish(tab.hidden()));
        }
        return Source.of(sheets);
    }
}
