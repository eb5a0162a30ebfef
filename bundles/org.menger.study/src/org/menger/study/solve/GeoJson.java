package org.menger.study.solve;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.Set;
import java.util.function.IntPredicate;
import org.menger.api.Result;
import org.menger.core.Coordinates;
import org.menger.io.site.DeviceLabels;

/**
 * The answer as GeoJSON (RFC 7946): one feature for each point, with the longitude first. A point
 * that is tied to no anchor has no geometry (section 3.2).
 */
final class GeoJson {
  private GeoJson() {}

  static void write(SolveOutcome outcome, Writer out) throws IOException {
    writeCollection(outcome, new JsonWriter(out));
    out.append('\n');
  }

  private static void writeCollection(SolveOutcome outcome, JsonWriter json) throws IOException {
    Result result = outcome.result();
    Coordinates points = outcome.dataset().map().orElseThrow().places(result.coordinates());
    IntPredicate located = outcome.dataset().located(result);
    DeviceLabels devices = new DeviceLabels(result.problem());
    Set<String> anchors = Set.copyOf(outcome.dataset().anchorLabels());
    Set<String> ambiguous = Set.copyOf(result.ambiguous());
    json.beginObject().name("type").value("FeatureCollection").name("features").beginArray();
    for (int point = 0; point < points.size(); point++) {

      json.beginObject().name("type").value("Feature");
      json.name("geometry");
      if (located.test(point)) {
        writePlace(points, point, json);
      } else {
        json.nullValue();
      }
      json.name("properties").beginObject().name("id").value(devices.name(point));
      if (!result.problem().tracks().isEmpty()) {
        json.name("time").value(devices.moves(point) ? devices.time(point) : null);
      }
      json.name("anchor").value(anchors.contains(points.labels().get(point)));
      json.name("ambiguous").value(ambiguous.contains(points.labels().get(point)));
      json.name("component").value(result.component(point) + 1L);
      if (result.errorBars().isPresent()) {
        double sigma = result.errorBars().get().sigma(point);
        json.name("sigma").value(Double.isFinite(sigma) ? Double.valueOf(sigma) : null);
      }
      json.endObject().endObject();
    }
    json.endArray().endObject().flush();
  }

  private static void writePlace(Coordinates places, int point, JsonWriter json)
      throws IOException {
    json.beginObject().name("type").value("Point").name("coordinates").beginArray();
    json.value(places.get(point, 1)).value(places.get(point, 0));
    if (places.dimension() > 2) {
      json.value(places.get(point, 2));
    }
    json.endArray().endObject();
  }
}
