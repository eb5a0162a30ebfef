package org.menger.ui.model;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.ObjectUndoContext;
import org.eclipse.swt.widgets.Widget;
import org.menger.io.site.Positions;
import org.menger.study.job.Input;
import org.menger.study.job.Job;
import org.menger.study.job.Once;
import org.menger.study.job.Outcome;
import org.menger.study.job.Picked;
import org.menger.study.job.Watcher;
import org.menger.study.molecule.Portrait;
import org.menger.study.project.Ledger;
import org.menger.study.project.Project;
import org.menger.study.site.Annotations;
import org.menger.study.solve.SolveInput;
import org.menger.study.solve.SolveJob;
import org.menger.study.solve.Sweep;
import org.menger.study.source.Dataset;
import org.menger.study.source.Origin;
import org.menger.study.source.Sheet;
import org.menger.ui.Messages;
import org.menger.ui.Preferences;

/** An open project. It belongs to the display thread; whatever takes time runs in jobs. */
public final class Document {
  private static final int MOST_UNDONE = 200;

  private final Listeners listeners = new Listeners();
  private final IUndoContext undoContext = new ObjectUndoContext(this);
  private final Latest opening = new Latest(Messages.get("Document.openingProject"));
  private final Latest reading = new Latest(Messages.get("Document.readingData"));
  private Optional<Project> project = Optional.empty();
  private Optional<Input> input = Optional.empty();
  private final Shelf<Outcome> runs =
      new Shelf<>(this, Project::runs, Project::withRuns, Change.RESULT);
  private final Shelf<Sweep> sweeps =
      new Shelf<>(this, Project::sweeps, Project::withSweeps, Change.SWEEP);
  private Optional<Supplier<Portrait>> molecule = Optional.empty();
  private Optional<Live> live = Optional.empty();
  private Optional<Runnable> stopping = Optional.empty();
  private Picked selection = Picked.NONE;
  private String failure = "";
  private String message = "";
  private String refusal = "";

  /** Tells a listener of every change, until its widget is disposed. */
  public void listen(Widget owner, Consumer<Change> listener) {
    listeners.add(owner, listener);
  }

  /** Reads the project in the background, and solves it afterwards if asked to. */
  public void open(Supplier<Project> reader, boolean thenSolve) {
    Edit.history().setLimit(undoContext, MOST_UNDONE);
    opening.request(
        reader,
        read -> {
          project = Optional.of(read);
          runs.showLatest();
          sweeps.showLatest();
          load();
          Stream.of(Change.SETUP, Change.STATUS, Change.RESULT, Change.SWEEP)
              .forEach(listeners::fire);
          if (thenSolve) {
            solve();
          }
        },
        this::fail);
  }

  /** Stops all work, and drops whatever still comes of it. */
  public void close() {
    listeners.close();
    stop();
    opening.cancel();
    reading.cancel();
    Edit.history().dispose(undoContext, true, true, true);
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
  public Job job() {
    return project().job();
  }

  /** Returns what is shown with the points. */
  public Annotations annotations() {
    return project().annotations();
  }

  /** Returns the set-up if the project is of a kind, for the parts that serve only that kind. */
  public <J extends Job> Optional<J> job(Class<J> kind) {
    return project.map(Project::job).filter(kind::isInstance).map(kind::cast);
  }

  /** Returns the set-up of a project that must be one of distances. */
  public SolveJob distances() {
    return job(SolveJob.class).orElseThrow();
  }

  /** Returns whether the distances were measured, and not sampled from known points. */
  public boolean isMeasured() {
    return job(SolveJob.class).filter(job -> job.origin() instanceof Origin.Measured).isPresent();
  }

  /** Returns whether the distances are typed into a sheet. */
  public boolean isTyped() {
    return isMeasured() && Sheet.isBehind(distances().origin());
  }

  /** Returns the data as last read. */
  public Optional<Input> input() {
    return input;
  }

  /** Returns that if it is distances. */
  public Optional<SolveInput> loaded() {
    return input.flatMap(read -> read.as(SolveInput.class));
  }

  /** Returns those with the user's edits, as the solver would get them. */
  public Optional<Dataset> dataset() {
    return loaded().map(SolveInput::edited);
  }

  /** Returns the runs. */
  public Shelf<Outcome> runs() {
    return runs;
  }

  /** Returns the sweeps. */
  public Shelf<Sweep> sweeps() {
    return sweeps;
  }

  /** Returns the number of the run that the parts show; 0 if there is none. */
  public int shownNumber() {
    return runs.shown().map(Ledger.Entry::number).orElse(0);
  }

  /** Returns that run's outcome. */
  public Optional<Outcome> shown() {
    return runs.shown().map(Ledger.Entry::value);
  }

  /** Returns that if it is of a kind, for the parts that serve only that kind. */
  public <O extends Outcome> Optional<O> shown(Class<O> kind) {
    return shown().filter(kind::isInstance).map(kind::cast);
  }

  /** Returns the molecule that the parts show, which is to be asked for in a job. */
  public Optional<Supplier<Portrait>> molecule() {
    return molecule;
  }

  /** Returns the solve or the fold in progress. */
  public Optional<Live> live() {
    return live;
  }

  /** Returns what is selected. */
  public Picked selection() {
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

  /** Returns whether a solve, a fold or a sweep is running. */
  public boolean isBusy() {
    return stopping.isPresent();
  }

  /** Returns whether a run's inputs or options are no longer the current ones. */
  public boolean isStale(Outcome outcome) {
    return !outcome.job().equals(job());
  }

  /** Returns whether the shown run is stale, and not one that is kept for comparison. */
  public boolean isOutOfDate() {
    return runs.shown().filter(run -> !run.kept() && isStale(run.value())).isPresent();
  }

  /** Returns the context of this project's edits in the operation history. */
  public IUndoContext undoContext() {
    return undoContext;
  }

  /** Takes in any text that is still being typed. */
  public void commit() {
    listeners.fire(Change.COMMIT);
  }

  /** Changes the set-up, in a way that can be undone under a label. */
  public void edit(String label, Job next) {
    edit(label, next, annotations());
  }

  /** The same for an edit of whatever the set-up is by now. */
  public void edit(String label, UnaryOperator<Job> change) {
    edit(label, change.apply(job()));
  }

  /** The same for the anchors of a project of distances. */
  public void setAnchors(String label, Optional<Positions> anchors) {
    edit(label, distances().anchoredAt(anchors, project().history().isEmpty()));
  }

  /** Changes the annotations, in a way that can be undone under a label. */
  public void edit(String label, Annotations next) {
    edit(label, job(), next);
  }

  /** Switches a pair or a restraint on or off. */
  public void use(Picked measurement, boolean used) {
    String label = Messages.get(used ? "Document.switchOn" : "Document.switchOff");
    edit(label, job().using(measurement, used));
  }

  /** Selects something in all parts. */
  public void select(Picked picked) {
    if (!picked.equals(selection)) {
      selection = picked;
      listeners.fire(Change.SELECTION);
    }
  }

  /** Puts news in the status line. */
  public void announce(String news) {
    message = news;
    listeners.fire(Change.STATUS);
  }

  /** Notes why a field's text is refused, or with no words that none is. */
  public void setRefusal(String sentence) {
    refusal = sentence;
  }

  private boolean isRefused() {
    commit();
    announce(refusal.isEmpty() ? "" : Messages.get("Document.refused", refusal));
    return !refusal.isEmpty();
  }

  /** Runs the current set-up, and adds the outcome to the history. */
  public void solve() {
    if (isRefused()) {
      return;
    }
    Job job = job();
    Optional<Input> earlier = input;
    Optional<Outcome> known = shown().filter(run -> run.serves(job));
    OptionalInt threads = Preferences.threads();
    String title = Messages.about(job.kind(), "running");
    live = Optional.of(new Live(Messages.get("Document.starting"), Watcher.Glimpse.NONE));
    begin(
        title,
        monitor ->
            known.isPresent()
                ? known.get().adoptedBy(job)
                : job.run(earlier, threads, new LiveFeed(title, monitor, this::glimpse)),
        runs::add);
  }

  /** Sweeps a variable of the current set-up over the given values. */
  public void sweep(Sweep.Variable variable, double[] values) {
    if (isRefused()) {
      return;
    }
    String title = Messages.get("Document.sweeping");
    begin(title, LiveFeed.sweeping(title, job(), variable, values, sweeps), none -> {});
  }

  /** Stops whatever is running. A solve or a fold keeps its best result so far. */
  public void stop() {
    stopping.ifPresent(Runnable::run);
  }

  /** Takes a project whose runs or sweeps have changed. */
  void keep(Project next, Change change, boolean otherShown) {
    project = Optional.of(next);
    if (otherShown && change == Change.RESULT) {
      findMolecule();
    }
    listeners.fire(change);
  }

  private void glimpse(Live latest) {
    if (live.filter(old -> !old.equals(latest)).isPresent()) {
      live = Optional.of(latest);
      listeners.fire(Change.LIVE);
    }
  }

  /** Starts a job, whose result is taken on the display thread. */
  private <T> void begin(String name, Background.Work<T> work, Consumer<T> done) {
    failure = "";
    Consumer<T> ended = done.andThen(result -> end(failure, message));
    Consumer<String> failed =
        trouble ->
            end(trouble, trouble.isEmpty() ? Messages.get("Document.stoppedEarly") : message);
    stopping = Optional.of(Background.start(name, work, ended, failed));
    listeners.fire(Change.STATUS);
  }

  private void end(String trouble, String news) {
    message = news;
    failure = trouble;
    stopping = Optional.empty();
    live = Optional.empty();
    listeners.fire(Change.RESULT);
    listeners.fire(Change.STATUS);
  }

  private void edit(String label, Job setup, Annotations annotations) {
    if (!listeners.isClosed() && (!setup.equals(job()) || !annotations.equals(annotations()))) {
      Edit.record(label, this, () -> Project.of(job()).with(job(), annotations()), this::restore);
      replace(setup, annotations);
    }
  }

  /** Going back to a set-up that has been solved brings its result back too. */
  private void restore(Project earlier) {
    replace(earlier.job(), earlier.annotations());
    runs.show(runs.ledger().latest(run -> !isStale(run.value())));
  }

  private void replace(Job setup, Annotations annotations) {
    boolean same = setup.equals(job());
    project = Optional.of(project().with(setup, annotations));
    message = "";
    if (!same) {
      load();
    }
    listeners.fire(Change.SETUP);
    listeners.fire(Change.STATUS);
  }

  private void load() {
    failure = "";
    Job job = job();
    Optional<Input> earlier = input;
    reading.request(
        () -> job.read(earlier),
        read -> {
          input = Optional.of(read);
          if (shown().isEmpty()) {
            findMolecule();
          }
          listeners.fire(Change.DATA);
          // Typed lengths have followed the data into another unit.
          loaded()
              .map(SolveInput::job)
              .filter(meant -> !meant.equals(job))
              .ifPresent(meant -> replace(meant, annotations()));
        },
        sentence -> {
          input = input.filter(old -> old.standsFor(job));
          fail(sentence);
        });
  }

  private void findMolecule() {
    molecule = shown().map(Outcome::molecule).orElse(input.flatMap(Input::molecule)).map(Once::new);
  }

  private void fail(String sentence) {
    failure = sentence;
    listeners.fire(Change.DATA);
    listeners.fire(Change.STATUS);
  }
}
