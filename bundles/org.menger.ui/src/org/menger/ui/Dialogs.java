package org.menger.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** The dialogs that commands share. */
public final class Dialogs {
  private Dialogs() {}

  /** Tells the user of a failure. */
  public static void error(Shell shell, String sentence) {
    MessageDialog.openError(shell, "Menger", sentence.replace("&", "&&"));
  }

  /** Asks for a file to read. */
  public static Optional<Path> open(Shell shell, String title) {
    return ask(new FileDialog(shell, SWT.OPEN), title);
  }

  /** Asks for a file to write. A name without an extension gets that of the suggestion. */
  public static Optional<Path> save(Shell shell, String title, String suggestion) {
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setFileName(suggestion);
    dialog.setOverwrite(true);
    Optional<Path> chosen = ask(dialog, title);
    if (chosen.isEmpty() || dialog.getFileName().contains(".")) {
      return chosen;
    }
    Path completed = Path.of(chosen.get() + suggestion.substring(suggestion.lastIndexOf('.')));
    return Optional.of(completed)
        .filter(
            file ->
                !Files.exists(file)
                    || MessageDialog.openConfirm(shell, title, file + " exists. Replace it?"));
  }

  private static Optional<Path> ask(FileDialog dialog, String title) {
    dialog.setText(title);
    dialog.setFilterPath(
        RecentFiles.list().stream()
            .findFirst()
            .map(Path::getParent)
            .orElse(Path.of("").toAbsolutePath())
            .toString());
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }
}
