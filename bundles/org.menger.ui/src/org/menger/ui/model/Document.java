package org.menger.ui.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.ObjectUndoContext;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.menger.study.Outcome;
import org.menger.study.Sweep;
import org.menger.study.molecule.Conformations;
import org.menger.study.project.Project;
import org.menger.study.project.SavedFold;
import org.menger.study.project.SavedRun;
import org.menger.study.project.SavedWork;
import org.menger.study.site.Annotations;
import org.menger.study.source.Dataset;
import org.menger.study.source.PairName;
import org.menger.study.source.Setup;
import org.menger.study.source.Sheet;
import org.menger.ui.Messages;

/** An open project. It belongs to the display thread; whatever takes time runs in jobs. */
public final class Document {
  private static final int MOST_UNDONE = 200;

  private final List<Consumer<Change>> listeners = new ArrayList<>();
  private final IUndoContext undoContext = new ObjectUndoContext(this);
  private final Latest opening = new Latest(Messages.get("Document.openingProject"));
  private final Inputs inputs = new Inputs();
  private Optional<Project> project = Optional.empty();
  private Optional<Project> saved = Optional.empty();
  private Optional<SavedWork> shown = Optional.empty();
  private Optional<Supplier<Conformations>> molecule = Optional.empty();
  private Optional<Live> live = Optional.empty();
  private Optional<Job> job = Optional.empty();
  private Picked selection = Picked.NONE;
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
    Edit.history().setLimit(undoContext, MOST_UNDONE);
    opening.request(
        reader,
        read -> {
          project = Optional.of(read);
          saved = project;
          setShown(read.history().stream().reduce((earlier, later) -> later));
          load();
          Stream.of(Change.SETUP, Change.STATUS, Change.RESULT, Change.SWEEP).forEach(this::fire);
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
    opening.cancel();
    inputs.cancel();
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
  public Setup setup() {
    return project().setup();
  }

  /** Returns whether the project is of NMR restraints. */
  public boolean isRestrained() {
    return isOpen() && setup().restrained().isPresent();
  }

  /** Returns whether the distances are typed into a sheet. */
  public boolean isTyped() {
    return isOpen() && Sheet.isBehind(setup().origin());
  }

  /** Returns the data as last read. */
  public Inputs inputs() {
    return inputs;
  }

  /** Returns the entry of the history that the parts show. */
  public Optional<SavedWork> shown() {
    return shown;
  }

  /** Returns that entry if it is a solve. */
  public Optional<SavedRun> shownRun() {
    return shown.filter(SavedRun.class::isInstance).map(SavedRun.class::cast);
  }

  /** Returns that entry if it is an ensemble. */
  public Optional<SavedFold> shownFold() {
    return shown.filter(SavedFold.class::isInstance).map(SavedFold.class::cast);
  }

  /** Returns the molecule that the parts show, which is to be asked for in a job. */
  public Optional<Supplier<Conformations>> molecule() {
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
    return job.isPresent();
  }

  /** Returns whether anything differs from what was opened or last saved. */
  public boolean isDirty() {
    return !project.equals(saved);
  }

  /** Returns whether a run's inputs or options are no longer the current ones. */
  public boolean isStale(SavedWork work) {
    return !work.setup().equals(setup());
  }

  /** Returns the context of this project's edits in the operation history. */
  public IUndoContext undoContext() {
    return undoContext;
  }

  /** Takes in any text that is still being typed. */
  public void commit() {
    fire(Change.COMMIT);
  }

  /** Changes the set-up, in a way that can be undone under a label. */
  public void edit(String label, Setup next) {
    edit(label, next, project().annotations());
  }

  /** Changes the annotations, in a way that can be undone under a label. */
  public void edit(String label, Annotations next) {
    edit(label, setup(), next);
  }

  /** Switches a measured pair on or off. */
  public void use(PairName pair, boolean used) {
    edit(
        used ? Messages.get("Document.switchOn") : Messages.get("Document.switchOff"),
        setup().using(pair, used));
  }

  /** Switches a restraint on or off, by its file and line. */
  public void use(String restraint, boolean used) {
    edit(
        used ? Messages.get("Document.switchOn") : Messages.get("Document.switchOff"),
        setup().folded(origin -> origin.using(List.of(restraint), used)));
  }

  /** Shows an entry of the history. */
  public void show(SavedWork work) {
    if (shown.filter(old -> old == work).isEmpty()) {
      setShown(Optional.of(work));
      fire(Change.RESULT);
    }
  }

  /** Selects something in all parts. */
  public void select(Picked picked) {
    if (!picked.equals(selection)) {
      selection = picked;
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

  /** Solves or folds the current set-up, and adds the run to the history. */
  public void solve() {
    commit();
    Setup setup = setup();
    Optional<Loaded> earlier = inputs.loaded();
    int number = project().history().size() + 1;
    live = Optional.of(Live.starting());
    begin(
        isRestrained() ? Messages.get("Document.folding") : Messages.get("Document.solving"),
        monitor -> {
          Optional<SavedWork> done = Work.run(number, setup, earlier, monitor, this::glimpse);
          return () ->
              done.ifPresent(
                  work -> {
                    project = Optional.of(project().plus(work));
                    setShown(done);
                  });
        });
  }

  /** Sweeps a variable of the current set-up over the given values. */
  public void sweep(Sweep.Variable variable, double[] values) {
    commit();
    Setup setup = setup();
    begin(
        Messages.get("Document.sweeping"),
        monitor -> {
          monitor.beginTask(Messages.get("Document.sweeping"), 2 * values.length);
          Sweep.run(
              setup,
              variable,
              values,
              monitor::isCanceled,
              sweep -> {
                monitor.worked(1);
                Background.later(
                    () -> {
                      project = Optional.of(project().with(sweep));
                      fire(Change.SWEEP);
                    });
              });
          return () -> {};
        });
  }

  /** Stops whatever is running. A solve or a fold keeps its best result so far. */
  public void stop() {
    job.ifPresent(Job::cancel);
  }

  private void glimpse(Live latest) {
    live = live.map(old -> latest);
    fire(Change.LIVE);
  }

  /** The job gives what is to be done with its result on the display thread. */
  private void begin(String name, Background.Work<Runnable> work) {
    failure = "";
    message = "";
    job =
        Optional.of(
            Background.start(name, work, this::end, sentence -> end(() -> failure = sentence)));
    fire(Change.STATUS);
  }

  private void end(Runnable result) {
    result.run();
    job = Optional.empty();
    live = Optional.empty();
    fire(Change.RESULT);
    fire(Change.STATUS);
  }

  private void edit(String label, Setup setup, Annotations annotations) {
    Setup oldSetup = setup();
    Annotations oldAnnotations = project().annotations();
    if (!closed && (!setup.equals(oldSetup) || !annotations.equals(oldAnnotations))) {
      Edit.record(
          label,
          undoContext,
          () -> restore(setup, annotations),
          () -> restore(oldSetup, oldAnnotations));
      replace(setup, annotations);
    }
  }

  /** Going back to a set-up that has been solved brings its result back too. */
  private void restore(Setup setup, Annotations annotations) {
    replace(setup, annotations);
    project().history().stream()
        .filter(work -> !isStale(work))
        .reduce((earlier, later) -> later)
        .ifPresent(this::show);
  }

  private void replace(Setup setup, Annotations annotations) {
    boolean same = setup.equals(setup());
    project = Optional.of(project().with(setup, annotations));
    message = "";
    if (!same) {
      load();
    }
    fire(Change.SETUP);
    fire(Change.STATUS);
  }

  private void load() {
    failure = "";
    inputs.read(
        setup(),
        () -> {
          if (shown.isEmpty()) {
            setShown(shown);
          }
          fire(Change.DATA);
        },
        this::fail);
  }

  /** Before the first solve, the molecule is the one that the distances are sampled from. */
  private void setShown(Optional<SavedWork> work) {
    shown = work;
    Optional<Outcome> outcome = shownRun().map(SavedRun::outcome);
    molecule =
        shownFold()
            .<Supplier<Conformations>>map(fold -> () -> Conformations.of(fold.outcome().models()))
            .or(
                () ->
                    outcome
                        .map(Outcome::dataset)
                        .or(() -> inputs.loaded().map(Loaded::edited).filter(Dataset::sampled))
                        .filter(Dataset::isMolecule)
                        .flatMap(
                            data ->
                                outcome
                                    .map(known -> known.result().coordinates())
                                    .or(data::truth)
                                    .filter(points -> points.dimension() == 3)
                                    .map(points -> () -> Conformations.of(data, points))))
            .map(Once::new);
  }

  private void fail(String sentence) {
    failure = sentence;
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
