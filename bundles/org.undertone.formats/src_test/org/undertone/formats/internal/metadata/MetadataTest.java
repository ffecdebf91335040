package org.undertone.formats.internal.metadata;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.undertone.core.InputException;
import org.undertone.core.Items;
import org.undertone.core.io.Source;
import org.undertone.core.io.SurveyReader;
import org.undertone.model.survey.ChannelResponse;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Responses;
import org.undertone.model.survey.Station;
import org.undertone.model.survey.StationTable;

/** Responses and station tables. In the samples a tilde stands for a line end. */
class MetadataTest {
  private static final String XML =
      """
      <FDSNStationXML xmlns="http://www.fdsn.org/xml/station/1"><Network code="XX"><Station code="A">
      <Latitude>0</Latitude><Longitude>-99</Longitude><Elevation>12</Elevation>
      <Channel code="HH1" locationCode="00" startDate="2020-01-01T00:00:00" endDate="2021-01-01T01:00:00+01:00">
      <Azimuth>25</Azimuth><Response><InstrumentSensitivity><Value>1000</Value><Frequency>4</Frequency>
      <InputUnits><Name>UNIT</Name></InputUnits></InstrumentSensitivity>
      <Stage><PolesZeros><PzTransferFunctionType>LAPLACE (HERTZ)</PzTransferFunctionType>
      <Zero><Real>0</Real><Imaginary>0</Imaginary></Zero><Pole><Real>-3</Real><Imaginary>0</Imaginary></Pole>
      </PolesZeros></Stage></Response></Channel></Station></Network></FDSNStationXML>
      """;

  private final List<String> warnings = new ArrayList<>();
  @TempDir Path folder;

  private <T extends Item> T read(String text, Class<T> kind) throws IOException {
    var source =
        new Source(
            Files.writeString(folder.resolve("sample"), text.replace('~', '\n')),
            kind,
            warnings::add);
    SurveyReader surest =
        Stream.of(new StationXmlReader(), new PoleZeroReader(), new StationTableReader())
            .max(Comparator.comparingDouble(reader -> reader.confidence(source)))
            .orElseThrow();
    return Items.ofType(surest.read(source), kind).get(0);
  }

  @Test
  void poleZeroFilesBecomeVelocityResponses() throws IOException {
    String header =
        "* ****~* NETWORK   (KNETWK): XX~* STATION    (KSTNM): A~* LOCATION   (KHOLE): --~* CHANNEL   (KCMPNM): HHZ~* START : 2020-01-01T00:00:00~* INPUT UNIT : M~";
    List<ChannelResponse> responses =
        read(
                header
                    + "ZEROS 3~-1 0~POLES 2~-4.4 4.4~-4.4 -4.4~CONSTANT 2e8~~POLES 1~-1 0~ZEROS 0~CONSTANT 5~",
                Responses.class)
            .getChannels();
    assertEquals("XX.A..HHZ", responses.get(0).getChannel());
    assertEquals("2020-01-01T00:00:00Z", responses.get(0).getValidFrom());
    assertArrayEquals(new double[] {-1, 0, 0, 0}, responses.get(0).getZeros().toArray());
    assertEquals(2e8, responses.get(0).getGain());
    assertNull(responses.get(1).getChannel());
    assertArrayEquals(new double[] {-1, 0, 0, 0}, responses.get(1).getPoles().toArray());
  }

  @ParameterizedTest
  @CsvSource({"M/S, 1, 1250", "m, 0, 1250", "M/S**2, 2, 1250", "nm/s, 1, 1.25e12"})
  void stationXmlIsScaledToItsSensitivity(String unit, int zeros, double gain) throws IOException {
    ChannelResponse response =
        read(XML.replace("UNIT", unit), Responses.class).getChannels().get(0);
    assertEquals("XX.A.00.HH1", response.getChannel());
    assertEquals("2021-01-01T00:00:00Z", response.getValidTo());
    assertEquals(2 * zeros, response.getZeros().size());
    assertArrayEquals(new double[] {-6 * Math.PI, 0}, response.getPoles().toArray(), 1e-12);
    assertEquals(gain, response.getGain(), 1e-12 * gain);
  }

  @Test
  void stationXmlPlacesItsStations() throws IOException {
    StationTable table = read(XML, StationTable.class);
    assertEquals("EPSG:32614", table.getCoordinateSystem());
    assertEquals(500_000, table.getStations().get(0).getXM(), 1e-6);
    assertEquals(25, table.getStations().get(0).getAzimuthDeg());
  }

  @Test
  void stationXmlReadsNoOtherFile() throws IOException {
    Path other = Files.writeString(folder.resolve("other"), "M/S");
    String text =
        "<!DOCTYPE a [<!ENTITY u SYSTEM '" + other.toUri() + "'>]>" + XML.replace("UNIT", "&u;");
    assertTrue(
        assertThrows(InputException.class, () -> read(text, Responses.class))
            .getMessage()
            .contains("DOCTYPE"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "007\t1.5\t-2~B\t3\t4 |",
        "name,x_m,y_m~007,1.5,-2~B,3,4 |",
        "Estación;Norte (m);Este (m);Zona~007;-2;1,5;14Q~B;4;3;14 N | EPSG:32614",
        "% UTM zone 60S~station easting northing~007 1.5 -2~B 3 4 | EPSG:32760",
        "id,x,y,epsg~007,1.5,-2,2193~B,3,4,EPSG:2193 | EPSG:2193"
      })
  void stationTables(String text, String system) throws IOException {
    StationTable table = read(text, StationTable.class);
    Station first = table.getStations().get(0);
    assertEquals(List.of("007", 1.5, -2.0), List.of(first.getName(), first.getXM(), first.getYM()));
    assertEquals(2, table.getStations().size());
    assertEquals(system, table.getCoordinateSystem());
  }

  /** The meridian arc to 45 degrees is 4,984,944.378 m, and a degree there is 78,846.8 m wide. */
  @Test
  void degreesAreProjected() throws IOException {
    StationTable table =
        read("name,lat,lon,elevation_m,azimuth~A,-45,171,7,~B,-45,171.001,,15", StationTable.class);
    List<Station> stations = table.getStations();
    assertEquals("EPSG:32759", table.getCoordinateSystem());
    assertEquals(1e7 - 0.9996 * 4_984_944.378, stations.get(0).getYM(), 0.01);
    assertEquals(500_000 + 0.9996 * 78.8468, stations.get(1).getXM(), 0.01);
    assertEquals(7, stations.get(0).getElevationM());
    assertEquals(15, stations.get(1).getAzimuthDeg());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "A 0 0~A 1 1 | line 2: 'A' is listed twice",
        "x,y,name~#N/A,1,A~2,2,B | line 2",
        "name,lat,lon~A,-99,19 | not a latitude",
        "name,x,y,zone~A,1,2,14 | hemisphere",
        "name,x,y,zone~A,1,2,14N~B,1,2,15N | coordinate system",
        "ZEROS 1~0 0~0 0~CONSTANT 1 | more roots",
        "ZEROS 1000000000 | out of range"
      })
  void mistakesAreNamed(String text, String words) {
    String message =
        assertThrows(InputException.class, () -> read(text, StationTable.class)).getMessage();
    assertTrue(message.contains(words), message);
  }
}
