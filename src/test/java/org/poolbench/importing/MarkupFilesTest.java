package org.poolbench.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poolbench.Run;

/** Web pages, Excel 2003's XML and OpenDocument, beyond what LibreOffice's samples show. */
class MarkupFilesTest extends SmallFileTest {
    static final String EXCEL_2003 = """

        <?xml version="1.0"?><?mso-application progid="Excel.Sheet"?>
        <Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
        <Styles><Style ss:ID="p"><Font/><NumberFormat ss:Format="Percent"/></Style><Style ss:ID="q" ss:Parent="p"/></Styles>
        <Worksheet ss:Name="Draft"><Table><Row><Cell><Data ss:Type="String">old</Data></Cell></Row></Table>
          <WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions></Worksheet>
        <Worksheet ss:Name="Data"><Table><Column ss:Index="4" ss:StyleID="q"/>
        <Row ss:Index="3"><Cell><Data ss:Type="String">firm</Data></Cell><Cell><Data ss:Type="String">date</Data></Cell>
          <Cell><Data ss:Type="String">x</Data></Cell><Cell><Data ss:Type="String">y</Data></Cell></Row>
        <Row><Cell ss:MergeDown="1"><ss:Data ss:Type="String"><B>Ac</B>me</ss:Data><Comment><Data>Check</Data></Comment></Cell>
          <Cell><Data ss:Type="DateTime">2001-03-31T00:00:00.000</Data></Cell><Cell><Data ss:Type="Number">1.234</Data></Cell><Cell><Data ss:Type="Number">0.1</Data></Cell></Row>
        <Row><Cell ss:Index="2" ss:MergeAcross="1"><Data ss:Type="DateTime">2001-06-30T00:00:00.000</Data></Cell><Cell><Data ss:Type="Number">0.2</Data></Cell></Row>
        <Row><Cell><Data ss:Type="String">Bolt</Data></Cell><Cell><Data ss:Type="DateTime">2001-03-31T00:00:00.000</Data></Cell>
          <Cell><Data ss:Type="Error">#DIV/0!</Data></Cell><Cell><Data ss:Type="Number">0.3</Data></Cell></Row>
        </Table></Worksheet></Workbook>""";

    private static final String TABLE =
            "<table><tr><th>firm<th>year<th>x<th>y<tr><td>%s<td>2001<td>1.5<td>10<tr><td>B<td>2001<td>3.5<td>30<tr><td>B<td>2002<td>4.5<td>40</table>";

    @Test
    void excel2003HasIndexesMergedCellsAndStyles() throws IOException {
        Run run = read(EXCEL_2003, "percent=points");
        assertThat(run.rows()).containsExactly("Acme|2001Q1|1.234|10", "Acme|2001Q2|NA|20", "Bolt|2001Q1|NA|30");
        assertThat(run.notes("text")).anyMatch(text -> text.contains("passed over: Draft"));
    }

    @Test
    void aPagesTableIsFoundInItsLayoutWithoutFootnotesOrSortingKeys() throws IOException {
        assertThat(read("""
            <!-- export --><TABLE><TR><TD><a href="/">Home</a><TD><script>document.write("<td>9")</script>
            <table><thead><tr><th>year<th>firm<th>x<th>y</thead>
            <tr><td rowspan=2>2001<td>A<sup>[1]</sup><td>1.5<sup>2</sup><td><span style="display: none">0010</span>10
            <tr><td>&nbsp;B<td><b>3</b>.5<td>30
            <tr><td rowspan="2">2002<td>A<td x:num="2.5">3<td>20
            <tr><td>B<td>4.5<td>4&#48;</table></TABLE>""").rows()).isEqualTo(CLEAN);
    }

    @Test
    void headersMaySpanAndCaptionsNameSheets() throws IOException {
        assertThat(read("""
            <table><tr><td rowspan=2>firm<td colspan=2>x<td colspan=2>y<tr><td>2001<td>2002<td>2001<td>2002
            <tr><td>A<td>1.5<td>2.5<td>10<td>20<tr><td>B<td>3.5<td>4.5<td>30<td>40</table>""").rows()).isEqualTo(CLEAN);
        assertThat(read("""
            <html><h2>2001</h2><table><tr><td>firm<td>x<td>y<tr><td>A<td>1.5<td>10<tr><td>B<td>3.5<td>30</table>
            <table><caption>2002</caption><tr><td>firm<td>x<td>y<tr><td>A<td>2.5<td>20<tr><td>B<td>4.5<td>40</table>""").rows()).isEqualTo(CLEAN);
    }

    @Test
    void aSpreadsheetsPageKeepsTheDigitsThatItDoesNotShow() throws IOException {
        assertThat(read(sample("libreoffice.html"), "").rows())
                .anyMatch(row -> row.matches("Zürich\\|1900\\|0.29\\|.*\\|0\\.3{15}\\|0"));
    }

    @ParameterizedTest
    @CsvSource({
        "<meta charset=iso-8859-2>, ISO-8859-2, Łódź",
        "<meta charset=iso-8859-1>, UTF-8, Köln",
        "'', UTF-16, 東京",
        "'', windows-1254, Ağrı"
    })
    void aPagesEncodingIsDeclaredOrFound(String head, Charset encoding, String name) throws IOException {
        assertThat(read((head + TABLE.formatted(name)).getBytes(encoding), "").rows())
                .contains(name + "|2001|1.5|10");
    }

    @Test
    void aPageWithoutAWholeTableIsRefused() throws IOException {
        assertThat(read("<!DOCTYPE html><p>Please sign in").refusal()).contains("web page that holds no table");
        assertThat(read(TABLE.formatted("A").replace("0</table>", "")).refusal())
                .contains("incomplete");
        assertThat(read("<firm>,<year>,<x> / A,2001,1 / A,2002,2 / B,2001,3").rows())
                .hasSize(3);
    }

    private Run openDocument(String rows) throws IOException {
        return read(
                Fixtures.zip(
                        "mimetype",
                        "",
                        "content.xml",
                        "<document-content><body><spreadsheet><table name='S'>"
                                + rows.replace("<r", "<table-row")
                                        .replace("</r", "</table-row")
                                        .replace("<c", "<table-cell")
                                        .replace("</c", "</table-cell")
                                + "</table></spreadsheet></body></document-content>"),
                "");
    }

    @Test
    void openDocumentRepeatsCellsAndRows() throws IOException {
        assertThat(openDocument("""
            <table-header-rows><r><c><p>firm</p></c><c><p>year</p></c><c><p>x</p></c><c><p>y</p></c></r></table-header-rows>
            <r number-rows-repeated='2'><c number-columns-repeated='16384'/></r>
            <r><c><annotation><p>Check</p></annotation><p>A<s/>1</p></c><c value-type='float' value='2001'/><c value-type='float' value='7' number-columns-repeated='2'/></r>
            <r><c><p>A</p><p>1</p></c><c value-type='float' value='2002'/><c/><c value-type='currency' value='1.234'><p>$1</p></c></r>
            <r><c><p>B</p></c><c value-type='float' value='2001'/><c value-type='boolean' boolean-value='true'/></r>
            <r number-rows-repeated='1048570'><c number-columns-repeated='16384'/></r>""").rows()).containsExactly("A 1|2001|7|7", "A 1|2002|NA|1.234", "B|2001|1|NA");
        assertThat(openDocument(
                                "<r number-rows-repeated='1048576'><c value-type='float' value='1' number-columns-repeated='16384'/></r>")
                        .refusal())
                .contains("200,000,000 cells");
    }

    @Test
    void otherOpenDocumentsAreNotCalledDamaged() throws IOException {
        assertThat(read(Fixtures.zip("mimetype", "", "content.xml", "<d><body><text/></body></d>"), "")
                        .refusal())
                .contains("not in a format");
        assertThat(read(
                                Fixtures.zip(
                                        "META-INF/manifest.xml",
                                        "<m><file-entry><encryption-data/></file-entry></m>",
                                        "content.xml",
                                        "?"),
                                "")
                        .refusal())
                .contains("password");
    }
}
