package org.menger.ui.model;

import org.menger.study.job.Outcome;
import org.menger.study.job.Trust;
import org.menger.study.project.Ledger;
import org.menger.ui.Messages;

/** What a run is called wherever it is shown. */
public final class RunTitle {
  private RunTitle() {}

  /** Returns its number, its name if it has one, whether it was stopped, and its trust. */
  public static String of(Ledger.Entry<Outcome> run) {
    Trust trust = Trust.of(run.value());
    String name = run.name().isEmpty() ? "" : Messages.get("RunTitle.name", run.name());
    String stopped = run.value().wasStopped() ? Messages.get("RunTitle.stopped") : "";
    return trust.signed(
        Messages.get("RunTitle.run", run.number(), name + stopped, Messages.of(trust)));
  }
}
