package org.poolbench.render.word;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.poolbench.message.Language;
import org.poolbench.message.Resources;
import org.poolbench.message.Text;
import org.poolbench.message.Translator;
import org.poolbench.render.Markup;
import org.poolbench.render.PrintedPicture;

/** A Word document on A4 with numbered pages, to which paragraphs and tables are added in order. */
public final class WordFile {
    /** In points, between margins of 2.5 cm. */
    public static final double TEXT_WIDTH = 453.5;

    private static final double TALLEST_PICTURE = 600;
    private static final int EMU_IN_A_POINT = 12_700;
    private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
    private static final String RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private static final String DOCUMENT = """
            <w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" \
            xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math" \
            xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships" \
            xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing" \
            xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" \
            xmlns:pic="http://schemas.openxmlformats.org/drawingml/2006/picture"><w:body>%s\
            <w:sectPr><w:footerReference w:type="default" r:id="footer1"/><w:pgSz w:w="11906" w:h="16838"/>\
            <w:pgMar w:top="1418" w:right="1418" w:bottom="1418" w:left="1418" w:header="709" w:footer="709" \
            w:gutter="0"/></w:sectPr></w:body></w:document>""";

    private static final String PICTURE = """
            <w:r><w:drawing><wp:inline><wp:extent cx="%3$s" cy="%4$s"/>\
            <wp:docPr id="%1$s" name="Picture %1$s" descr="%2$s"/>\
            <wp:cNvGraphicFramePr><a:graphicFrameLocks noChangeAspect="1"/></wp:cNvGraphicFramePr>\
            <a:graphic><a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture"><pic:pic>\
            <pic:nvPicPr><pic:cNvPr id="%1$s" name="image%1$s.png"/><pic:cNvPicPr/></pic:nvPicPr>\
            <pic:blipFill><a:blip r:embed="image%1$s"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>\
            <pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext cx="%3$s" cy="%4$s"/></a:xfrm>\
            <a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>\
            </pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>""";

    private static final String PROPERTIES = """
            <cp:coreProperties xmlns:cp="http://schemas.openxmlformats.org/package/2006/metadata/core-properties" \
            xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>%s</dc:title><dc:creator>Poolbench</dc:creator>\
            </cp:coreProperties>""";

    private final Translator translator;
    private final String title;
    private final StringBuilder body = new StringBuilder();
    private final List<byte[]> images = new ArrayList<>();

    public WordFile(Text title, Translator translator) {
        this.translator = translator;
        this.title = translator.text(title);
        add(WordStyle.HEADING_1.paragraph(Runs.text(this.title)));
    }

    public void add(String xml) {
        body.append(xml);
    }

    /** A run that shows the picture, as large as the page allows. The description is for those who cannot see it. */
    public String picture(PrintedPicture picture, String description) {
        images.add(picture.png());
        double scale = EMU_IN_A_POINT
                * Math.min(
                        TEXT_WIDTH / Math.max(picture.width(), PrintedPicture.WIDTH),
                        TALLEST_PICTURE / picture.height());
        return PICTURE.formatted(images.size(), Markup.escape(description), (long) (scale * picture.width()), (long)
                (scale * picture.height()));
    }

    public void write(OutputStream out) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out);
        put(zip, "[Content_Types].xml", resource("content-types"));
        put(zip, "_rels/.rels", resource("relationships"));
        put(zip, "docProps/core.xml", DECLARATION + PROPERTIES.formatted(Markup.escape(title)));
        put(zip, "word/document.xml", DECLARATION + DOCUMENT.formatted(body));
        put(zip, "word/_rels/document.xml.rels", relationships());
        put(zip, "word/styles.xml", styles());
        for (String part : List.of("numbering", "settings", "fontTable", "footer1")) {
            put(zip, "word/" + part + ".xml", resource(part));
        }
        zip.setLevel(Deflater.NO_COMPRESSION);
        for (int i = 0; i < images.size(); i++) {
            zip.putNextEntry(new ZipEntry("word/media/image" + (i + 1) + ".png"));
            zip.write(images.get(i));
        }
        zip.finish();
    }

    /** Each language has its customary type. */
    private String styles() {
        boolean chinese = translator.language() == Language.CHINESE;
        return resource("styles")
                .replace("${east-asian-serif}", chinese ? "SimSun" : "MS Mincho")
                .replace("${east-asian-sans}", chinese ? "SimHei" : "MS Gothic")
                .replace("${east-asian-language}", chinese ? "zh-CN" : "ja-JP")
                .replace("${size}", translator.text("render.word.size"))
                .replace("${language}", translator.text("render.word.language"));
    }

    private String relationships() {
        StringBuilder xml = new StringBuilder(DECLARATION)
                .append("<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">")
                .append(relationship("footer1", "footer", "footer1.xml"));
        Stream.of("styles", "numbering", "settings", "fontTable")
                .forEach(part -> xml.append(relationship(part, part, part + ".xml")));
        IntStream.rangeClosed(1, images.size())
                .forEach(i -> xml.append(relationship("image" + i, "image", "media/image" + i + ".png")));
        return xml.append("</Relationships>").toString();
    }

    private static String relationship(String id, String type, String target) {
        return "<Relationship Id=\"%s\" Type=\"%s/%s\" Target=\"%s\"/>".formatted(id, RELATIONSHIPS, type, target);
    }

    private static String resource(String name) {
        return new String(Resources.bytes("word/" + name + ".xml"), StandardCharsets.UTF_8);
    }

    private static void put(ZipOutputStream zip, String name, String xml) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(xml.getBytes(StandardCharsets.UTF_8));
    }
}
