package org.menger.ui.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.menger.study.Outcome;
import org.menger.study.Sweep;
import org.menger.study.project.Project;
import org.menger.study.project.SavedRun;
import org.menger.study.source.Dataset;
import org.menger.study.source.PairName;
import org.menger.study.source.Setup;

/** An open project. It belongs to the display thread; whatever takes time runs in jobs. */
public final class Document {
  private final List<Consumer<Change>> listeners = new ArrayList<>();
  private final Deque<Setup> undoable = new ArrayDeque<>();
  private final Deque<Setup> redoable = new ArrayDeque<>();
  private final Latest loading = new Latest("Reading the data");
  private Optional<Project> project = Optional.empty();
  private Optional<Project> saved = Optional.empty();
  private Optional<Loaded> loaded = Optional.empty();
  private Optional<SavedRun> shown = Optional.empty();
  private Optional<Live> live = Optional.empty();
  private Optional<Job> work = Optional.empty();
  private List<String> selection = List.of();
  private String failure = "";
  private String message = "";
  private boolean closed;

  /** Tells a listener of every change, until its widget is disposed. */
  public void listen(Widget owner, Consumer<Change> listener) {
    listeners.add(listener);
    owner.addListener(SWT.Dispose, event -> listeners.remove(listener));
  }

  /** Reads the project in the background, and solves it afterwards if asked to. */
  public void open(Supplier<Project> reader, boolean thenSolve) {
    loading.request(
        reader,
        read -> {
          project = Optional.of(read);
          saved = project;
          shown = read.runs().stream().reduce((earlier, later) -> later);
          setupChanged();
          fire(Change.RESULT);
          fire(Change.SWEEP);
          if (thenSolve) {
            solve();
          }
        },
        this::fail);
  }

  /** Stops all work, and drops whatever still comes of it. */
  public void close() {
    closed = true;
    stop();
    loading.cancel();
  }

  /** Returns whether the project has been read. Only then has it a set-up. */
  public boolean isOpen() {
    return project.isPresent();
  }

  /** Returns all that would be saved. */
  public Project project() {
    return project.orElseThrow();
  }

  /** Returns the current set-up. */
  public Setup setup() {
    return project().setup();
  }

  /** Returns the data as last loaded. */
  public Optional<Loaded> loaded() {
    return loaded;
  }

  /** Returns the run that the parts show. */
  public Optional<SavedRun> shown() {
    return shown;
  }

  /** Returns the solve in progress. */
  public Optional<Live> live() {
    return live;
  }

  /** Returns the labels of the selected point or of the selected pair's two points, or none. */
  public List<String> selection() {
    return selection;
  }

  /** Returns why the data could not be read or solved; empty if nothing failed. */
  public String failure() {
    return failure;
  }

  /** Returns the latest news for the status line. */
  public String message() {
    return message;
  }

  /** Returns whether a solve or a sweep is running. */
  public boolean isBusy() {
    return work.isPresent();
  }

  /** Returns whether anything differs from what was opened or last saved. */
  public boolean isDirty() {
    return !project.equals(saved);
  }

  /** Returns whether a run's inputs or options are no longer the current ones. */
  public boolean isStale(SavedRun run) {
    return !run.setup().equals(setup());
  }

  /** Returns whether there is an edit to take back. */
  public boolean canUndo() {
    return !undoable.isEmpty();
  }

  /** Returns whether there is an edit to make again. */
  public boolean canRedo() {
    return !redoable.isEmpty();
  }

  /** Takes in any text that is still being typed. */
  public void commit() {
    fire(Change.COMMIT);
  }

  /** Changes the set-up, in a way that can be undone. */
  public void edit(Setup next) {
    if (!next.equals(setup())) {
      undoable.push(setup());
      redoable.clear();
      replace(next);
    }
  }

  /** Switches a measurement on or off. */
  public void use(PairName pair, boolean used) {
    Set<PairName> excluded = new HashSet<>(setup().excluded());
    if (used ? excluded.remove(pair) : excluded.add(pair)) {
      edit(setup().withExcluded(excluded));
    }
  }

  /** Takes the last edit back. */
  public void undo() {
    step(undoable, redoable);
  }

  /** Makes an undone edit again. */
  public void redo() {
    step(redoable, undoable);
  }

  /** Shows a run of the history. */
  public void show(SavedRun run) {
    shown = Optional.of(run);
    fire(Change.RESULT);
  }

  /** Selects a point, a pair or nothing, in all parts. */
  public void select(List<String> labels) {
    if (!labels.equals(selection)) {
      selection = List.copyOf(labels);
      fire(Change.SELECTION);
    }
  }

  /** Puts news in the status line. */
  public void announce(String news) {
    message = news;
    fire(Change.STATUS);
  }

  /** Notes that a state of the project is now on disk. */
  public void markSaved(Project written) {
    saved = Optional.of(written);
    fire(Change.STATUS);
  }

  /** Solves the current set-up, and adds the run to the history. */
  public void solve() {
    commit();
    Setup setup = setup();
    Optional<Loaded> earlier = loaded;
    int number = project().runs().size() + 1;
    live = Optional.of(Live.STARTING);
    begin(
        "Solving",
        monitor -> {
          Dataset dataset = Loaded.of(setup, earlier).edited();
          LiveFeed feed =
              new LiveFeed(
                  dataset,
                  monitor,
                  glimpse -> {
                    live = live.map(old -> glimpse);
                    fire(Change.LIVE);
                  });
          SavedRun run =
              new SavedRun(
                  number, setup, Outcome.solve(dataset, setup.options(), feed), feed.trace());
          return () -> {
            project =
                Optional.of(
                    new Project(
                        setup(),
                        Stream.concat(project().runs().stream(), Stream.of(run)).toList(),
                        project().sweep()));
            shown = Optional.of(run);
          };
        });
  }

  /** Sweeps a variable of the current set-up over the given values. */
  public void sweep(Sweep.Variable variable, double[] values) {
    commit();
    Setup setup = setup();
    begin(
        "Sweeping",
        monitor -> {
          monitor.beginTask("Sweeping", 2 * values.length);
          Sweep.run(
              setup,
              variable,
              values,
              monitor::isCanceled,
              sweep -> {
                monitor.worked(1);
                Background.later(
                    () -> {
                      project =
                          Optional.of(new Project(setup(), project().runs(), Optional.of(sweep)));
                      fire(Change.SWEEP);
                    });
              });
          return () -> {};
        });
  }

  /** Stops the running solve, which keeps its best result so far, or the running sweep. */
  public void stop() {
    work.ifPresent(Job::cancel);
  }

  /** The job gives what is to be done with its result on the display thread. */
  private void begin(String name, Background.Work<Runnable> job) {
    failure = "";
    message = "";
    work =
        Optional.of(
            Background.start(name, job, this::end, sentence -> end(() -> failure = sentence)));
    fire(Change.STATUS);
  }

  private void end(Runnable result) {
    result.run();
    work = Optional.empty();
    live = Optional.empty();
    fire(Change.RESULT);
    fire(Change.STATUS);
  }

  private void step(Deque<Setup> from, Deque<Setup> to) {
    commit();
    if (!from.isEmpty()) {
      to.push(setup());
      replace(from.pop());
      // Going back to a set-up that has been solved brings its result back too.
      project().runs().stream()
          .filter(run -> !isStale(run))
          .reduce((earlier, later) -> later)
          .ifPresent(this::show);
    }
  }

  private void replace(Setup next) {
    project = Optional.of(new Project(next, project().runs(), project().sweep()));
    setupChanged();
  }

  private void setupChanged() {
    Setup setup = setup();
    Optional<Loaded> earlier = loaded;
    failure = "";
    message = "";
    loading.request(
        () -> Loaded.of(setup, earlier),
        data -> {
          loaded = Optional.of(data);
          fire(Change.DATA);
        },
        this::fail);
    fire(Change.SETUP);
    fire(Change.STATUS);
  }

  private void fail(String sentence) {
    failure = sentence;
    loaded = loaded.filter(data -> data.setup().origin().equals(setup().origin()));
    fire(Change.DATA);
    fire(Change.STATUS);
  }

  private void fire(Change change) {
    for (Consumer<Change> listener : List.copyOf(listeners)) {
      if (!closed && listeners.contains(listener)) {
        listener.accept(change);
      }
    }
  }
}
