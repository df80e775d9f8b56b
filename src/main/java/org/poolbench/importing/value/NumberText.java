package org.poolbench.importing.value;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.text.Normalizer;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.poolbench.importing.DecimalMark;
import org.poolbench.importing.grid.Cell;
import org.poolbench.panel.Names;

/**
 * What a cell means as a number, under each decimal mark. A reading that is not possible is NaN.
 *
 * @param flagged whether a footnote mark or a status letter followed the number
 */
public record NumberText(double withPoint, double withComma, boolean percent, boolean flagged) {
    private static final int LONGEST = 400;
    private static final NumberText NONE = new NumberText(Double.NaN, Double.NaN, false, false);

    private static final Pattern MISSING = Pattern.compile(
            "|n[./]?\\s?a\\.?n?|n[./]?d\\.?|null|none|missing|[.:*…\\-–—−―ー_?]+|: ?[a-z]{1,3}|\\.[a-z]|x|#[a-z/0_]+[!?]?|#+|<na>|(?:rp\\.?|r?\\p{Sc})\\s*-");
    private static final String CURRENCY = "(?:\\p{Sc}|us\\$|r\\$|rp\\.?|usd|eur|jpy|idr|vnd|brl|gbp|chf|円|đ)";
    private static final Pattern FORM = Pattern.compile(
            "(?<lead>[(+\\-]|" + CURRENCY + "|\\s){0,6}+"
                    + "(?<digits>[.,]?\\d[\\d.,'’\\s]*+)(?<exponent>e[+\\-]?\\d{1,3})?"
                    + "(?<scale>k|m|bn|(?<=\\d)b|mn|千|万|億|兆)?(?![a-z])\\s?(?:" + CURRENCY
                    + "|,?-(?!\\d))?\\s?(?<percent>%)?\\)?%?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern FLAG =
            Pattern.compile("(?<=[\\d%)])(?:\\s+(?!bn$)(?:[bcdefnprsuz]{1,3}|[EPR])|\\s*[*†‡]+|\\s*\\([a-zA-Z]\\))$");
    private static final Pattern WITH_POINT =
            Pattern.compile("(\\d*|[1-9]\\d{0,2}(,\\d{3})+|[1-9]\\d?(,\\d\\d)+,\\d{3})(\\.\\d*)?");
    private static final Pattern WITH_COMMA = Pattern.compile("(\\d*|[1-9]\\d{0,2}(\\.\\d{3})+)(,\\d*)?");
    private static final Pattern SCIENTIFIC = Pattern.compile("-?\\d+(\\.\\d+)?[eE][+\\-]?\\d{1,3}");
    private static final Pattern SUPERSCRIPT = Pattern.compile("[¹²³⁴-⁹]+\\)?$");
    private static final Pattern AS_FORMULA = Pattern.compile("^=\"(.*)\"$");
    private static final Pattern MINUS = Pattern.compile("[−–‐‑▲△]");
    private static final Pattern SPACES = Pattern.compile("['’\\s]");
    private static final Map<String, Integer> SCALES =
            Map.of("k", 3, "m", 6, "mn", 6, "b", 9, "bn", 9, "千", 3, "万", 4, "億", 8, "兆", 12);

    public static boolean isMissingMark(String text) {
        return text.length() < 20 && MISSING.matcher(Names.fold(text)).matches();
    }

    public static NumberText of(Cell cell) {
        return switch (cell.kind()) {
            case NUMBER, PERCENT -> new NumberText(cell.number(), cell.number(), false, false);
            case POINT -> new NumberText(cell.number(), asThousands(cell), false, false);
            case COMMA -> new NumberText(asThousands(cell), cell.number(), false, false);
            case TEXT -> of(cell.words());
            case EMPTY, DATE -> NONE;
        };
    }

    private static double asThousands(Cell cell) {
        double size = Math.abs(cell.number());
        return cell.decimals() == 3 && size >= 1 && size < 1000 ? Math.rint(1000 * cell.number()) : Double.NaN;
    }

    public static NumberText of(String cell) {
        if (cell.length() > LONGEST || !hasDigit(cell)) {
            return NONE;
        }
        if (SCIENTIFIC.matcher(cell).matches()) {
            return new NumberText(finite(cell), cell.indexOf('.') < 0 ? finite(cell) : Double.NaN, false, false);
        }
        // Normalising would turn the superscript of a footnote into one more digit.
        String starred = SUPERSCRIPT.matcher(cell).replaceFirst("*");
        String plain = AS_FORMULA
                .matcher(starred.startsWith("'") ? starred.substring(1) : starred)
                .replaceFirst("$1");
        String flaggedText = MINUS.matcher(Normalizer.normalize(plain, Normalizer.Form.NFKC))
                .replaceAll("-")
                .strip();
        String text = FLAG.matcher(flaggedText).replaceFirst("");
        Matcher form = FORM.matcher(text);
        if (!form.matches()) {
            return NONE;
        }
        String lead = text.substring(0, form.start("digits"));
        String tail = text.substring(form.end("digits"));
        boolean bracketed = lead.contains("(");
        boolean trailingMinus = tail.equals("-") && !form.group("digits").endsWith(",");
        if (bracketed != tail.contains(")")
                || lead.chars().filter(c -> c == '-' || c == '+').count() > 1) {
            return NONE;
        }
        String sign = bracketed || lead.contains("-") || trailingMinus ? "-" : "";
        String digits = SPACES.matcher(form.group("digits")).replaceAll("");
        int exponent = (form.group("exponent") == null
                        ? 0
                        : Integer.parseInt(form.group("exponent").substring(1)))
                + (form.group("scale") == null ? 0 : SCALES.getOrDefault(Names.fold(form.group("scale")), 0));
        return new NumberText(
                WITH_POINT.matcher(digits).matches()
                        ? finite(sign + digits.replace(",", "") + "e" + exponent)
                        : Double.NaN,
                WITH_COMMA.matcher(digits).matches()
                        ? finite(sign + digits.replace(".", "").replace(',', '.') + "e" + exponent)
                        : Double.NaN,
                tail.contains("%"),
                text.length() < flaggedText.length());
    }

    private static boolean hasDigit(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isDigit(text.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    private static double finite(String literal) {
        double value = JavaDoubleParser.parseDouble(literal) + 0.0;
        return Double.isFinite(value) ? value : Double.NaN;
    }

    public boolean isNumber() {
        return !Double.isNaN(withPoint) || !Double.isNaN(withComma);
    }

    /** Whether both readings are possible and differ, as with 1,234. */
    public boolean isAmbiguous() {
        return withPoint < withComma || withPoint > withComma;
    }

    /** The reading under a mark, or the only one possible. */
    public double value(DecimalMark mark) {
        return Double.isNaN(withComma) || (mark == DecimalMark.POINT && !Double.isNaN(withPoint))
                ? withPoint
                : withComma;
    }
}
