package org.poolbench.ui.importer;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.poolbench.message.Text;

/** The encodings that the dialog offers, named by their languages, since few people know a code page's number. */
final class EncodingChoices {
    private EncodingChoices() {}

    static List<Charset> all() {
        return Stream.of(
                        "UTF-8",
                        "UTF-16",
                        "windows-31j",
                        "EUC-JP",
                        "windows-1252",
                        "windows-1250",
                        "windows-1251",
                        "windows-1253",
                        "windows-1254",
                        "windows-1256",
                        "windows-1258",
                        "GB18030",
                        "Big5",
                        "EUC-KR")
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .toList();
    }

    static Text label(Charset charset) {
        String name = charset.name().replace("windows-31j", "Shift_JIS").replace("x-windows-949", "EUC-KR");
        return switch (name) {
            case "Shift_JIS", "EUC-JP" -> Text.of("import.format.encoding-japanese", name);
            case "windows-1252" -> Text.of("import.format.encoding-western", name);
            case "windows-1250" -> Text.of("import.format.encoding-central", name);
            case "windows-1251" -> Text.of("import.format.encoding-cyrillic", name);
            case "windows-1253" -> Text.of("import.format.encoding-greek", name);
            case "windows-1254" -> Text.of("import.format.encoding-turkish", name);
            case "windows-1256" -> Text.of("import.format.encoding-arabic", name);
            case "windows-1258" -> Text.of("import.format.encoding-vietnamese", name);
            case "GB18030", "Big5" -> Text.of("import.format.encoding-chinese", name);
            case "EUC-KR" -> Text.of("import.format.encoding-korean", name);
            default -> Text.literal(name);
        };
    }
}
