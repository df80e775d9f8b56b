package org.poolbench.report.words;

import java.util.Arrays;
import org.poolbench.message.Text;
import org.poolbench.model.Dimension;
import org.poolbench.panel.Names;
import org.poolbench.panel.PanelIndex;

/** What units and periods are called. */
enum Noun {
    STATE("words.noun.state", "state|states|州|estado|entidad"),
    COUNTRY("words.noun.country", "country|countries|国|国名|iso|iso3|iso3c|iso2c|economy|nation|negara|país|pais|国家"),
    FIRM("words.noun.firm", "firm|firms|企業|企業名|gvkey|permno|ticker|stkcd|empresa|企业|证券|股票|emiten"),
    COMPANY("words.noun.company", "company|companies|会社|会社名|perusahaan|compañía|公司"),
    BANK("words.noun.bank", "bank|banks|銀行|banco|银行"),
    REGION("words.noun.region", "region|regions|地域|región|comunidad|departamento|wilayah|daerah|区域"),
    AREA("words.noun.area", "area|areas"),
    PROVINCE("words.noun.province", "province|provinces|provinsi|省|provincia|propinsi|省份"),
    PREFECTURE("words.noun.prefecture", "prefecture|prefectures|pref|都道府県|県"),
    COUNTY("words.noun.county", "county|counties|县"),
    CITY("words.noun.city", "city|cities|都市|市|ciudad|kota|城市"),
    MUNICIPALITY("words.noun.municipality", "municipality|municipalities|市区町村|市町村|自治体|municipio|comuna"),
    DISTRICT("words.noun.district", "district|districts|地区|distrito|kabupaten|kecamatan"),
    TOWN("words.noun.town", "town|towns"),
    VILLAGE("words.noun.village", "village|villages|desa|村"),
    INDUSTRY("words.noun.industry", "industry|industries|産業|業種|industria|industri|行业"),
    SECTOR("words.noun.sector", "sector|sectors|sektor"),
    HOUSEHOLD("words.noun.household", "household|households|hh|世帯|hogar|家庭"),
    PERSON("words.noun.person", "person|people|individual|個人|persona|个人"),
    WORKER("words.noun.worker", "worker|workers"),
    SCHOOL("words.noun.school", "school|schools|学校|escuela|sekolah"),
    HOSPITAL("words.noun.hospital", "hospital|hospitals|病院|医院"),
    UNIT("words.noun.unit", ""),
    YEAR("words.noun.year", ""),
    HALF_YEAR("words.noun.half-year", ""),
    QUARTER("words.noun.quarter", ""),
    MONTH("words.noun.month", ""),
    WEEK("words.noun.week", ""),
    DAY("words.noun.day", ""),
    PERIOD("words.noun.period", "");
    private final String key;
    private final String columns;
    /** @param columns the names of unit columns that mean it */
    Noun(String key, String columns) {
        this.key = key;
        this.columns = columns;
    }

    static Noun of(Dimension dimension, PanelIndex index) {
        if (dimension == Dimension.UNIT) {
            String name = Names.fold(index.unitName())
                    .replaceAll("[\\s_.]", "")
                    .replaceFirst("(?<=.)(id|code|name|no|fips|コード|代码|名称)$", "");
            return Arrays.stream(values())
                    .filter(noun -> !name.isEmpty() && name.matches(noun.columns))
                    .findFirst()
                    .orElse(UNIT);
        }
        // A lag of five-yearly data is no year.
        return index.timeline().step() != 1
                ? PERIOD
                : switch (index.timeline().frequency()) {
                    case ANNUAL -> YEAR;
                    case HALF_YEARLY -> HALF_YEAR;
                    case QUARTERLY -> QUARTER;
                    case MONTHLY -> MONTH;
                    case WEEKLY -> WEEK;
                    case DAILY -> DAY;
                    case UNDATED -> PERIOD;
                };
    }

    Text singular() {
        return Text.of(key, 1);
    }

    Text plural() {
        return Text.of(key, 2);
    }

    Text indefinite() {
        return Text.of(key, 3);
    }

    /** After a number. Japanese counts months with another word. */
    Text counted(int count) {
        return Text.of(this == MONTH ? "words.noun.months-counted" : key, count == 1 ? 1 : 2);
    }
}
