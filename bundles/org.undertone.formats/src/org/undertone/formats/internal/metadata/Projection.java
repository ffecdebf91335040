package org.undertone.formats.internal.metadata;

import java.util.List;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.locationtech.proj4j.proj.ExtendedTransverseMercatorProjection;
import org.undertone.core.io.Source;
import org.undertone.model.survey.Station;
import org.undertone.model.survey.StationTable;

/** Puts stations with WGS 84 latitudes and longitudes on a UTM grid. */
final class Projection {
  private Projection() {}

  static String utm(int zone, boolean south) {
    return "EPSG:" + ((south ? 32700 : 32600) + zone);
  }

  /** Projects stations whose x and y are longitude and latitude to the zone of their centre. */
  static void toUtm(Source source, StationTable table) {
    List<Station> stations = table.getStations();
    double east =
        stations.stream().mapToDouble(each -> Math.sin(Math.toRadians(each.getXM()))).sum();
    double prime =
        stations.stream().mapToDouble(each -> Math.cos(Math.toRadians(each.getXM()))).sum();
    int zone = Math.min(60, (int) ((Math.toDegrees(Math.atan2(east, prime)) + 180) / 6) + 1);
    boolean south = stations.stream().mapToDouble(Station::getYM).sum() < 0;
    var projection = new ExtendedTransverseMercatorProjection();
    projection.setEllipsoid(Ellipsoid.WGS84);
    projection.setScaleFactor(0.9996);
    projection.setFalseEasting(500_000);
    projection.setFalseNorthing(south ? 10_000_000 : 0);
    projection.initialize();
    double farthestDeg = 0;
    for (Station station : stations) {
      double fromMeridianDeg = Math.IEEEremainder(station.getXM() - (6 * zone - 183), 360);
      farthestDeg = Math.max(farthestDeg, Math.abs(fromMeridianDeg));
      ProjCoordinate place =
          projection.project(
              new ProjCoordinate(fromMeridianDeg, station.getYM()), new ProjCoordinate());
      if (!Double.isFinite(place.x + place.y) || farthestDeg > 60) {
        throw source.error(
            "its stations are too far apart for one map. Check their signs, or give those of one survey.");
      }
      station.setXM(place.x);
      station.setYM(place.y);
    }
    if (farthestDeg > 6) {
      source.warn("stations lie far outside UTM zone " + zone + ", so distances are distorted.");
    }
    table.setCoordinateSystem(utm(zone, south));
  }
}
