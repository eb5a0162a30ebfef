package org.menger.study.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.menger.io.internal.file.Source;
import org.menger.nmr.RestraintOptions;
import org.menger.nmr.formats.RestraintFile;
import org.menger.study.fold.FoldJob;
import org.menger.study.job.Job;
import org.menger.study.job.Outcome;
import org.menger.study.site.Annotations;
import org.menger.study.solve.SiteFiles;
import org.menger.study.solve.SolveJob;
import org.menger.study.solve.Sweep;
import org.menger.study.source.Origin;
import org.menger.study.source.Sources;

/**
 * All that a project file holds.
 *
 * @param job the current set-up
 * @param annotations what is shown with the points
 * @param runs the outcome of every solve or fold that has not been deleted
 * @param sweeps likewise the sweeps
 */
public record Project(
    Job job, Annotations annotations, Ledger<Outcome> runs, Ledger<Sweep> sweeps) {
  /** Returns a project that has not been run yet. */
  public static Project of(Job job) {
    return new Project(job, Annotations.NONE, Ledger.empty(), Ledger.empty());
  }

  /** Returns the project that a file is, or a new one that holds the file's bytes. */
  public static Project opening(Path file) {
    if (ProjectFile.isProject(file)) {
      return ProjectFile.read(file);
    }
    Source source = Sources.held(file);
    return of(
        RestraintFile.recognizes(source) ? FoldJob.of(List.of(source)) : SolveJob.opening(source));
  }

  /**
   * Returns a new project of files that are opened together: a site's, or those of a fold. A
   * structure that has only itself for company is folded from its own contact map.
   */
  public static Project opening(List<Path> files) {
    if (Set.copyOf(files).size() == 1 && Sources.isStructure(files.get(0))) {
      return of(
          FoldJob.of(List.of(Sources.held(files.get(0))))
              .with(RestraintOptions.defaults().withOwnMap(8)));
    }
    Optional<SiteFiles> site = SiteFiles.of(files);
    return of(
        site.isPresent()
            ? site.get().job()
            : FoldJob.of(files.stream().map(Sources::held).toList()));
  }

  /** Reads a file of distances that has changed, and returns the edit that takes it in. */
  public static UnaryOperator<Job> rereading(Path file) {
    Source source = Sources.held(file);
    return job ->
        job instanceof SolveJob solve && solve.origin() instanceof Origin.Measured old
            ? solve.with(new Origin.Measured(source, old.reading()))
            : job;
  }

  /** Returns this with another job and other annotations. */
  public Project with(Job otherJob, Annotations otherAnnotations) {
    return new Project(otherJob, otherAnnotations, runs, sweeps);
  }

  /** Returns this with other runs. */
  public Project withRuns(Ledger<Outcome> others) {
    return new Project(job, annotations, others, sweeps);
  }

  /** Returns this with other sweeps. */
  public Project withSweeps(Ledger<Sweep> others) {
    return new Project(job, annotations, runs, others);
  }

  /** Returns this with one more run. */
  public Project plus(Outcome outcome) {
    return withRuns(runs.plus(outcome));
  }

  /** Returns the outcomes of the runs, oldest first. */
  public List<Outcome> history() {
    return runs.values();
  }
}
