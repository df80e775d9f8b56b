package org.poolbench.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.xmlbeans.XmlError;
import org.apache.xmlbeans.XmlException;
import org.apache.xmlbeans.XmlOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.DocumentDocument;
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

    private static void assertValid(Path file) throws Exception {
        // XmlBeans has no schema for the parts of the package itself, which POI checks as it opens them.
        try (OPCPackage container = OPCPackage.open(file.toFile(), PackageAccess.READ)) {
            assertThat(container.getParts()).isNotEmpty();
        }
        try (ZipFile zip = new ZipFile(file.toFile())) {
            List<? extends ZipEntry> parts = Collections.list(zip.entries()).stream()
                    .filter(part -> part.getName().matches("(word/|xl/|docProps/app).*\\.xml"))
                    .toList();
            assertThat(parts).hasSizeGreaterThan(2);
            for (ZipEntry part : parts) {
                assertThat(violations(zip, part)).as(part.getName()).isEmpty();
            }
        }
    }

    private static List<String> violations(ZipFile zip, ZipEntry part) throws IOException, XmlException {
        List<XmlError> errors = new ArrayList<>();
        DocumentDocument.type
                .getTypeSystem()
                .parse(zip.getInputStream(part), null, null)
                .validate(new XmlOptions().setErrorListener(errors));
        // The schema forgot xml:space on the text of a cell, which Excel itself writes to keep leading spaces.
        return errors.stream()
                .map(XmlError::getMessage)
                .filter(message -> !message.matches("Attribute not allowed.* space@.* element t@.*spreadsheetml.*"))
                .distinct()
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"docx", "xlsx"})
    void everyKindOfBlockIsValid(String extension) throws Exception {
        CommandRunner runner = new CommandRunner(folder, CommandRunner.everything());
        for (String view : List.of("report", "choose inv c value capital", "show summary")) {
            runner.run(view, "export \"out." + extension + "\"");
            assertValid(folder.resolve("out." + extension));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"docx", "xlsx"})
    void awkwardNamesAreValid(String extension) throws Exception {
        assertValid(awkwardSheet(extension));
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
