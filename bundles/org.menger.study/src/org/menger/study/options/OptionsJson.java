package org.menger.study.options;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import org.menger.core.Frame;
import org.menger.core.Options;
import org.menger.core.internal.text.TextFormat;

/** Options as JSON, the same in reports and in project files. */
public final class OptionsJson {
  private OptionsJson() {}

  /** Writes options as an object; what is not set is null. */
  public static void write(Options options, JsonWriter json) throws IOException {
    json.beginObject();
    json.name("dim").value(options.dimension().stream().boxed().findFirst().orElse(null));
    json.name("method")
        .value(TextFormat.name(options.method()))
        .name("refine")
        .value(options.refine());
    json.name("noise")
        .value(TextFormat.name(options.noise()))
        .name("robust")
        .value(options.robust());
    json.name("uncertainty").value(options.uncertainty());
    json.name("radioRange").value(options.radioRange().stream().boxed().findFirst().orElse(null));
    json.name("frame").beginArray();
    for (String label : options.frame().map(Frame::labels).orElse(List.of())) {
      json.value(label);
    }
    json.endArray().name("seed").value(options.seed()).name("threads").value(options.threads());
    json.name("timeLimit")
        .value(options.timeLimit().map(limit -> limit.toNanos() / 1e9).orElse(null));
    json.endObject();
  }
}
