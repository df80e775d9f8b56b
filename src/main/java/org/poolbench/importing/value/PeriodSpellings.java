package org.poolbench.importing.value;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.poolbench.importing.DateOrder;
import org.poolbench.importing.value.PeriodText.Known;
import org.poolbench.panel.Frequency;

/** The patterns by which a period is recognised, tried in order on text in lower case without accents. */
final class PeriodSpellings {
    private record Form(Pattern pattern, Function<Matcher, Optional<? extends PeriodText>> meaning) {}

    private static final int LONGEST = 60;
    private static final String YEAR = "(?<y>[12]\\d{3})";
    private static final String ANY_YEAR = "(?<y>[12]\\d{3}|\\d\\d)";
    private static final String GAP = "[-/._, ]*";
    private static final String ORDINAL = "(?:\\.?[o°]|er|e|eme|st|nd|rd|th|\\.)?";
    private static final String QUARTER_WORD =
            "(?:q|qtr|quarter|t|tw|trim|trimestre|triwulan|kuartal|quy|quartal|k|kw|kv|кв|квартал|ceyrek)";
    private static final String QUARTER = "(?:" + QUARTER_WORD + GAP
            + "(?<q>0?[1-4]|iv|i{1,3})|(?<p>[1-4]|(?:iv|i{1,3})(?= ))" + ORDINAL + " ?" + QUARTER_WORD + ")";
    private static final String HALF_WORD = "(?:s|h|hy|sem|smt|semester|semestre|half|hj|halbjahr)";
    private static final String HALF =
            "(?:" + HALF_WORD + GAP + "(?<q>0?[12]|ii?)|(?<p>[12])" + ORDINAL + " ?" + HALF_WORD + ")";
    private static final String MONTH = "(?<m>\\p{L}{3,12})";
    private static final String TIME = "(?:[t ]\\d{1,2}:\\d\\d.*)?";
    /** The commonest cell of all, which would otherwise be tried against every spelling. */
    private static final Pattern MEASUREMENT =
            Pattern.compile("-?\\d+\\.\\d{5,}|(?:-\\d+|0|\\d{3}|\\d{5,})\\.\\d{2,4}|\\d{10,}");

    private static final Pattern ERA = Pattern.compile("(明治|大正|昭和|平成|令和) ?(元|\\d{1,2}) ?年?");
    private static final Pattern REMARK = Pattern.compile("\\s*(\\[.*\\]|\\(.*\\)|\\*+|г\\.?)$|^'");
    private static final Pattern DASH = Pattern.compile("[‐-―−~〜]|(?<=\\d) to (?=\\d)");
    private static final Map<String, Integer> YEAR_BEFORE_ERA =
            Map.of("明治", 1867, "大正", 1911, "昭和", 1925, "平成", 1988, "令和", 2018, "s", 1925, "h", 1988, "r", 2018);

    private static final List<Form> SPELLINGS = List.of(
            spelling("(-?\\d{1,9})(?:[.,]0)?", m -> Optional.of(new PeriodText.Whole(Integer.parseInt(m.group(1))))),
            spelling(
                    "(?:fy|cy|yr|year|tahun|thn?|ano|nam|annee|jahr)" + GAP + YEAR + "(?:[-/]\\d{2,4})?",
                    PeriodSpellings::annual),
            spelling("y" + YEAR, m -> annual(m).map(PeriodText.Abbreviated::new)),
            spelling("fy ?'?(?<y>\\d\\d)", PeriodSpellings::annual),
            spelling(YEAR + " ?(?:年度?|년|fy|[-/] ?[12]\\d{3})", PeriodSpellings::annual),
            spelling(
                    "([12])[,. ](\\d{3})",
                    m -> Optional.of(new PeriodText.Abbreviated(
                            new Known(Frequency.ANNUAL, Integer.parseInt(m.group(1) + m.group(2)))))),
            spelling(
                    YEAR + "(?:[-/:_ ]|\\.(?!1[3-9]|[2-9]\\d))(\\d{1,2})",
                    m -> Optional.of(new PeriodText.YearAndPart(
                            year(m), Integer.parseInt(m.group(2)), m.group(2).length() == 2))),
            spelling(YEAR + GAP + HALF, PeriodSpellings::halfYearly),
            spelling(HALF + "(?:" + GAP + "| de | of )" + YEAR, PeriodSpellings::halfYearly),
            spelling(
                    YEAR + "(?:年度?)? ?([上下])(?:半?期|半年)", m -> half(m, m.group(2).equals("上") ? 1 : 2)),
            spelling(YEAR + GAP + QUARTER, PeriodSpellings::quarterly),
            spelling(QUARTER + "(?:" + GAP + "|" + GAP + "(?:de|nam) )" + YEAR, PeriodSpellings::quarterly),
            spelling("(?:q(?<q>[1-4])[-/ ']+|(?<p>[1-4])q[-/ ']*)(?<y>\\d\\d)", PeriodSpellings::quarterly),
            spelling(YEAR + "(?:年度? ?第?|[-. ])(?:(?<p>[1-4])四半期|(?<q>iv|i{1,3})期?)", PeriodSpellings::quarterly),
            spelling(YEAR + "(?:" + GAP + "m|年 ?)(?<m>\\d{1,2})月?", PeriodSpellings::monthly),
            spelling("(?:m|thang ?)?(?<m>\\d{1,2})(?:[-/. ]+| nam )" + YEAR, PeriodSpellings::monthly),
            spelling(MONTH + "(?:" + GAP + "| de )'?" + ANY_YEAR, PeriodSpellings::monthly),
            spelling(YEAR + "[年년] ?第?(?:(?<p>[1-4])(?:季度|분기)|(?<q>[1-4])/4 ?(?:분기)?)", PeriodSpellings::quarterly),
            spelling(YEAR + "년 ?(?<m>\\d{1,2})월", PeriodSpellings::monthly),
            spelling(YEAR + "w(?<w>\\d{1,2})", PeriodSpellings::weekly),
            spelling(YEAR + GAP + MONTH, PeriodSpellings::monthly),
            spelling(YEAR + "[-/.年](?<m>\\d{1,2}|[a-z]{3,10})[-/.月](?<d>\\d{1,2})日?" + TIME, PeriodSpellings::daily),
            spelling(
                    "(?<d>\\d{1,2})(?:" + GAP + "| de )" + MONTH + "(?:" + GAP + "| de )" + ANY_YEAR + TIME,
                    PeriodSpellings::daily),
            spelling(MONTH + GAP + "(?<d>\\d{1,2})(?:st|nd|rd|th)?[-/, ]+" + YEAR + TIME, PeriodSpellings::daily),
            spelling("(\\d{1,2})[-/.](\\d{1,2})[-/.]" + ANY_YEAR + TIME, PeriodSpellings::slashDate),
            spelling(
                    "([shr])\\.?(\\d{1,2})年?度?",
                    m -> Optional.of(new PeriodText.Abbreviated(new Known(Frequency.ANNUAL, eraYear(m))))),
            spelling(
                    "(?:t|period|wave|week|year|round)" + GAP + "(\\d{1,4})",
                    m -> Optional.of(
                            new PeriodText.Abbreviated(new Known(Frequency.UNDATED, Integer.parseInt(m.group(1)))))));

    private PeriodSpellings() {}

    private static Form spelling(String pattern, Function<Matcher, Optional<? extends PeriodText>> meaning) {
        return new Form(Pattern.compile(pattern), meaning);
    }

    static Optional<PeriodText> parse(String cell) {
        if (cell.length() > LONGEST || MEASUREMENT.matcher(cell).matches()) {
            return Optional.empty();
        }
        String bare = REMARK.matcher(Vocabulary.plain(cell)).replaceAll("").strip();
        if (bare.chars().noneMatch(c -> Character.isDigit(c) || c == '元')) {
            return Optional.empty();
        }
        String text = ERA.matcher(DASH.matcher(bare).replaceAll("-")).replaceFirst(era -> eraYear(era) + "年");
        for (Form spelling : SPELLINGS) {
            Matcher match = spelling.pattern().matcher(text);
            Optional<? extends PeriodText> meaning =
                    match.matches() ? spelling.meaning().apply(match) : Optional.empty();
            if (meaning.isPresent()) {
                return Optional.of(meaning.get());
            }
        }
        return Optional.empty();
    }

    private static int eraYear(MatchResult era) {
        return YEAR_BEFORE_ERA.getOrDefault(era.group(1), 0)
                + (era.group(2).equals("元") ? 1 : Integer.parseInt(era.group(2)));
    }

    /** Two digits follow Excel: 00 to 29 are this century. */
    private static int year(Matcher match) {
        int year = Integer.parseInt(match.group("y"));
        return year >= 100 ? year : year + (year < 30 ? 2000 : 1900);
    }

    private static int month(Matcher match) {
        String month = match.group("m");
        return Character.isDigit(month.charAt(0)) ? Integer.parseInt(month) : MonthNames.number(month);
    }

    private static Optional<Known> annual(Matcher match) {
        return Optional.of(new Known(Frequency.ANNUAL, year(match)));
    }

    /** The number of a quarter or a half, in Arabic or Roman numerals. */
    private static int part(Matcher match) {
        String part = Objects.requireNonNullElse(match.group("q"), match.group("p"));
        return part.equals("iv") ? 4 : part.startsWith("i") ? part.length() : Integer.parseInt(part);
    }

    private static Optional<Known> halfYearly(Matcher match) {
        return half(match, part(match));
    }

    private static Optional<Known> half(Matcher match, int half) {
        return Optional.of(new Known(Frequency.HALF_YEARLY, 2 * year(match) + half - 1));
    }

    private static Optional<Known> quarterly(Matcher match) {
        return Optional.of(new Known(Frequency.QUARTERLY, 4 * year(match) + part(match) - 1));
    }

    private static Optional<Known> monthly(Matcher match) {
        int month = month(match);
        return month >= 1 && month <= 12
                ? Optional.of(new Known(Frequency.MONTHLY, 12 * year(match) + month - 1))
                : Optional.empty();
    }

    private static Optional<Known> weekly(Matcher match) {
        int week = Integer.parseInt(match.group("w"));
        return week >= 1 && week <= 52
                ? Optional.of(new Known(Frequency.WEEKLY, 52 * year(match) + week - 1))
                : Optional.empty();
    }

    private static Optional<Known> daily(Matcher match) {
        return PeriodText.day(year(match), month(match), Integer.parseInt(match.group("d")));
    }

    private static Optional<PeriodText.SlashDate> slashDate(Matcher match) {
        return Optional.of(new PeriodText.SlashDate(
                        Integer.parseInt(match.group(1)), Integer.parseInt(match.group(2)), year(match)))
                .filter(date -> date.as(DateOrder.DAY_FIRST).isPresent()
                        || date.as(DateOrder.MONTH_FIRST).isPresent());
    }
}
