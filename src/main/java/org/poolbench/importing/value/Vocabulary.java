package org.poolbench.importing.value;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.poolbench.panel.Names;

/** Words, in several languages, that tell what a column or a label stands for. */
@SuppressWarnings("ImmutableEnumChecker") // The set of words cannot be changed.
public enum Vocabulary {
    UNIT("""
            id ids unit units firm firms company companies corporation bank banks country countries nation state states \
            province region area city town county district prefecture entity individual person household school \
            hospital ticker issuer geo location name code iso iso2 iso3 crossid cross section subject panel gvkey permno stkcd \
            economy municipality fips perusahaan emiten nama kode negara provinsi propinsi kabupaten kota kab daerah wilayah \
            empresa empresas pais estado municipio cidade regiao uf nome codigo banco provincia nombre firma land \
            unternehmen pays entreprise tinh ma ten mck cong_ty doanh_nghiep quoc_gia ngan_hang thanh_pho \
            企業 会社 都道府県 地域 市区町村 国名 銘柄 個人 世帯 県名 コード 公司 省份 地区 国家 기업 국가 지역"""),
    FIRM(
            "firm firms company companies corporation bank banks ticker symbol stock issuer perusahaan emiten saham empresa empresas firma unternehmen entreprise mck cong_ty 企業 会社 銘柄 公司 기업"),
    SUBNATIONAL(
            "province provinces state states prefecture county district provinsi propinsi kabupaten provincia estado uf bundesland tinh 都道府県 省份"),
    CODE("id ids code iso iso2 iso3 kode codigo ma fips コード"),
    PERIOD("""
            year years yr period periods date dates time t wave month quarter qtr week day fy fyear accper dateid time_period \
            tahun thn periode tanggal waktu bulan triwulan kuartal ano anio periodo data fecha mes trimestre nam ky \
            thang quy ngay thoi_gian jahr datum annee anno 年 年度 年次 年月 時点 期間 日付 時間軸 四半期 月 期 西暦 年份 연도"""),
    MONTH("month months mon mm bulan bln mes thang monat mois 月"),
    QUARTER("quarter qtr q triwulan tw kuartal trimestre quy quartal 四半期"),
    HALF("half halfyear half_year semester semestre smt halbjahr 半期"),
    SERIES("""
            series variable variables var indicator indicators indic item items measure metric element account \
            variabel indikator akun variavel indicador serie chi_tieu bien 指標 項目 変数 系列"""),
    VALUE("value values obs_value val amount nilai valor gia_tri wert valeur 値"),
    ROW_NUMBER("no nr num number n row index obs nomor stt tt unnamed 番号"),
    /** Words in the names of sheets. */
    DRAFT(
            "raw draft drafts old copy backup temp tmp scratch mentah kotor rascunho bruto borrador brouillon 元データ 下書き 原始"),
    FINISHED("final finished clean cleaned ready eviews stata bersih olah limpo 完成 最終"),
    /** Words that name quantities. */
    QUANTITY("""
            y x x1 x2 x3 x4 x5 x6 gdp gnp grdp pdrb pdb pib inv investment invest value capital labor labour output \
            income sales revenue profit assets asset debt equity price prices rate ratio growth inflation inflasi \
            population pop employment unemployment wage wages export exports import imports cost costs roa roe der npl \
            eps size fdi cpi hdi ipm consumption tax total share index laba aset penduduk kemiskinan pengangguran \
            receita lucro renda populacao taxa vendas doanh_thu loi_nhuan dan_so 人口 所得 売上 利益 投資 資本 率"""),
    /** Words found in the names of firms and places. */
    PLACE_OR_FIRM(
            "inc ltd corp co plc sa ag pt tbk bank firm company kab kabupaten kota city region state unit country 県 府 市 株式会社");

    private static final Pattern ACCENTS = Pattern.compile("[\\u0300-\\u036F]");
    private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+");
    private static final Pattern SPACES = Pattern.compile("\\s+");

    private final Set<String> words;

    Vocabulary(String words) {
        this.words = Set.copyOf(Arrays.asList(words.split(" ", -1)));
    }

    /** In lower case, without accents, and with single spaces. */
    public static String plain(String text) {
        if (Names.isVisibleAscii(text)) {
            return text.toLowerCase(Locale.ROOT);
        }
        String bare = ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("");
        return SPACES.matcher(Names.fold(bare).replace('đ', 'd'))
                .replaceAll(" ")
                .strip();
    }

    /** 2 if the header consists of these words, 1 if it contains one, and otherwise 0. */
    public int match(String header) {
        List<String> tokens = tokens(header);
        if (!tokens.isEmpty()
                && (has(String.join("_", tokens)) || tokens.stream().allMatch(this::has))) {
            return 2;
        }
        for (int i = 0; i < tokens.size(); i++) {
            String token = tokens.get(i);
            if ((token.length() > 1 && has(token))
                    || (i > 0 && has(tokens.get(i - 1) + "_" + token))
                    || hasWithin(token)) {
                return 1;
            }
        }
        return 0;
    }

    private static List<String> tokens(String header) {
        List<String> tokens = new ArrayList<>();
        Matcher word = WORD.matcher(plain(CAMEL_HUMP.matcher(header).replaceAll(" ")));
        while (word.find()) {
            tokens.add(word.group());
        }
        return tokens;
    }

    private boolean has(String word) {
        return words.contains(word);
    }

    /** Scripts without spaces hold their words inside longer ones. */
    private boolean hasWithin(String token) {
        return !Names.isVisibleAscii(token)
                && words.stream()
                        .anyMatch(word -> word.charAt(0) > 0x2E80
                                && (word.length() > 1 ? token.contains(word) : token.endsWith(word)));
    }
}
