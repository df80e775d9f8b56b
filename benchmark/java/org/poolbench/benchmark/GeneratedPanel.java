package org.poolbench.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;

/** A seeded panel of 20 years and ten regressors, with two-way effects and a tenth of its rows left out. */
final class GeneratedPanel {
    private static final int PERIODS = 20;
    private static final int REGRESSORS = 10;
    private static final int WORKBOOK_COLUMNS = 12;
    private static final List<String> HEADER = Stream.concat(
                    Stream.of("id", "year", "y"),
                    IntStream.rangeClosed(1, REGRESSORS).mapToObj(j -> "x" + j))
            .toList();

    private final Random random = new Random(1);
    private final double[] shocks =
            IntStream.range(0, PERIODS).mapToDouble(t -> random.nextGaussian()).toArray();

    private GeneratedPanel() {}

    static Path csv(Path folder, int units) throws IOException {
        Path file = folder.resolve("panel-" + units + ".csv");
        GeneratedPanel panel = new GeneratedPanel();
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(String.join(",", HEADER) + "\n");
            for (int unit = 1; unit <= units; unit++) {
                for (List<BigDecimal> row : panel.rowsOf(unit)) {
                    out.write(String.join(
                                    ",",
                                    row.stream().map(BigDecimal::toPlainString).toList()) + "\n");
                }
            }
        }
        return file;
    }

    static Path workbook(Path folder, int rows) throws IOException {
        Path file = folder.resolve("panel-" + rows + ".xlsx");
        GeneratedPanel panel = new GeneratedPanel();
        try (SXSSFWorkbook book = new SXSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            Sheet sheet = book.createSheet("Panel");
            Row header = sheet.createRow(0);
            IntStream.range(0, WORKBOOK_COLUMNS)
                    .forEach(j -> header.createCell(j).setCellValue(HEADER.get(j)));
            Stream.iterate(1, unit -> unit + 1)
                    .flatMap(unit -> panel.rowsOf(unit).stream())
                    .limit(rows)
                    .forEach(values -> {
                        Row row = sheet.createRow(sheet.getLastRowNum() + 1);
                        IntStream.range(0, WORKBOOK_COLUMNS)
                                .forEach(j -> row.createCell(j)
                                        .setCellValue(values.get(j).doubleValue()));
                    });
            book.write(out);
        }
        return file;
    }

    private List<List<BigDecimal>> rowsOf(int unit) {
        double effect = random.nextGaussian();
        List<List<BigDecimal>> rows = new ArrayList<>();
        for (int t = 0; t < PERIODS; t++) {
            if (random.nextDouble() < 0.1) {
                continue;
            }
            List<BigDecimal> row = new ArrayList<>(List.of(BigDecimal.valueOf(unit), BigDecimal.valueOf(2001 + t)));
            double y = effect + shocks[t] + random.nextGaussian();
            for (int j = 1; j <= REGRESSORS; j++) {
                double x = 0.3 * effect + 0.2 * shocks[t] + random.nextGaussian();
                y += x * j / REGRESSORS;
                row.add(sixDecimals(x));
            }
            row.add(2, sixDecimals(y));
            rows.add(row);
        }
        return rows;
    }

    private static BigDecimal sixDecimals(double value) {
        return BigDecimal.valueOf(Math.round(value * 1e6), 6);
    }
}
