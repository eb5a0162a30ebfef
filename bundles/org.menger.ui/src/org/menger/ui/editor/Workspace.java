package org.menger.ui.editor;

import java.nio.file.Path;

/** An IDE's workspace, as one editor sees it. An editor adapts to this if there is an IDE. */
public interface Workspace {

  /** Tells it of a file that the editor has written. */
  void written(Path file);

  /** Stops following the editor's file. */
  void leave();
}
