package org.poolbench.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.poolbench.Mutations;
import org.poolbench.Run;
import org.poolbench.importing.format.Formats;
import org.poolbench.importing.value.NumberText;
import org.poolbench.importing.value.PeriodText;
import org.poolbench.message.Progress;
import org.poolbench.message.UserError;
import org.poolbench.option.Options;

@Timeout(120)
class DamagedInputTest {
    private static final int TRIES = 150;
    private static final Logger POI = Logger.getLogger("org.apache.poi");

    @TempDir
    Path folder;

    private final Random random = new Random(31);

    @BeforeAll
    static void silenceComplaintsAboutTheDamage() {
        POI.setLevel(Level.OFF);
    }

    private Runnable reading(byte[] content) {
        try {
            Path file = Files.write(folder.resolve("file"), content);
            return () -> Imported.read(file, Options.NONE, Progress.UNWATCHED);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void damagedBinaryFilesAreReadOrRefused() {
        for (byte[] original : List.of(
                Fixtures.stata(114, ByteOrder.BIG_ENDIAN),
                Fixtures.stata(117, ByteOrder.LITTLE_ENDIAN),
                Fixtures.stata(118, ByteOrder.LITTLE_ENDIAN),
                Fixtures.eviews(false))) {
            assertThat(Mutations.successes(400, i -> reading(Mutations.of(original, random))))
                    .isBetween(20, 380);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "xlsxwriter.xlsx",
                "xlwt.xls",
                "gnumeric-95.xls",
                "shift-jis.dta",
                "haven-weeks.dta",
                "readstat-104.dta",
                "readstat-110.dta",
                "pandas-119-big.dta",
                "pspp-plain.sav",
                "pspp.sav",
                "pspp.zsav",
                "libreoffice.ods"
            })
    void damagedFilesOfOtherWritersAreReadOrRefused(String name) throws IOException {
        byte[] original = SmallFileTest.sample(name);
        assertThat(Mutations.successes(TRIES, i -> reading(Mutations.of(original, random))))
                .isBetween(1, TRIES - 10);
        Runnable cut = reading(Arrays.copyOf(original, original.length / 2));
        assertThatThrownBy(cut::run).isInstanceOf(UserError.class).hasMessageContaining("damaged");
    }

    /** Damage from before the parts were packed, which their checksums cannot reveal. */
    @Test
    void damagedXmlIsReadOrRefused() throws IOException {
        Map<String, byte[]> parts = parts(SmallFileTest.sample("openpyxl.xlsx"));
        List<String> names = parts.keySet().stream()
                .filter(name -> name.matches(".*(rels|workbook.xml|styles.xml|Strings.xml|sheet3.xml)"))
                .toList();
        assertThat(Mutations.successes(4 * TRIES, i -> {
                    Map<String, byte[]> changed = new TreeMap<>(parts);
                    changed.compute(names.get(i % names.size()), (name, xml) -> mutatedXml(xml));
                    return reading(stored(changed));
                }))
                .isBetween(TRIES / 10, 3 * TRIES);
    }

    private byte[] mutatedXml(byte[] xml) {
        return random.nextInt(4) == 0
                ? Mutations.of(xml, random)
                : Mutations.of(List.of(new String(xml, StandardCharsets.UTF_8)), "0199-A:T/%", random)
                        .getBytes(StandardCharsets.UTF_8);
    }

    @Test
    void damagedMarkupIsReadOrRefused() throws IOException {
        String page = new String(SmallFileTest.sample("libreoffice.html"), StandardCharsets.UTF_8);
        byte[] content = parts(SmallFileTest.sample("libreoffice.ods")).get("content.xml");
        for (String text : List.of(page, MarkupFilesTest.EXCEL_2003, EviewsFilesTest.WF2)) {
            assertThat(Mutations.successes(TRIES, i -> reading(mutatedXml(text.getBytes(StandardCharsets.UTF_8)))))
                    .isBetween(3, TRIES - 1);
        }
        assertThat(Mutations.successes(
                        TRIES,
                        i -> reading(stored(Map.of("mimetype", new byte[0], "content.xml", mutatedXml(content))))))
                .isBetween(3, TRIES - 1);
    }

    @Test
    void damagedArchivesAreReadOrRefused() throws IOException {
        String table = "firm,x,y / A,1.5,10 / B,3.5,30";
        for (byte[] archive : List.of(
                Fixtures.zip("2001.csv", table, "2002.csv.gz", Fixtures.gzip(table)),
                Fixtures.gzip(EviewsFilesTest.WF2))) {
            assertThat(Mutations.successes(2 * TRIES, i -> reading(Mutations.of(archive, random))))
                    .isLessThan(TRIES);
        }
    }

    @Test
    void aChangedDigitInAWorkbookIsNoticed() throws IOException {
        byte[] sound = stored(parts(SmallFileTest.sample("xlsxwriter.xlsx")));
        reading(sound).run();
        Runnable changed = reading(new String(sound, StandardCharsets.ISO_8859_1)
                .replace("100.5", "700.5")
                .getBytes(StandardCharsets.ISO_8859_1));
        assertThatThrownBy(changed::run).hasMessageContaining("damaged");
    }

    @Test
    void anotherKindOfArchiveIsNotCalledDamaged() {
        byte[] links =
                "<Relationships><Relationship Type='x/officeDocument' Target='word/document.xml'/></Relationships>"
                        .getBytes(StandardCharsets.UTF_8);
        byte[] document = "<document/>".getBytes(StandardCharsets.UTF_8);
        for (Map<String, byte[]> parts :
                List.of(Map.of("_rels/.rels", links, "word/document.xml", document), Map.of("other.xml", document))) {
            assertThatThrownBy(reading(stored(parts))::run).hasMessageContaining("format that Poolbench reads");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "formats/databank.xlsx",
                "formats/xlwt.xls",
                "formats/gnumeric-95.xls",
                "towns.wf1",
                "data/wages.csv"
            })
    void aFaultOfOursIsNotBlamedOnTheFile(String name) throws IOException {
        Path file = name.endsWith(".wf1")
                ? Files.write(folder.resolve(name), Fixtures.eviews(false))
                : Run.REFERENCE.resolve(name);
        RuntimeException fault = new IllegalStateException();
        // The last report of progress comes from deep inside the reading.
        AtomicInteger reports = new AtomicInteger();
        Formats.read(file, Options.NONE, fraction -> reports.incrementAndGet());
        assertThatThrownBy(() -> Formats.read(file, Options.NONE, fraction -> {
                    if (reports.decrementAndGet() == 0) {
                        throw fault;
                    }
                }))
                .isSameAs(fault);
    }

    private static Map<String, byte[]> parts(byte[] workbook) throws IOException {
        Map<String, byte[]> parts = new TreeMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(workbook))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                parts.put(entry.getName(), zip.readAllBytes());
            }
        }
        return parts;
    }

    /** An archive without compression. */
    private static byte[] stored(Map<String, byte[]> parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.NO_COMPRESSION);
            for (Map.Entry<String, byte[]> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    @Test
    void damagedTablesAreReadOrRefused() {
        List<String> tables = List.of(
                "firm,year,x\nA,2001,1.5\nA,2002,2\nB,2001,3\n",
                "firm;x;;y;\n;2001;2002;2001;2002\nA;1,5;2;3;4\nB;5;6;7;8\n",
                "date\tx_A\tx_B\n01/02/2020\t1\t2\n13/02/2020\t3\t4\n",
                "id x2001 x2002\n1 2 3\n2 4 5\n",
                "a,geo\\time\t2001\t2002\nx,A\t1\t:\nx,B\t3 p\t4\n");
        assertThat(Mutations.successes(
                        2500,
                        i -> reading(
                                Mutations.of(tables, ",;\t\n\" 019-x", random).getBytes(StandardCharsets.UTF_8))))
                .isBetween(200, 2400);
    }

    @Test
    void damagedNumbersAndPeriodsAreReadOrNot() {
        List<String> spellings = List.of(
                "(1,234.5)",
                "Rp 1.200,5",
                "1.2e300k",
                "12.3 p",
                "▲１２％",
                "平成元年3月",
                "2001Q4",
                "31/12/2020 10:00",
                "Jan-10",
                "2010-11",
                "FY2015/16",
                "2010年2月28日",
                "999999999");
        int numbers = 0;
        int periods = 0;
        for (int i = 0; i < 30_000; i++) {
            String text = Mutations.of(spellings, "0123456789.,-/eE ()年", random);
            NumberText number = NumberText.of(text);
            assertThat(number.isNumber() ? number.value(DecimalMark.POINT) : 0)
                    .as(text)
                    .isFinite();
            numbers += number.isNumber() ? 1 : 0;
            periods += PeriodText.parse(text).isPresent() ? 1 : 0;
        }
        assertThat(List.of(numbers, periods)).allMatch(count -> count > 1000 && count < 29_000);
    }
}
