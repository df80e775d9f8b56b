package org.poolbench.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A few names are enough to tell the code page, and Western text is never taken for another. */
class CodePagesTest extends SmallFileTest {
    @ParameterizedTest
    @CsvSource(delimiter = ':', textBlock = """
        windows-1254: İstanbul, Ankara, İzmir
        windows-1254: Şanlıurfa, Ağrı, Çanakkale
        windows-1254: Muğla, Aydın, Eskişehir
        windows-1250: Łódź, Kraków, Poznań
        windows-1250: Dolnośląskie, Małopolskie, Śląskie
        windows-1250: Středočeský, Plzeňský, Jihočeský
        windows-1250: Košice, Žilina, Trenčín
        windows-1250: Győr, Pécs, Hódmezővásárhely
        windows-1250: Bucureşti, Constanţa, Bacău
        windows-1250: Varaždin, Međimurje, Karlovačka
        windows-1256: الرياض, مكة المكرمة, جدة
        windows-1256: مصر, الأردن, تونس
        windows-1250: Slovačka, Njemačka, Grčka
        windows-1252: Nýja-Sjáland, Spánn, Írland
        windows-1251: Москва, Тверь, Омск
        windows-1251: РОССИЯ, БЕЛАРУСЬ, КАЗАХСТАН
        windows-1251: Київ, Львів, Одеса
        GBK: 北京市, 河北省, 新疆
        EUC-KR: 서울특별시, 경기도, 제주
        windows-1252: Côte d’Ivoire, São Tomé, Curaçao, Türkiye, Åland
        windows-1252: Isère, Ariège, Finistère, Rhône
        windows-1252: Tromsø, Bærum, Sør-Trøndelag, Ålesund
        windows-1252: Škoda, Ørsted, Nestlé
        windows-1252: A Coruña, Logroño, Cádiz
        windows-1252: Maranhão, Camões, Goiânia
        windows-1252: Forlì, Cantù, Nardò
        windows-1252: Võru, Põlva, Jõgeva, Pärnu
        windows-1252: Garðabær, Hafnarfjörður, Suðurland, Þingeyjarsveit
        windows-1252: Sales £m, Nº 2, Gas m³, GDP¹, 1ª zona
        windows-1252: València, Penedès, Gironès
        windows-1252: Liège, Genève, Crèvecœur
        windows-1252: Hermès, Citroën, Moët
        windows-1252: Færøerne, Næstved, Køge
        """)
    void namesComeOutAsTheyWereWritten(Charset encoding, String list) throws IOException {
        List<String> names = List.of(list.split(", ", -1));
        assertThat(units(names, encoding)).isEqualTo(names);
    }

    @Test
    void vietnameseToneMarksJoinTheirLetters() throws IOException {
        assertThat(units(
                        List.of("Hà Nô\u0323i", "Đà Nă\u0303ng", "Câ\u0300n Thơ", "Ha\u0309i Pho\u0300ng"),
                        Charset.forName("windows-1258")))
                .containsExactly("Hà Nội", "Đà Nẵng", "Cần Thơ", "Hải Phòng");
    }

    private List<String> units(List<String> names, Charset encoding) throws IOException {
        String rows = names.stream()
                .map(name -> name + ";2001;1\n" + name + ";2002;2\n")
                .collect(Collectors.joining());
        return read(("region;year;x\n" + rows).getBytes(encoding), "").rows().stream()
                .map(row -> row.substring(0, row.indexOf('|')))
                .distinct()
                .toList();
    }
}
