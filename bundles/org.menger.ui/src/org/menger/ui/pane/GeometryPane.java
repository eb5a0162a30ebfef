package org.menger.ui.pane;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.services.IServiceLocator;
import org.menger.study.figure.Picture;
import org.menger.study.job.Once;
import org.menger.study.job.Outcome;
import org.menger.study.job.Watcher;
import org.menger.study.molecule.Portrait;
import org.menger.study.project.Ledger;
import org.menger.study.scene.Look;
import org.menger.study.scene.Offer;
import org.menger.study.scene.PlanPixels;
import org.menger.study.scene.Scene;
import org.menger.study.scene.Subject;
import org.menger.study.scene.Trails;
import org.menger.study.site.FloorPlan;
import org.menger.study.solve.SolveJob;
import org.menger.study.source.Dataset;
import org.menger.ui.Messages;
import org.menger.ui.Preferences;
import org.menger.ui.canvas.GeometryCanvas;
import org.menger.ui.canvas.MapTool;
import org.menger.ui.canvas.Plans;
import org.menger.ui.model.Change;
import org.menger.ui.model.Document;
import org.menger.ui.model.Latest;
import org.menger.ui.model.Live;

/** The canvas, with the choices of what it shows and the news above it. */
public final class GeometryPane {
  private final Document document;
  private final Composite pane;
  private final ChoiceBar bar;
  private final GeometryCanvas canvas;

  private final Latest building = new Latest(Messages.get("GeometryPane.drawing"));
  private Look look;
  private Offer offer;
  private List<Object> drawn = List.of();

  /** The live fixes that stand in place of the run, while its file is followed. */
  private Optional<Trails> trails = Optional.empty();

  /** The last plan that was decoded. */
  private Map.Entry<FloorPlan, PlanPixels> decoded;

  /** The molecules of the runs, each of which is worked out once. */
  private Map<Outcome, Optional<Supplier<Portrait>>> molecules = new IdentityHashMap<>();

  /** Creates the pane, whose buttons run commands through some services. */
  public GeometryPane(
      Composite parent, Document document, IServiceLocator services, Viewpoint first) {
    look = first.look();
    offer = new Offer(look);
    this.document = document;
    pane = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(pane);
    bar = new ChoiceBar(pane, this::change, services);
    canvas = new GeometryCanvas(pane, document::select);
    ContextMenu.add(canvas, document, bar, this::change);
    canvas.beginAt(first.pose());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    new TimeSlider(pane, document, this::showTrails).follow();
    building.endingWith(canvas);
    canvas.addListener(SWT.KeyDown, this::key);
    document.listen(canvas, this::changed);
    Preferences.follow(canvas, () -> change(UnaryOperator.identity()));
    canvas.showText(Messages.get("GeometryPane.reading"));
    showChoices();
  }

  /** Returns the canvas. */
  public GeometryCanvas canvas() {
    return canvas;
  }

  /** Returns the user's choices and the camera's place. */
  public Viewpoint viewpoint() {
    return new Viewpoint(look, canvas.pose());
  }

  /** Returns the layers of the scene, and whether each is shown. */
  public Map<Look.Layer, Boolean> layers() {
    return offer.layers();
  }

  /**
   * Returns what makes the picture as it is now, with some layers changed, if there is one. That
   * may run in a job.
   */
  public Optional<Function<Map<Look.Layer, Boolean>, Picture>> picture() {
    Function<Scene, Picture> viewer = canvas.viewer();
    Look now = look;
    Optional<Trails> followed = trails;
    return canvas
        .scene()
        .map(
            shown -> {
              Subject subject = subject();
              return layers -> {
                Look own = now;
                for (Map.Entry<Look.Layer, Boolean> layer : layers.entrySet()) {
                  own = own.with(layer.getKey(), layer.getValue());
                }
                return viewer.apply(scene(subject, offer(own, true), followed).orElse(shown));
              };
            });
  }

  private static Offer offer(Look look, boolean exported) {
    return new Offer(
        look,
        Preferences.violation(),
        Preferences.store().getBoolean(Preferences.CARTOON),
        exported);
  }

  private static Optional<Scene> scene(Subject subject, Offer offer, Optional<Trails> followed) {
    return followed.isPresent() ? subject.scene(offer, followed.get()) : subject.scene(offer);
  }

  /** Takes what the document holds now. */
  private Subject subject() {
    Map<Outcome, Optional<Supplier<Portrait>>> before = molecules;
    molecules = new IdentityHashMap<>();
    Map<String, Supplier<Portrait>> others = new LinkedHashMap<>();
    for (Ledger.Entry<Outcome> entry : document.runs().ledger().entries()) {
      Outcome run = entry.value();
      String name =
          Messages.get("GeometryPane.run", entry.number())
              + (entry.name().isEmpty() ? "" : " (" + entry.name() + ")");
      molecules.put(run, before.containsKey(run) ? before.get(run) : run.molecule().map(Once::new));
      if (entry.number() != document.shownNumber()) {
        molecules.get(run).ifPresent(molecule -> others.put(name, molecule));
      }
    }
    return new Subject(
        document.live().map(Live::glimpse).orElse(Watcher.Glimpse.NONE),
        document.shown(),
        document.job(SolveJob.class),
        document.dataset(),
        document.annotations(),
        document.molecule(),
        others,
        this::decode);
  }

  /** Begins to place and drag anchors, or ends that. */
  public void togglePlacing() {
    use(isPlacing() ? Optional.empty() : Optional.of(new AnchorTool(pane.getShell(), document)));
  }

  private boolean isPlacing() {
    return canvas.tool().orElse(null) instanceof AnchorTool;
  }

  /** Begins to scale the floor plan. */
  public void scalePlan() {
    look = look.with(Look.Layer.PLAN, true);
    Runnable done =
        () -> {
          use(Optional.empty());
          canvas.fit();
        };
    use(Optional.of(new ScaleTool(pane.getShell(), document, done)));
  }

  /** Lets the colours follow the data again, which prefers the columns of a table. */
  public void resetColouring() {
    change(old -> old.withColouring(Optional.empty()));
  }

  private void use(Optional<MapTool> tool) {
    canvas.use(tool);
    canvas.setFocus();
    change(old -> tool.isPresent() ? old.with(Look.Layer.FROM_ABOVE, true) : old);
    showNews();
  }

  private void key(Event event) {
    if (event.keyCode == SWT.ESC) {
      use(Optional.empty());
    } else if (event.keyCode == SWT.PAGE_DOWN || event.keyCode == SWT.PAGE_UP) {
      bar.step(event.keyCode == SWT.PAGE_DOWN ? 1 : -1);
    }
  }

  private void change(UnaryOperator<Look> edit) {
    look = edit.apply(look);
    drawn = List.of();
    rebuild();
  }

  private void showTrails(Optional<Trails> latest) {
    trails = latest;
    change(UnaryOperator.identity());
  }

  private void changed(Change change) {
    if (change == Change.SELECTION) {
      canvas.select(document.selection());
    } else if (change != Change.COMMIT) {
      rebuild();
    }
    showNews();
  }

  /** Returns whether the data's file is being followed as it grows. */
  public boolean isFollowing() {
    return trails.isPresent();
  }

  private void showNews() {
    boolean stale = document.live().isEmpty() && document.isOutOfDate();
    Optional<FloorPlan> plan = canvas.floor().flatMap(floor -> floor.annotations().plan());
    String outOfDate = stale ? Messages.about(document.job().kind(), "stale") : "";
    canvas.setBanner(plan.isPresent() && !plan.get().scaled() ? words("floorPlanHas") : outOfDate);
    String hint = canvas.isSpatial() ? words("dragRotateShift") : words("dragMoveScroll");
    String news =
        document.message().isEmpty() && canvas.scene().isPresent() ? hint : document.message();
    bar.say(
        document.live().map(Live::status).or(() -> canvas.tool().map(MapTool::hint)).orElse(news));
  }

  /** Builds the scene in a job, unless nothing that it is made from has changed. */
  private void rebuild() {
    if (!document.isOpen()) {
      canvas.showText(waiting());
      return;
    }
    Subject subject = subject();
    Watcher.Glimpse live = subject.live();
    List<Object> sources = new ArrayList<>(List.of(live.shape(), live.conformers()));
    if (live.shape().isEmpty() && live.conformers().isEmpty()) {
      Collections.addAll(
          sources, document.shownNumber(), subject.annotations(), subject.others().keySet());
      if (document.isMeasured() || document.shown().isEmpty()) {
        sources.add(subject.loaded().map(Dataset::problem));
        sources.add(subject.setup().map(job -> List.of(job.anchors(), job.options())));
      }
    }
    if (!sources.equals(drawn)) {
      drawn = sources;
      Offer next = offer(look, false);
      Consumer<Optional<Scene>> done =
          scene -> show(scene, live.shape().isPresent() ? offer : next);
      Optional<Trails> followed = trails;
      building.request(() -> scene(subject, next, followed), done, canvas::showText);
    } else if (canvas.scene().isEmpty()) {
      canvas.showText(waiting());
    }
  }

  private void show(Optional<Scene> scene, Offer offered) {
    offer = offered;
    scene.ifPresentOrElse(canvas::show, () -> canvas.showText(waiting()));
    showChoices();
    showNews();
  }

  private void showChoices() {
    bar.show(offer, canvas.floor().isPresent(), isPlacing());
    pane.layout();
  }

  private String waiting() {
    if (document.isTyped() && document.input().isEmpty()) {
      return "";
    } else if (!document.failure().isEmpty()) {
      return words("thereNothingDraw");
    } else if (document.input().isEmpty()) {
      return words("reading");
    }
    String next =
        document.isBusy() ? words("working") : Messages.about(document.job().kind(), "press");
    return document.input().orElseThrow().counts() + "\n\n" + next;
  }

  private synchronized PlanPixels decode(FloorPlan plan) {
    if (decoded == null || !decoded.getKey().hasImageOf(plan)) {
      decoded = Map.entry(plan, Plans.decode(plan));
    }
    return decoded.getValue();
  }

  private static String words(String key) {
    return Messages.get("GeometryPane." + key);
  }
}
