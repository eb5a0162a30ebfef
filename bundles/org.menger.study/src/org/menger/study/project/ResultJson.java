package org.menger.study.project;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.menger.api.Axis;
import org.menger.api.Calibration;
import org.menger.api.Finding;
import org.menger.api.FindingKind;
import org.menger.api.Motion;
import org.menger.api.Quantity;
import org.menger.api.Severity;
import org.menger.api.internal.result.Covariances;
import org.menger.api.internal.result.FittedCalibration;
import org.menger.api.internal.result.FittedMotion;
import org.menger.api.internal.result.RivalShift;
import org.menger.api.internal.result.SolveLog;
import org.menger.api.internal.result.Verdict;
import org.menger.core.Message;
import org.menger.core.Method;
import org.menger.core.NoiseModel;
import org.menger.core.Phase;
import org.menger.core.Remedy;
import org.menger.core.Setting;
import org.menger.core.StopReason;
import org.menger.study.json.Json;
import org.menger.text.TextFormat;

/** The verdict, the log and the findings of a run in a project file. */
record ResultJson(Attachments attachments) {
  Json write(Verdict verdict) {
    return Json.object()
        .with("noiseModel", verdict.noiseModel())
        .with("noiseSize", verdict.noiseSize())
        .with("components", attachments.add(verdict.components()))
        .with("ambiguous", attachments.add(verdict.ambiguous().stream().toArray()))
        .withAll("rivals", verdict.rivals(), this::write)
        .with("calibration", write(verdict.calibration()))
        .with("motion", verdict.motion().map(this::write))
        .with("undecided", verdict.undecided())
        .with("standardized", attachments.add(verdict.standardized()))
        .with("outliers", attachments.add(verdict.outliers().stream().toArray()))
        .with("suspects", attachments.add(verdict.suspects()))
        .with("covariances", verdict.covariances().map(this::write));
  }

  private Json write(Covariances covariances) {
    return Json.object().with("blocks", attachments.add(covariances.blocks()));
  }

  private Json write(RivalShift rival) {
    return Json.object()
        .with("points", attachments.add(rival.points()))
        .with("shifts", attachments.add(rival.shifts()))
        .with("odds", rival.odds());
  }

  Verdict verdict(Json json, int dimension) {
    return new Verdict(
        json.constant("noiseModel", NoiseModel.class),
        json.optionalNumber("noiseSize"),
        attachments.ints(json, "components"),
        bits(json, "ambiguous"),
        json.allOrNone("rivals", this::rival),
        json.integer("undecided"),
        attachments.doubles(json, "standardized"),
        bits(json, "outliers"),
        attachments.ints(json, "suspects"),
        json.optional("covariances")
            .map(known -> new Covariances(dimension, attachments.doubles(known, "blocks"))),
        json.optional("calibration").map(this::calibration).orElse(FittedCalibration.NONE),
        json.optional("motion").map(own -> motion(own, dimension)));
  }

  private Json write(FittedMotion motion) {
    return Json.of(motion.errors())
        .with("velocities", attachments.add(motion.velocities()))
        .with("acceleration", motion.acceleration())
        .with("vertical", motion.verticalAcceleration());
  }

  private static Motion.Width width(Json json) {
    return new Motion.Width(json.number("size"), json.number("growth"));
  }

  private FittedMotion motion(Json json, int dimension) {
    return new FittedMotion(
        dimension,
        attachments.doubles(json, "velocities"),
        json.number("acceleration"),
        json.number("vertical"),
        new Motion.Errors(
            width(json.child("open")),
            width(json.child("blocked")),
            json.number("blockedShare"),
            json.number("length"),
            json.number("correlation")));
  }

  private Json write(FittedCalibration calibration) {
    return Json.object()
        .with("offset", calibration.offset())
        .with("scale", calibration.scale())
        .withAll(
            "devices",
            calibration.deviceOffsets().entrySet(),
            device -> Json.of(device.getValue()).with("name", device.getKey()))
        .with("spread", calibration.deviceSpread())
        .with("lengths", attachments.add(calibration.lengths()))
        .with("pointOffsets", attachments.add(calibration.pointOffsets()))
        .with("exponent", calibration.pathLossExponent())
        .with("reference", calibration.referenceStrength());
  }

  private FittedCalibration calibration(Json json) {
    Map<String, Calibration.Parameter> devices = new TreeMap<>();
    json.objects("devices")
        .forEach(device -> devices.put(device.string("name"), parameter(device)));
    return new FittedCalibration(
        json.optional("offset").map(ResultJson::parameter),
        json.optional("scale").map(ResultJson::parameter),
        Collections.unmodifiableMap(devices),
        json.optionalNumber("spread"),
        attachments.doubles(json, "pointOffsets"),
        json.optional("exponent").map(ResultJson::parameter),
        json.optional("reference").map(ResultJson::parameter),
        json.has("lengths") ? attachments.doubles(json, "lengths") : new double[0]);
  }

  private static Calibration.Parameter parameter(Json json) {
    return new Calibration.Parameter(json.number("value"), json.number("error"));
  }

  private RivalShift rival(Json json) {
    return new RivalShift(
        attachments.ints(json, "points"), attachments.doubles(json, "shifts"), json.number("odds"));
  }

  private BitSet bits(Json json, String name) {
    BitSet bits = new BitSet();
    Arrays.stream(attachments.ints(json, name)).forEach(bits::set);
    return bits;
  }

  Json write(SolveLog log) {
    return Json.object()
        .with("method", log.method())
        .with("stopReason", log.stopReason())
        .with("lowerBounds", attachments.add(log.lowerBounds()))
        .with("axes", log.axes())
        .with("linearAlgebra", log.linearAlgebra())
        .withEntries("times", log.times(), "phase", "nanoseconds", Duration::toNanos);
  }

  /** Format 1 has one lower bound for all parts together. */
  SolveLog log(Json json) {
    return new SolveLog(
        json.constant("method", Method.class),
        json.constant("stopReason", StopReason.class),
        json.has("lowerBounds")
            ? attachments.doubles(json, "lowerBounds")
            : json.optionalNumber("lowerBound").stream().toArray(),
        json.allOrNone("axes", axis -> new Axis(axis.number("eigenvalue"), axis.number("share"))),
        json.string("linearAlgebra"),
        json.entries(
            "times", "phase", Phase.class, time -> Duration.ofNanos(time.whole("nanoseconds"))),
        0);
  }

  Json write(Finding finding) {
    return Json.of(finding.message())
        .with("kind", finding.kind())
        .with("severity", finding.severity())
        .with("points", attachments.addLabels(finding.points()))
        .withEntries("figures", finding.figures(), "quantity", "value", value -> value);
  }

  /**
   * Returns a run's findings. Format 1 has only their sentences, as warnings and notes.
   *
   * @param implied gives the buttons of a finding from before format 4
   */
  List<Finding> findings(Json run, Function<Finding, List<List<Setting>>> implied) {
    if (run.has("findings")) {
      return run.all("findings", json -> finding(json, implied));
    }
    List<Finding> findings = new ArrayList<>();
    for (Severity severity : List.of(Severity.WARNING, Severity.NOTE)) {
      for (String text : run.child("account").strings(TextFormat.name(severity) + "s")) {
        findings.add(Finding.of(FindingKind.OTHER, severity, text));
      }
    }
    return findings;
  }

  private Finding finding(Json json, Function<Finding, List<List<Setting>>> implied) {
    Message message = MessageJson.read(json);
    FindingKind kind = json.constant("kind", FindingKind.class);
    Finding finding =
        Finding.of(kind, json.constant("severity", Severity.class), message.statement())
            .about(attachments.labels(json, "points"));
    for (Json figure : json.objects("figures")) {
      finding = finding.with(figure.constant("quantity", Quantity.class), figure.number("value"));
    }
    List<Remedy> remedies = new ArrayList<>(message.remedies());
    if (!json.has("remedies")) {
      implied.apply(finding).forEach(settings -> remedies.add(new Remedy("", settings)));
    }
    return finding.withRemedies(remedies.toArray(Remedy[]::new));
  }
}
