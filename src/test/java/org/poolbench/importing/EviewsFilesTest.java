package org.poolbench.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.poolbench.message.Progress;
import org.poolbench.option.Options;

/** Workfiles built from what is known of the two formats. */
class EviewsFilesTest extends SmallFileTest {
    static final String WF2 = """
        {"_pages": [{"_name": "Panel", "range": 4, "frequency": {"value": "A", "start": "2010-01-01"}, "_objects": [
          {"_name": "C", "_basetype": "coef", "data": [0, 0]},
          {"_name": "DATEID", "_basetype": "series", "data": [733772, 734137, 733772, 734137]},
          {"_name": "RESID", "_basetype": "series", "data": [1, 2, 3, 4]},
          {"_name": "G", "_basetype": "series_list", "listString": "SALES"},
          {"data": ["Bogor", "Bogor", "Solo", "Solo"], "_name": "TOWN", "_basetype": "series", "seriesType": "alpha"},
          {"_name": "SALES", "_type": "series_double", "_labels": {"description": "Net sales"}, "data": [0.5, "NA", 2.5, null]}]}]}""";

    @Test
    void aJsonWorkfileIsReadPackedOrNot() throws IOException {
        List<String> rows = List.of("Bogor|2010|0.5", "Bogor|2011|NA", "Solo|2010|2.5", "Solo|2011|NA");
        assertThat(read(WF2).rows()).isEqualTo(rows);
        assertThat(read(WF2.replace("733772", "\"2010-01-01\"").replace("734137", "\"2011-01-01\""))
                        .rows())
                .isEqualTo(rows);
        assertThat(read(Fixtures.gzip(WF2), "").rows()).isEqualTo(rows);
        assertThat(Imported.read(folder.resolve("file"), Options.NONE, Progress.UNWATCHED)
                        .panel()
                        .get("sales")
                        .label())
                .isEqualTo("Net sales");
    }

    @Test
    void aPageWithoutDatesCountsFromItsStart() throws IOException {
        assertThat(read("""
            {"_pages": [{"range": 2, "frequency": {"value": "Q", "start": "2001-10-01"}, "_objects": [
              {"_name": "X_JPN", "_basetype": "series", "data": [1.5, 2.5]}, {"_name": "X_USA", "_basetype": "series", "data": [3.5, 4.5]},
              {"_name": "Y_JPN", "_basetype": "series", "data": [1, 2]}, {"_name": "Y_USA", "_basetype": "series", "data": [3, 4]}]}]}""").rows())
                .containsExactly("JPN|2001Q4|1.5|1", "JPN|2002Q1|2.5|2", "USA|2001Q4|3.5|3", "USA|2002Q1|4.5|4");
    }

    @Test
    void whatDoesNotFitIsRefused() throws IOException {
        assertThat(read(WF2.replace("0.5, ", "")).refusal()).contains("SALES", "one value for each row");
        assertThat(read(WF2.substring(0, 300)).refusal()).contains("damaged");
        assertThat(read("{\"rows\": [1, 2]} / {\"rows\": [3]}").refusal()).contains("not in a format");
    }

    @Test
    void aBinaryWorkfileMayBeHalfYearlyAndInSinglePrecision() throws IOException {
        ByteBuffer file = ByteBuffer.wrap(Fixtures.undatedEviews("JPN 0 0", "USA 3.5 4.5"))
                .order(ByteOrder.LITTLE_ENDIAN);
        file.putShort(124, (short) 2)
                .putInt(128, 2001)
                .putShort(132, (short) 2)
                .putInt(206 + 10, 8)
                .putFloat(1022, 1.5f)
                .putFloat(1026, 1e-37f);
        assertThat(read(file.array(), "").rows())
                .contains("JPN|2001S2|1.5", "USA|2002S1|4.5")
                .noneMatch(row -> row.matches("JPN\\|2002S1\\|[\\d.].*"));
    }
}
