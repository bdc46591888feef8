package dev.powerconf.benchmarks;

import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import dev.powerconf.Powerconf;
import dev.powerconf.annotation.ConfigNode;
import dev.powerconf.annotation.Unit;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The programs that bind a long table. Each prints the number of its rows, and a checksum of their values. */
final class MillionRows {
    private MillionRows() {}

    @ConfigNode
    record Row(@Unit("m") double wavelength, @Unit("1/m") double absorption, String sample) {}

    @ConfigNode
    record Spectrum(List<Row> rows) {}

    private static void print(List<Row> rows, double perNanometer, double perInverseCentimeter) {
        long sum = 0;
        for (Row row : rows) {
            sum = 31 * sum + Math.round(row.wavelength() / perNanometer);
            sum = 31 * sum + Math.round(1000 * row.absorption() / perInverseCentimeter);
            sum = 31 * sum + row.sample().hashCode();
        }
        System.out.println(rows.size());
        System.out.println(sum);
    }

    /** Converts the columns to SI units. */
    public static final class WithPowerconf {
        private WithPowerconf() {}

        public static void main(String[] arguments) {
            print(Powerconf.bindOne(Spectrum.class, Path.of(arguments[0])).rows(), 1e-9, 100);
        }
    }

    /** Takes the numbers as they stand. */
    public static final class WithJackson {
        private WithJackson() {}

        public static void main(String[] arguments) throws IOException {
            print(
                    new CsvMapper()
                            .readerFor(Row.class)
                            .with(CsvSchema.emptySchema().withHeader())
                            .<Row>readValues(new File(arguments[0]))
                            .readAll(),
                    1,
                    1);
        }
    }
}
