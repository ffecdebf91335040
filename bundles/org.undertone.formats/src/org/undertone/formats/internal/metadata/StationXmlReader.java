package org.undertone.formats.internal.metadata;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.undertone.core.Numbers;
import org.undertone.core.io.Source;
import org.undertone.core.io.SurveyReader;
import org.undertone.formats.internal.SafeXml;
import org.undertone.model.survey.ChannelResponse;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Responses;
import org.undertone.model.survey.Station;
import org.undertone.model.survey.StationTable;
import org.undertone.model.survey.SurveyFactory;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** FDSN StationXML: the channels' analogue responses, and where the stations stood. */
public final class StationXmlReader implements SurveyReader {
  private static final Pattern ROOT = Pattern.compile("<(\\w+:)?FDSNStationXML\\b");

  @Override
  public double confidence(Source source) {
    return ROOT.matcher(source.headText()).find() ? 1 : 0;
  }

  @Override
  public List<Item> read(Source source) {
    Responses responses = SurveyFactory.eINSTANCE.createResponses();
    Map<String, Station> stations = new LinkedHashMap<>();
    List<String> unusable = new ArrayList<>();
    for (Element network : children(parse(source), "Network")) {
      for (Element site : children(network, "Station")) {
        String name = network.getAttribute("code") + "." + site.getAttribute("code");
        Station station = station(source, name, site);
        Station earlier = stations.put(name, station);
        if (earlier != null && !place(earlier).equals(place(station))) {
          source.warn(name + " has epochs at different places or azimuths; the last is used.");
        }
        for (Element channel : children(site, "Channel")) {
          String id =
              String.join(
                  ".",
                  name,
                  channel.getAttribute("locationCode").strip().replace("--", ""),
                  channel.getAttribute("code"));
          Optional<ChannelResponse> found =
              children(channel, "Response").stream()
                  .findFirst()
                  .flatMap(each -> response(source, id, each));
          if (found.isPresent()) {
            found.get().setChannel(id);
            found
                .get()
                .setValidFrom(PolesAndZeros.instant(channel.getAttribute("startDate"), source));
            found.get().setValidTo(PolesAndZeros.instant(channel.getAttribute("endDate"), source));
            responses.getChannels().add(found.get());
          } else {
            unusable.add(id);
          }
        }
      }
    }
    if (stations.isEmpty()) {
      throw source.error("it lists no station. Export it again at the level of responses.");
    }
    if (source.isWantedAs(Responses.class) && responses.getChannels().isEmpty()) {
      throw source.error(
          "it has no response to ground motion. Export it again at the level of responses.");
    }
    if (!unusable.isEmpty() && !source.isWantedAs(StationTable.class)) {
      source.warn(
          "channels with no response to ground motion were left out ("
              + unusable.size()
              + ", such as "
              + unusable.get(0)
              + ").");
    }
    List<Item> items = new ArrayList<>();
    if (!responses.getChannels().isEmpty()) {
      responses.setName(source.title() + " responses");
      items.add(responses);
    }
    if (!source.isWantedAs(Responses.class)) {
      StationTable table = SurveyFactory.eINSTANCE.createStationTable();
      table.setName(source.title());
      table.getStations().addAll(stations.values());
      Projection.toUtm(source, table);
      items.add(table);
    }
    return items;
  }

  private static List<Double> place(Station station) {
    return Arrays.asList(station.getXM(), station.getYM(), station.getAzimuthDeg());
  }

  private static Station station(Source source, String name, Element site) {
    Station station = SurveyFactory.eINSTANCE.createStation();
    station.setName(name);
    station.setXM(number(source, name, site, "Longitude"));
    station.setYM(number(source, name, site, "Latitude"));
    if (Math.abs(station.getYM()) > 90) {
      throw source.error(name + " has a latitude beyond 90 degrees. Correct it.");
    }
    Numbers.parse(text(site, "Elevation")).ifPresent(station::setElevationM);
    for (Element channel : children(site, "Channel")) {
      if (channel.getAttribute("code").matches(".[HLNP][N1]")) {
        Numbers.parse(text(channel, "Azimuth")).ifPresent(station::setAzimuthDeg);
      }
    }
    return station;
  }

  /** The Laplace stages, scaled to the overall sensitivity; digital stages are taken as flat. */
  private static Optional<ChannelResponse> response(Source source, String id, Element response) {
    var roots = new PolesAndZeros();
    String unit = text(response, "InstrumentSensitivity", "InputUnits", "Name");
    double product = 1;
    double sign = 1;
    boolean analogue = false;
    for (Element stage : children(response, "Stage")) {
      product *= Numbers.parse(text(stage, "StageGain", "Value")).orElse(1);
      for (Element filter : children(stage, "PolesZeros")) {
        String type = text(filter, "PzTransferFunctionType").toUpperCase(Locale.ROOT);
        if (type.startsWith("LAPLACE")) {
          analogue = true;
          unit = unit.isEmpty() ? text(filter, "InputUnits", "Name") : unit;
          double toRadians = type.contains("HERTZ") ? 2 * Math.PI : 1;
          double factor = Numbers.parse(text(filter, "NormalizationFactor")).orElse(1);
          sign *= factor < 0 ? -1 : 1;
          product *=
              factor
                  * Math.pow(
                      toRadians, children(filter, "Pole").size() - children(filter, "Zero").size());
          for (String kind : List.of("Zero", "Pole")) {
            for (Element root : children(filter, kind)) {
              roots.add(
                  "Pole".equals(kind),
                  toRadians * number(source, id, root, "Real"),
                  toRadians * number(source, id, root, "Imaginary"));
            }
          }
        }
      }
    }
    OptionalDouble sensitivity = Numbers.parse(text(response, "InstrumentSensitivity", "Value"));
    double size =
        roots.size(Numbers.parse(text(response, "InstrumentSensitivity", "Frequency")).orElse(0));
    double scaled = sign * sensitivity.orElse(0) / size;
    double gain = Double.isFinite(scaled) && scaled != 0 ? scaled : analogue ? product : 0;
    Optional<ChannelResponse> result =
        Double.isFinite(gain) && gain != 0 ? roots.toVelocity(gain, unit) : Optional.empty();
    if (result.isPresent() && !analogue && !source.isWantedAs(StationTable.class)) {
      source.warn(id + " has a sensitivity but no poles and zeros, so it is taken as flat.");
    }
    return result;
  }

  private static Element parse(Source source) {
    if (source.path().toFile().length() > SafeXml.MOST_MEGABYTES << 20) {
      throw source.error(
          "StationXML may take up to "
              + SafeXml.MOST_MEGABYTES
              + " MB. Export only the survey's stations.");
    }
    try {
      return SafeXml.parse(Files.readAllBytes(source.path()));
    } catch (SAXParseException e) {
      throw source.error(
          e.getLineNumber(),
          "the XML cannot be read ("
              + e.getMessage()
              + "). Export it again, whole and with no DOCTYPE.");
    } catch (SAXException | IOException e) {
      throw source.error("the XML cannot be read (" + e.getMessage() + "). Export it again.");
    }
  }

  private static List<Element> children(Element parent, String name) {
    List<Element> found = new ArrayList<>();
    for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element element && name.equals(element.getLocalName())) {
        found.add(element);
      }
    }
    return found;
  }

  /** The text at the end of a path of names; empty if there is none. */
  private static String text(Element parent, String... path) {
    Element element = parent;
    for (String name : path) {
      List<Element> found = children(element, name);
      if (found.isEmpty()) {
        return "";
      }
      element = found.get(0);
    }
    return element.getTextContent().strip();
  }

  private static double number(Source source, String owner, Element parent, String name) {
    return Numbers.parse(text(parent, name))
        .orElseThrow(
            () ->
                source.error(
                    owner
                        + " has no number for "
                        + name
                        + " in "
                        + parent.getLocalName()
                        + ". Add one."));
  }
}
