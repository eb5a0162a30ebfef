package org.menger.ui.widgets;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.menger.study.job.OutputFiles;
import org.menger.ui.Messages;
import org.menger.ui.model.RecentFiles;

/** The dialogs that commands share. */
public final class Dialogs {
  private Dialogs() {}

  /** Tells the user of a failure. */
  public static void error(Shell shell, String sentence) {
    MessageDialog.openError(shell, Messages.get("Dialogs.menger"), Messages.literal(sentence));
  }

  /** Asks for a file to read. */
  public static Optional<Path> open(Shell shell, String title) {
    return ask(new FileDialog(shell, SWT.OPEN), title);
  }

  /** Asks for one or more files to read. */
  public static List<Path> openSeveral(Shell shell, String title) {
    FileDialog dialog = new FileDialog(shell, SWT.OPEN | SWT.MULTI);
    return ask(dialog, title).stream()
        .flatMap(
            first -> Stream.of(dialog.getFileNames()).map(Path.of(dialog.getFilterPath())::resolve))
        .toList();
  }

  /** Puts text on the clipboard. */
  public static void copy(Display display, String text) {
    Clipboard clipboard = new Clipboard(display);
    clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
  }

  /** Asks for a file to write. A name without an extension gets that of the suggestion. */
  public static Optional<Path> save(Shell shell, String title, Path suggestion) {
    return save(shell, title, suggestion, file -> String.valueOf(file.getFileName()).contains("."));
  }

  /**
   * Asks for a file to write. A name that is not complete gets the suggestion's extension. Write to
   * no other name than the one returned.
   */
  public static Optional<Path> save(
      Shell shell, String title, Path suggestion, Predicate<Path> complete) {
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    String name = String.valueOf(suggestion.getFileName());
    dialog.setFileName(name);
    Optional.ofNullable(suggestion.getParent())
        .map(Path::toString)
        .ifPresent(dialog::setFilterPath);
    dialog.setOverwrite(true);
    String extension = name.substring(name.lastIndexOf('.'));
    Predicate<Path> mayReplace =
        file ->
            MessageDialog.openConfirm(
                shell, title, Messages.literal(Messages.get("Dialogs.existsReplace", file)));
    return ask(dialog, title)
        .flatMap(chosen -> OutputFiles.completed(chosen, extension, complete, mayReplace));
  }

  private static Optional<Path> ask(FileDialog dialog, String title) {
    dialog.setText(title);
    Optional<Path> last = RecentFiles.list().stream().findFirst().map(Path::getParent);
    if (dialog.getFilterPath().isEmpty()) {
      dialog.setFilterPath(last.orElse(Path.of("").toAbsolutePath()).toString());
    }
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }
}
