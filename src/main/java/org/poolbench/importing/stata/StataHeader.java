package org.poolbench.importing.stata;

import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.poolbench.importing.decode.Bytes;
import org.poolbench.importing.decode.DamagedFile;
import org.poolbench.importing.decode.FieldText;
import org.poolbench.message.UserError;

/** All that precedes the data in a dta file of format 104 to 119. */
final class StataHeader {
    static final String UNIT = "iis";
    static final String PERIOD = "tis";
    static final int LONGEST_FIXED_TEXT = 2045;
    static final int LONG_TEXT = 32_768;
    static final int DOUBLE = 65_526;
    static final int FLOAT = 65_527;
    static final int INT32 = 65_528;
    static final int INT16 = 65_529;
    static final int INT8 = 65_530;

    final StataRelease release;
    final boolean bigEndian;
    final long rows;
    /** One of the codes above, or the width of a text. */
    final int[] types;

    final List<String> names;
    final List<String> formats;
    final List<String> valueLabelNames;
    final List<String> labels;
    /** The keys that xtset declares. */
    final Map<String, String> keys = new HashMap<>();

    private final Bytes bytes;
    private final FieldText text;

    StataHeader(Bytes bytes, FieldText text) {
        this.bytes = bytes;
        this.text = text;
        boolean tagged = bytes.accept("<stata_dta><header><release>");
        int number = tagged ? release(bytes.ascii(3)) : (int) bytes.unsigned(1);
        this.release = new StataRelease(number);
        if (number < StataRelease.OLDEST || number > StataRelease.NEWEST || tagged != release.isTagged()) {
            throw UserError.of("import.stata-version", Integer.toString(number));
        }
        this.bigEndian = tagged ? tags("</release><byteorder>").ascii(3).equals("MSF") : bytes.unsigned(1) == 1;
        bytes.order(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        int count = bytes.available(tags("</byteorder><K>").skip(tagged ? 0 : 2).unsigned(release.variableCount()));
        this.rows = tags("</K><N>").unsigned(release.rowCount());
        bytes.skip(tagged ? tags("</N><label>").unsigned(release.isUnicode() ? 2 : 1) : release.label());
        bytes.skip(tagged ? tags("</label><timestamp>").unsigned(1) : release.timestamp());
        tags("</timestamp></header><map>").skip(tagged ? 14 * 8 : 0);
        tags("</map><variable_types>");
        this.types = IntStream.range(0, count)
                .map(variable -> tagged ? (int) bytes.unsigned(2) : oldType((int) bytes.unsigned(1)))
                .toArray();
        this.names = texts("</variable_types><varnames>", release.name());
        tags("</varnames><sortlist>").skip(release.variableCount() * (count + 1L));
        this.formats = texts("</sortlist><formats>", release.format());
        this.valueLabelNames = texts("</formats><value_label_names>", release.name());
        this.labels = texts("</value_label_names><variable_labels>", release.label());
        tags("</variable_labels><characteristics>");
        int length = release.characteristicLength();
        while (tagged ? bytes.accept("<ch>") : length > 0 && bytes.unsigned(1) != 0) {
            readCharacteristic(bytes.available(bytes.unsigned(length)));
        }
        tags("</characteristics><data>").skip(tagged ? 0 : length);
    }

    private static int release(String digits) {
        DamagedFile.unless(digits.matches("\\d{3}"), "The release is a number");
        return Integer.parseInt(digits);
    }

    private int oldType(int code) {
        if (release.hasNumberedTypes()) {
            return code > 250 ? INT8 - (code - 251) : code;
        }
        int letter = "bilfd".indexOf(code);
        DamagedFile.unless(letter >= 0 || code > 0x7F, "A variable has a known type");
        return letter >= 0 ? INT8 - letter : code - 0x7F;
    }

    /** Steps over the tags, in the formats that have them. */
    Bytes tags(String tags) {
        return release.isTagged() ? bytes.expect(tags) : bytes;
    }

    private List<String> texts(String before, int width) {
        tags(before);
        return Arrays.stream(types)
                .mapToObj(type -> text.decode(bytes.field(width)))
                .toList();
    }

    private void readCharacteristic(int length) {
        String owner = bytes.ascii(release.name());
        String name = bytes.ascii(release.name());
        byte[] value = bytes.field(length - 2L * release.name());
        if (owner.equals("_dta") && (name.equals(UNIT) || name.equals(PERIOD))) {
            keys.put(name, text.decode(value));
        }
        tags("</ch>");
    }

    static int width(int type) {
        return switch (type) {
            case INT8 -> 1;
            case INT16 -> 2;
            case INT32, FLOAT -> 4;
            case DOUBLE, LONG_TEXT -> 8;
            default -> {
                DamagedFile.unless(type <= LONGEST_FIXED_TEXT, "A variable has a known type");
                yield type;
            }
        };
    }
}
