package org.undertone.cli.tests;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.undertone.core.InputException;
import org.undertone.core.io.Imports;
import org.undertone.model.survey.Item;

/** However a table is saved, in any mixture of the ways that people have, it reads the same. */
class TableVariantsTest {
  private static final int VARIANTS = Integer.getInteger("undertone.variants", 40);

  /**
   * A clean table.
   *
   * @param columns for each, its headings between bars, with * and the power of ten of another unit
   * @param rows cells between spaces, with _ for an empty one
   */
  record Sample(String name, boolean anyOrder, List<String> columns, String... rows) {
    @Override
    public String toString() {
      return name;
    }
  }

  private final Locale locale = Locale.getDefault();
  @TempDir Path folder;

  static List<Sample> samples() {
    return List.of(
        new Sample(
            "model",
            false,
            List.of(
                "thickness_m|Espesor (m)|Thickness [km]*-3|h (m)",
                "vp_m_s|Vp [km/s]*-3|Velocidad de onda P (m/s)",
                "vs_m_s|Vs [km/s]*-3|Vs (m/seg)|Shear wave velocity (m/s)",
                "density_kg_m3|Densidad (g/cm3)*-3|Density (kg/m\u00B3)"),
            "2.5 400.5 180 1800",
            "12.125 1250.75 420.5 1950",
            "0 2500 1200 2100"),
        new Sample(
            "dispersion",
            true,
            List.of(
                "mode|Modo",
                "frequency_hz|Frecuencia (Hz)|Freq [Hz]",
                "phase_m_s|Velocidad de fase (km/s)*-3|Phase velocity [m/s]",
                "sigma_m_s|Desviaci\u00F3n est\u00E1ndar (m/s)|Std (km/s)*-3"),
            "0 2.5 1250.5 25.5",
            "0 5 600.25 20",
            "0 10.125 300 10"),
        new Sample(
            "hv",
            true,
            List.of("frequency_hz|Frecuencia (Hz)", "hv|H/V|Cociente H/V", "sigma|Incertidumbre"),
            "0.5 1.25 0.1",
            "1 2.5 0.25",
            "2.125 4.75 0.5"),
        new Sample(
            "stations",
            false,
            List.of(
                "name|Estaci\u00F3n|Station",
                "x_m|Este (m)|Easting [km]*-3",
                "y_m|Norte (m)|Y",
                "elevation_m|Cota (m)|Elevaci\u00F3n (msnm)"),
            "Ca\u00F1ada 0 0 2240.5",
            "B02 12.5 -3.25 2241",
            "007 -1250.75 30.125 2242.25"),
        new Sample(
            "bounds",
            false,
            List.of(
                "min_thickness_m|Espesor m\u00EDnimo (m)",
                "max_thickness_m|Espesor m\u00E1ximo (m)|Max thickness (m)",
                "min_vs_m_s|Vs min (km/s)*-3|Vs m\u00EDnima (m/s)",
                "max_vs_m_s|Vs max [km/s]*-3|VsMax (m/s)"),
            "1.5 10 100 400.5",
            "5 40 200 1200",
            "_ _ 500 2500"));
  }

  static List<Sample> surveys() {
    return List.of(
        new Sample(
            "picks",
            false,
            List.of(
                "source_x_m|Fuente X (m)",
                "source_y_m|Source Y [km]*-3",
                "receiver_x_m|Receptor X (m)",
                "receiver_y_m|Receiver Y (m)",
                "time_ms|Tiempo de llegada (s)*-3|Travel time [ms]",
                "sigma_ms|Incertidumbre (ms)|Error (s)*-3"),
            "0 0 10.5 0 12.5 0.5",
            "0 -5 20 2.25 24.125 0.5",
            "0 -5 1020 2.25 1250.5 0.25"),
        new Sample(
            "well",
            false,
            List.of("depth_m|Profundidad (m)", "time_ms|Tiempo de viaje (ms)|Time [s]*-3"),
            "2.5 12.5",
            "5 20.125",
            "1200.5 1250.5"),
        new Sample(
            "grid",
            false,
            List.of(
                "node|Nodo",
                "x_m|Este (m)",
                "y_m|Northing [km]*-3",
                "frequency_hz|Frecuencia (Hz)",
                "phase_m_s|Velocidad de fase (km/s)*-3"),
            "A 0 0 2.5 1250.5",
            "A 0 0 10 200.25",
            "B 1100.5 -50 2.5 600"));
  }

  @AfterEach
  void restoreLocale() {
    Locale.setDefault(locale);
  }

  @ParameterizedTest
  @MethodSource({"samples", "surveys"})
  void everyVariantIsTheCleanTable(Sample sample) throws IOException {
    String clean =
        sample.columns.stream()
                .map(column -> column.split("\\|")[0])
                .collect(Collectors.joining(",", "", "\n"))
            + String.join("\n", sample.rows).replace(' ', ',').replace("_", "");
    String expected = read(clean.getBytes(UTF_8));
    assertTrue(expected.endsWith("}"), expected);
    for (int seed = 0; seed < VARIANTS; seed++) {
      var random = new Random(31L * seed * seed + sample.name.hashCode());
      Locale.setDefault(Locale.forLanguageTag(pick(random, "es-ES", "de-DE", "tr-TR", "en-US")));
      List<List<String>> cells = cells(sample, random);
      if (random.nextInt(6) == 0) {
        assertEquals(expected, read(workbook(cells, random)), cells.toString());
      } else {
        String text = text(cells, random);
        Charset charset = pick(random, UTF_8, UTF_16, UTF_16LE, Charset.forName("windows-1252"));
        String mark = charset == UTF_8 && random.nextBoolean() ? "\uFEFF" : "";
        assertEquals(expected, read((mark + text).getBytes(charset)), text);
      }
    }
  }

  private String read(byte[] bytes) throws IOException {
    Path file = Files.write(folder.resolve("table"), bytes);
    try {
      // Picks are shown in the unit of their file.
      return Contents.of(Imports.read(file, Item.class, warning -> {}))
          .replaceFirst("timeUnit=\\w+", "");
    } catch (InputException e) {
      return e.getMessage();
    }
  }

  @SafeVarargs
  private static <T> T pick(Random random, T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** The header and the rows, in other words, units and orders. */
  private static List<List<String>> cells(Sample sample, Random random) {
    List<Integer> order =
        new ArrayList<>(IntStream.range(0, sample.columns.size()).boxed().toList());
    Collections.shuffle(order, random);
    List<String> rows = new ArrayList<>(List.of(sample.rows));
    if (sample.anyOrder) {
      Collections.shuffle(rows, random);
    }
    List<List<String>> table = new ArrayList<>();
    IntStream.rangeClosed(0, rows.size()).forEach(row -> table.add(new ArrayList<>()));
    boolean capitals = random.nextInt(3) == 0;
    for (int column : order) {
      String[] heading = pick(random, sample.columns.get(column).split("\\|")).split("\\*");
      table.get(0).add(capitals ? heading[0].toUpperCase(Locale.ROOT) : heading[0]);
      for (int row = 0; row < rows.size(); row++) {
        String cell = rows.get(row).split(" ")[column].replace("_", "");
        boolean scaled = heading.length > 1 && !cell.isEmpty();
        table
            .get(row + 1)
            .add(
                scaled
                    ? new BigDecimal(cell)
                        .scaleByPowerOfTen(Integer.parseInt(heading[1]))
                        .stripTrailingZeros()
                        .toPlainString()
                    : cell);
      }
    }
    return table;
  }

  private static byte[] workbook(List<List<String>> cells, Random random) {
    List<List<String>> rows = new ArrayList<>();
    if (random.nextBoolean()) {
      rows.addAll(List.of(List.of("Sitio 12, campa\u00F1a 2024"), List.of()));
    }
    int margin = random.nextInt(2);
    for (List<String> row : cells) {
      rows.add(new ArrayList<>(Collections.nCopies(margin, "")));
      rows.get(rows.size() - 1).addAll(row);
    }
    var book = new Xlsx();
    if (random.nextBoolean()) {
      book.sheet("Notas", "Medido en mayo");
    }
    return book.sheet("Datos", rows).bytes();
  }

  private static String text(List<List<String>> cells, Random random) {
    String separator = pick(random, ",", ", ", ";", "\t", " ", "   ");
    boolean spaces = separator.startsWith(" ");
    boolean quotes = random.nextInt(4) == 0;
    boolean commas = (quotes || !separator.startsWith(",")) && random.nextBoolean();
    int form = random.nextInt(4);
    List<String> lines = new ArrayList<>();
    for (int i = random.nextInt(3); i > 0; i--) {
      lines.add(
          pick(
              random,
              "",
              "# from the field book, 3 May",
              "Site 12",
              "12 Main Street",
              "Proyecto: presa El Caj\u00F3n",
              "Date" + separator + "2024-05-03",
              "% Vs and depth by MASW",
              "-------"));
    }
    for (List<String> row : cells) {
      lines.add(
          row.stream()
              .map(cell -> cell.isEmpty() && spaces ? "-" : number(cell, form, commas))
              .map(cell -> quotes ? '"' + cell + '"' : cell)
              .collect(Collectors.joining(separator)));
      if (random.nextInt(6) == 0) {
        lines.add(pick(random, "", "  ", "# checked", separator.repeat(3)));
      }
    }
    String end = pick(random, "\n", "\r\n", "\r");
    return String.join(end, lines) + pick(random, "", end);
  }

  private static String number(String cell, int form, boolean commas) {
    if (!cell.matches("-?(0|[1-9]\\d*)(\\.\\d+)?")) {
      return cell;
    }
    Locale marks = commas ? Locale.GERMANY : Locale.ROOT;
    double value = Double.parseDouble(cell);
    return switch (form) {
      case 0 -> String.format(marks, "%.8E", value).replace('E', 'D');
      case 1 -> String.format(marks, commas ? "%,.6f" : "%.6f", value);
      default -> commas ? cell.replace('.', ',') : cell;
    };
  }
}
