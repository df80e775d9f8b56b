package org.poolbench.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.poolbench.CommandRunner;

class OfficeSchemaTest {
    private static final String AWKWARD = "a\u000Bb _x0041_ <서울> & 𠮷";

    @TempDir
    Path folder;

    private Path awkwardSheet(String extension) throws IOException {
        Files.write(
                folder.resolve("data.csv"),
                List.of("firm,year,y", AWKWARD + ",2001,1", AWKWARD + ",2002,", "z,2001,3", "z,2002,-4"));
        new CommandRunner(folder).run("import \"data.csv\"", "sheet", "export \"out." + extension + "\"");
        return folder.resolve("out." + extension);
    }

    @ParameterizedTest
    @ValueSource(strings = {"docx", "xlsx"})
    void everyKindOfBlockIsValid(String extension) throws Exception {
        CommandRunner runner = new CommandRunner(folder, CommandRunner.everything());
        for (String view : List.of("report", "choose inv c value capital", "show summary")) {
            runner.run(view, "export \"out." + extension + "\"");
            OfficeSchemas.assertValid(folder.resolve("out." + extension));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"docx", "xlsx"})
    void awkwardNamesAreValid(String extension) throws Exception {
        OfficeSchemas.assertValid(awkwardSheet(extension));
    }

    @Test
    void aWorkbookKeepsEveryCharacter() throws IOException {
        try (XSSFWorkbook workbook = new XSSFWorkbook(Files.newInputStream(awkwardSheet("xlsx")))) {
            assertThat(workbook.getSheetAt(0).getRow(1).getCell(0).getStringCellValue())
                    .isEqualTo(AWKWARD);
        }
    }

    @Test
    void aDocumentShowsAControlCharacterAsASpace() throws IOException {
        try (XWPFDocument document = new XWPFDocument(Files.newInputStream(awkwardSheet("docx")))) {
            assertThat(document.getTables().get(0).getRow(1).getCell(0).getText())
                    .isEqualTo("a b _x0041_ <서울> & 𠮷");
        }
    }
}
