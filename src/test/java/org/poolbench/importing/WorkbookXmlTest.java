package org.poolbench.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.poolbench.Run;

/** A sheet's XML as other programs write it, and damaged. */
class WorkbookXmlTest {
    private static final String SHEET = """
            <x:worksheet xmlns:x="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><x:sheetData>
            %s</x:sheetData></x:worksheet>""";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16"})
    void prefixesEscapesAndEncodingsAreRead(String encoding) throws IOException {
        String xml = "<?xml version=\"1.0\" encoding=\"" + encoding + "\"?>" + sheet("A &amp; <![CDATA[<東>]]>&#x41;");

        assertThat(Run.on(workbook(xml, Charset.forName(encoding)), "show y").rows())
                .containsExactly("A & <東>A|2001|1.5", "A & <東>A|2002|2.5", "B|2001|3.5", "B|2002|4.5");
    }

    @Test
    void aSheetThatBreaksOffIsRefused() throws IOException {
        String xml = sheet("A");

        assertThat(Run.on(workbook(xml.substring(0, xml.lastIndexOf("<x:row>")), StandardCharsets.UTF_8))
                        .refusal())
                .contains("damaged");
    }

    @Test
    void aWorkbookCannotReadAnotherFile() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "private");
        String xml = "<!DOCTYPE x:worksheet [<!ENTITY other SYSTEM \"" + other.toUri() + "\">]>" + sheet("&other;");

        assertThat(Run.on(workbook(xml, StandardCharsets.UTF_8), "show y").refusal())
                .contains("damaged");
    }

    private static String sheet(String unit) {
        return SHEET.formatted(row("firm", "year", "y")
                + row(unit, "2001", "1.5")
                + row(unit, "2002", "2.5")
                + row("B", "2001", "3.5")
                + row("B", "2002", "4.5"));
    }

    private static String row(String... cells) {
        return Arrays.stream(cells)
                .map(cell -> "<x:c t=\"inlineStr\"><x:is><x:t>" + cell + "</x:t></x:is></x:c>")
                .collect(Collectors.joining("", "<x:row>", "</x:row>"));
    }

    private Path workbook(String sheet, Charset encoding) throws IOException {
        Path file = Files.copy(Run.REFERENCE.resolve("layouts/stacked.xlsx"), folder.resolve("book.xlsx"));
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Files.writeString(zip.getPath("xl/worksheets/sheet1.xml"), sheet, encoding);
        }
        return file;
    }
}
