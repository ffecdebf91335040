package org.undertone.formats.internal.metadata;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.undertone.core.Numbers;
import org.undertone.core.io.ReadOption;
import org.undertone.core.io.Source;
import org.undertone.core.io.SurveyReader;
import org.undertone.core.table.Columns;
import org.undertone.core.table.Quantity;
import org.undertone.core.table.Row;
import org.undertone.model.survey.Station;
import org.undertone.model.survey.StationTable;
import org.undertone.model.survey.SurveyFactory;

/** Station names with local, UTM or geographic coordinates. */
public final class StationTableReader implements SurveyReader {
  private static final Map<String, Double> DEGREES =
      Map.of("deg", 1.0, "degrees", 1.0, "grados", 1.0, "dd", 1.0, "wgs84", 1.0);

  /** A table may have several of these; the first that it has names the stations. */
  private static final List<Quantity> NAMES =
      Stream.of(
              "station_code codigo_de_estacion",
              "station station_name station_id sta estacion nombre_de_estacion nombre_de_la_estacion",
              "code codigo",
              "name nombre",
              "sensor geophone geofono receiver receptor",
              "point punto",
              "id",
              "site sitio")
          .map(names -> new Quantity(Quantity.NO_UNITS, names.split(" ")))
          .toList();

  private static final Quantity X =
      new Quantity(
          Quantity.LENGTHS,
          "x",
          "easting",
          "east",
          "e",
          "utm_x",
          "x_utm",
          "utm_e",
          "utm_easting",
          "este",
          "utm_este",
          "este_utm",
          "coordenada_x",
          "coord_x",
          "x_coordinate");
  private static final Quantity Y =
      new Quantity(
          Quantity.LENGTHS,
          "y",
          "northing",
          "north",
          "n",
          "utm_y",
          "y_utm",
          "utm_n",
          "utm_northing",
          "norte",
          "utm_norte",
          "norte_utm",
          "coordenada_y",
          "coord_y",
          "y_coordinate");
  private static final Quantity LATITUDE = new Quantity(DEGREES, "latitude", "lat", "latitud");
  private static final Quantity LONGITUDE =
      new Quantity(DEGREES, "longitude", "lon", "long", "lng", "longitud");
  private static final Quantity ELEVATION =
      new Quantity(
          Quantity.LENGTHS,
          "elevation",
          "elev",
          "z",
          "altitude",
          "alt",
          "height",
          "elevacion",
          "altitud",
          "altura",
          "cota");
  private static final Quantity AZIMUTH =
      new Quantity(DEGREES, "azimuth", "orientation", "azimut", "acimut", "orientacion");
  private static final Quantity ZONE =
      new Quantity(Quantity.NO_UNITS, "zone", "utm_zone", "zona", "zona_utm", "huso");
  private static final Quantity EPSG = new Quantity(Quantity.NO_UNITS, "epsg", "epsg_code", "crs");
  private static final List<Quantity> VOCABULARY =
      Stream.concat(
              NAMES.stream(), Stream.of(X, Y, LATITUDE, LONGITUDE, ELEVATION, AZIMUTH, ZONE, EPSG))
          .toList();

  private static final Pattern STATED_EPSG = Pattern.compile("(?i)EPSG\\W{0,3}(\\d{4,6})");
  private static final Pattern STATED_ZONE =
      Pattern.compile("(?i)\\b(?:UTM|zone|zona|huso)\\W{0,3}(\\d{1,2} ?[a-z]*)");
  private static final Pattern ZONE_TEXT =
      Pattern.compile("(\\d{1,2}) ?([C-HJ-NP-X]|NORTH|NORTE|SOUTH|SUR)");
  private static final String GEOGRAPHIC = "EPSG:4326";

  @Override
  public double confidence(Source source) {
    if (!source.isTable()) {
      return 0;
    }
    if (header(source).filter(columns -> NAMES.stream().anyMatch(columns::has)).isPresent()) {
      return 0.92;
    }
    if (source.isWantedAs(StationTable.class)) {
      return 0.75;
    }
    int first = source.table().firstData().map(Row::line).orElse(0);
    List<Row> rows =
        source.table().lines().stream()
            .filter(row -> !row.isComment() && row.line() >= first)
            .toList();
    return !rows.isEmpty()
            && rows.stream().allMatch(row -> isPlace(row) && Numbers.parse(row.cell(0)).isEmpty())
        ? 0.45
        : 0;
  }

  private static boolean isPlace(Row row) {
    return row.size() <= 4
        && Numbers.parse(row.cell(1)).isPresent()
        && Numbers.parse(row.cell(2)).isPresent();
  }

  private static Optional<Columns> header(Source source) {
    return source
        .table()
        .header(VOCABULARY, 2)
        .filter(
            columns ->
                columns.has(X)
                    || columns.has(Y)
                    || columns.has(LATITUDE)
                    || columns.has(LONGITUDE));
  }

  @Override
  public List<StationTable> read(Source source) {
    StationTable table = SurveyFactory.eINSTANCE.createStationTable();
    table.setName(source.title());
    Optional<Columns> header = header(source);
    List<Row> rows = header.map(Columns::rows).orElseGet(() -> source.table().numericRows());
    String system = statedSystem(source, rows.get(0).line());
    Optional<Quantity> nameColumn = header.map(columns -> nameColumn(source, columns));
    double metres = header.isPresent() ? 1 : source.table().assumedFactor(X);
    Set<String> names = new HashSet<>();
    for (Row row : rows) {
      Station station =
          header.isPresent()
              ? station(header.get(), nameColumn.orElseThrow(), row)
              : station(row, metres);
      if (station.getName().isEmpty() || !names.add(station.getName())) {
        throw row.error(
            (station.getName().isEmpty()
                    ? "the station has no name"
                    : "'" + station.getName() + "' is listed twice")
                + ". Give each station a name of its own.");
      }
      String own = header.map(columns -> system(columns, row)).orElse(system);
      if (own != null && !own.equals(system) && names.size() > 1) {
        throw row.error(
            "its coordinate system is not that of the rows above. Use one for all stations, or latitude and longitude.");
      }
      system = own;
      if (GEOGRAPHIC.equals(system)
          && (Math.abs(station.getYM()) > 90 || Math.abs(station.getXM()) > 360)) {
        throw row.error(
            "these are not a latitude and a longitude. Give decimal degrees, and check the order of the columns.");
      }
      table.getStations().add(station);
    }
    table.setCoordinateSystem(system);
    boolean unitless =
        header
            .map(columns -> !isGeographic(columns) && columns.unit(X).isEmpty())
            .orElseGet(() -> source.table().assumedUnit(X).isEmpty());
    StationChecks.check(source, table, rows, unitless, GEOGRAPHIC.equals(system));
    if (GEOGRAPHIC.equals(system)) {
      Projection.toUtm(source, table);
    }
    source.table().lines().stream()
        .filter(
            row ->
                row.isComment()
                    && row.size() == rows.get(0).size()
                    && row.cell(0).matches("\\d+")
                    && isPlace(row))
        .findFirst()
        .ifPresent(
            row ->
                source.warn(
                    "line "
                        + row.line()
                        + " is a comment. If it is a station, take the # off its name."));
    header.ifPresent(Columns::warnOfUnknown);
    return List.of(table);
  }

  private static Quantity nameColumn(Source source, Columns columns) {
    List<Quantity> present = NAMES.stream().filter(columns::has).toList();
    if (present.isEmpty()) {
      throw source.ambiguity(
          columns.header().line(),
          "no column is headed name or station. Add one, or rename it.",
          ReadOption.COLUMNS,
          "name:x_m:y_m");
    } else if (present.size() > 1) {
      source.warn(
          "the stations were named by the column "
              + present.get(0).name()
              + ", and not by "
              + present.get(1).name()
              + ".");
    }
    return present.get(0);
  }

  private static Station station(Row row, double metres) {
    if (row.size() < 3 || row.size() > 4) {
      throw row.error(
          "a name, x, y and perhaps an elevation are needed. Give those, or a header such as name,x_m,y_m.");
    }
    Station station = SurveyFactory.eINSTANCE.createStation();
    station.setName(row.cell(0));
    station.setXM(row.number(1, metres));
    station.setYM(row.number(2, metres));
    if (row.size() == 4) {
      station.setElevationM(row.number(3, metres));
    }
    return station;
  }

  private static boolean isGeographic(Columns columns) {
    return columns.has(LATITUDE) && columns.has(LONGITUDE) || !columns.has(X) && !columns.has(Y);
  }

  private static Station station(Columns columns, Quantity name, Row row) {
    Station station = SurveyFactory.eINSTANCE.createStation();
    station.setName(columns.text(row, name));
    station.setXM(
        isGeographic(columns)
            ? Angles.degrees(columns, row, LONGITUDE, "E", "WO")
            : columns.number(row, X));
    station.setYM(
        isGeographic(columns)
            ? Angles.degrees(columns, row, LATITUDE, "N", "S")
            : columns.number(row, Y));
    if (!columns.text(row, ELEVATION).isEmpty()) {
      station.setElevationM(columns.number(row, ELEVATION));
    }
    if (!columns.text(row, AZIMUTH).isEmpty()) {
      station.setAzimuthDeg(columns.number(row, AZIMUTH));
    }
    return station;
  }

  /** The system that a row names; null if it names none. */
  private static String system(Columns columns, Row row) {
    if (isGeographic(columns)) {
      return GEOGRAPHIC;
    }
    String code = columns.text(row, EPSG).replaceFirst("(?i)^EPSG\\W*", "");
    if (!code.isEmpty()) {
      if (!code.matches("\\d{4,6}")) {
        throw row.error("'" + code + "' is not an EPSG code. Give one such as 32614.");
      }
      return "EPSG:" + code;
    }
    return columns.text(row, ZONE).isEmpty() ? null : zone(columns.text(row, ZONE), row);
  }

  /** The system that a line above the data names; null if none does. */
  private static String statedSystem(Source source, int firstDataLine) {
    for (Row row : source.table().lines()) {
      Matcher epsg = STATED_EPSG.matcher(row.text());
      Matcher zone = STATED_ZONE.matcher(row.text());
      if (row.line() >= firstDataLine) {
        break;
      } else if (epsg.find()) {
        return "EPSG:" + epsg.group(1);
      } else if (zone.find()) {
        return zone(zone.group(1), row);
      }
    }
    return null;
  }

  /** S is the southern hemisphere, as in EPSG's names; other letters are latitude bands. */
  private static String zone(String text, Row row) {
    Matcher zone = ZONE_TEXT.matcher(text.strip().toUpperCase(Locale.ROOT));
    int number = zone.matches() ? Integer.parseInt(zone.group(1)) : 0;
    if (number < 1 || number > 60) {
      throw row.error(
          "'"
              + text.strip()
              + "' is not a UTM zone with its hemisphere. Give one such as 14N or 60S.");
    }
    char letter = zone.group(2).charAt(0);
    return Projection.utm(number, letter == 'S' || letter < 'N');
  }
}
