package org.poolbench.render.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.poolbench.document.paper.Paper;
import org.poolbench.message.Language;
import org.poolbench.message.UserError;
import org.poolbench.render.OfficeSchemas;
import org.w3c.dom.Document;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

class PaperFormatTest {
    private static final String AWKWARD = "a_b & <i>\"5%\" $x^2$ {0} \\z \uE000";
    private static final Paper PAPER = SamplePaper.of(List.of(AWKWARD, "tab\there", "東京"));

    @TempDir
    Path folder;

    private Path written(PaperFormat format, Paper paper, Language language) throws IOException {
        Path file = folder.resolve("chapter." + format.word());
        try (OutputStream out = Files.newOutputStream(file)) {
            format.write(paper, language.translator(), out);
        }
        return file;
    }

    /** Without the prefixes of namespaces. */
    private static Document parsed(InputStream in) throws Exception {
        String xml = new String(in.readAllBytes(), StandardCharsets.UTF_8).replaceAll("(?<=[</ ])(w|m|wp):", "");
        return DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)));
    }

    private static Document body(Path docx) throws Exception {
        try (ZipFile zip = new ZipFile(docx.toFile())) {
            return parsed(zip.getInputStream(zip.getEntry("word/document.xml")));
        }
    }

    private static List<String> texts(Node root, String path) throws Exception {
        NodeList nodes =
                (NodeList) XPathFactory.newDefaultInstance().newXPath().evaluate(path, root, XPathConstants.NODESET);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> nodes.item(i).getTextContent())
                .toList();
    }

    @Test
    void anExtensionChoosesTheFormat() {
        assertThat(PaperFormat.of(Path.of("My.Chapter.TEX"))).isEqualTo(PaperFormat.LATEX);
        assertThatThrownBy(() -> PaperFormat.of(Path.of("chapter.pdf")))
                .isInstanceOf(UserError.class)
                .hasMessageContainingAll("chapter.pdf", ".docx");
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void wordIsValidAndLeavesFontsToItsStyles(Language language) throws Exception {
        Path file = written(PaperFormat.DOCX, PAPER, language);
        OfficeSchemas.assertValid(file);

        Document body = body(file);
        assertThat(texts(body, "//rFonts | //sz")).isEmpty();
        assertThat(texts(body, "//oMath//t")).contains(AWKWARD.replace('"', '”'), "β", "東京");
        assertThat(texts(body, "//tc")).contains(AWKWARD, "tab here", "−9.800***");
        assertThat(texts(body, "//docPr/@descr")).hasSize(2).allMatch(description -> description.startsWith(AWKWARD));
        try (ZipFile zip = new ZipFile(file.toFile())) {
            assertThat(texts(parsed(zip.getInputStream(zip.getEntry("word/styles.xml"))), "//style/@styleId"))
                    .containsAll(texts(body, "//pStyle/@val | //rStyle/@val | //tblStyle/@val"));
        }
    }

    @Test
    void eachPointerInWordShowsWhatItsBookmarkHolds() throws Exception {
        Document body = body(written(PaperFormat.DOCX, PAPER, Language.ENGLISH));
        List<String> held = new ArrayList<>();
        for (String field : texts(body, "//instrText[starts-with(., ' REF')]")) {
            String name = field.strip().split(" ", -1)[1];
            held.add(String.join(
                    "",
                    texts(
                            body,
                            "//bookmarkStart[@name='" + name
                                    + "']/following-sibling::r[following-sibling::bookmarkEnd]/t")));
        }

        assertThat(held)
                .containsExactly("1", "Table 3", "Figure 2", "Table 3")
                .isEqualTo(texts(body, "//r[starts-with(instrText, ' REF')]/following-sibling::r[2]/t"));
        assertThat(texts(body, "//r[starts-with(instrText, ' SEQ Table')]/following-sibling::r[2]/t"))
                .containsExactly("1", "2", "3", "4");
    }

    @Test
    void htmlLinksToItsPartsAndKeepsLabelsAsText() throws Exception {
        Document page = parsed(
                new ByteArrayInputStream(Files.readAllBytes(written(PaperFormat.HTML, PAPER, Language.ENGLISH))));

        assertThat(texts(page, "//a/@href")).containsExactly("#equation-1", "#table-3", "#figure-2");
        assertThat(texts(page, "//@id"))
                .contains("equation-1", "table-3", "figure-2")
                .doesNotHaveDuplicates();
        assertThat(texts(page, "//p").get(0)).startsWith("Equation (1) shows " + AWKWARD + ". Table 3 shows");
        assertThat(texts(page, "//th")).contains(AWKWARD);
        assertThat(texts(page, "//math//mtext")).contains(AWKWARD);
        assertThat(texts(page, "//h2 | //h3")).containsExactly("1\u2003Model", "1.1\u2003" + AWKWARD, "References");
    }

    @Test
    void latexNamesItsEngineAndNeedsNoOtherFile() throws IOException {
        String tex =
                Files.readString(written(PaperFormat.LATEX, SamplePaper.of(SamplePaper.LONG_LABELS), Language.ENGLISH));

        assertThat(tex)
                .startsWith("% !TEX program = pdflatex\n")
                .contains(
                        "Table~\\ref{table-3}",
                        "\\label{table-3}",
                        "(\\% of GDP)",
                        "\\varepsilon_{it}",
                        "\\begin{gathered}",
                        "1.20×10\\textsuperscript{$-$5}",
                        "\\tabnum{$-$9}{.800$^{***}$}",
                        "\\begin{longtable}",
                        "(0.0000035,1)")
                .doesNotContain("\\includegraphics", "\\input", "−", "β");
        assertThat(written(PaperFormat.LATEX, PAPER, Language.ENGLISH))
                .content(StandardCharsets.UTF_8)
                .startsWith("% !TEX program = lualatex\n");
    }

    @Test
    void aLineDoesNotEndInsideAStatistic() {
        assertThat(ProseSource.tied("so F(1, 47) = −3.4 and ** p < 0.05, but a < b")
                        .replace('\u00A0', '~'))
                .isEqualTo("so F(1, 47)~=~−3.4 and **~p~<~0.05, but a < b");
    }
}
