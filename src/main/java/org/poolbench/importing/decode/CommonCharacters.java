package org.poolbench.importing.decode;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;

/**
 * Characters that are frequent in the names of places, firms and series. The East Asian encodings use the same bytes,
 * and a few names are too little text for a statistical detector; read in the wrong one, they give rare characters.
 */
enum CommonCharacters {
    SIMPLIFIED_CHINESE("GB18030", """
            北京天津河山西内蒙古辽宁吉林黑龙江上海苏浙安徽福建东南湖广重庆四川贵州云藏陕甘肃青夏新疆深圳武汉成都杭沈阳长\
            省市县区地中国家城镇乡村年份月季度代码名称行业企公司股银总产值人口收入支出资本投消费价格指数率额量利润负债\
            增经济生均工农金融政府财税贸易进外平水发展教育科技术研劳动就万亿元比的日美英法德"""),
    TRADITIONAL_CHINESE("Big5", """
            臺台北新桃園中南高雄基隆竹苗栗彰化投雲林嘉義屏東宜蘭花蓮澎湖金門香港縣市區地國家年份月季度代碼名稱行業企公司\
            股銀總產值人口收入支出資本消費價格指數率額量利潤負債增經濟生均工農融政府財稅貿易進外平發展教育萬億元比的日美"""),
    JAPANESE("EUC-JP", """
            北海道青森岩手宮城秋田山形福島茨栃木群馬埼玉千葉東京神奈川新潟富石井梨長野岐阜静岡愛知三重滋賀都大阪兵庫良和歌\
            鳥取根広口徳香媛高佐崎熊本分鹿児沖縄県府市区町村国地域年度月名企業会社人所得売上利益投資率額数価格生産総日"""),
    KOREAN("x-windows-949", """
            서울부산대구인천광주전세종경기강원충청북남라상제특별시도군지역국가연년월분코드명업회사은행총생소득매출액자본투\
            비물수율률이익채성장고용실금입한일미중""");

    private static final double ENOUGH = 0.5;

    private final String encoding;
    private final String characters;

    CommonCharacters(String encoding, String characters) {
        this.encoding = encoding;
        this.characters = characters;
    }

    /** The encoding in which most of the sample consists of its language's common characters. */
    static Optional<Charset> encodingOf(byte[] sample) {
        return Arrays.stream(values())
                .filter(language -> language.share(sample) > ENOUGH)
                .max(Comparator.comparingDouble(language -> language.share(sample)))
                .map(language -> Charset.forName(language.encoding));
    }

    private double share(byte[] sample) {
        return Encodings.decoded(sample, Charset.forName(encoding))
                .orElse("")
                .chars()
                .filter(c -> c > 0x7F)
                .map(c -> characters.indexOf(c) >= 0 ? 1 : 0)
                .average()
                .orElse(0);
    }
}
