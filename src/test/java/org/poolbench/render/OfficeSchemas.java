package org.poolbench.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.xmlbeans.XmlError;
import org.apache.xmlbeans.XmlException;
import org.apache.xmlbeans.XmlOptions;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.DocumentDocument;

/** Checks a Word or Excel file against the transitional schemas of Office Open XML. */
public final class OfficeSchemas {
    private OfficeSchemas() {}

    public static void assertValid(Path file) throws Exception {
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
}
