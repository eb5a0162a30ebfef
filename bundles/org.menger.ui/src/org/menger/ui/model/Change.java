package org.menger.ui.model;

/** What has changed in a {@link Document}. */
public enum Change {
  /** Nothing yet: text that is still being typed is asked for now. */
  COMMIT,
  /** The set-up or the annotations. */
  SETUP,
  /** The data that the set-up gives. */
  DATA,
  /** The history, or which run is shown. */
  RESULT,
  /** The progress of a solve or a fold. */
  LIVE,
  /** The selection. */
  SELECTION,
  /** The sweep. */
  SWEEP,
  /** Being busy or unsaved, the message or the failure. */
  STATUS
}
