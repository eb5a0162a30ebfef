package org.menger.ui.widgets;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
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
  /** The formats that a save dialog lists together, since a name's ending chooses among them. */
  private static final List<List<String>> WRITTEN_ALIKE =
      List.of(List.of("pdb", "cif", "xyz"), List.of("png", "svg"), List.of("csv", "geojson"));

  private Dialogs() {}

  /** Tells the user of a failure. */
  public static void error(Shell shell, String sentence) {
    MessageDialog.openError(shell, Messages.get("Dialogs.menger"), Messages.literal(sentence));
  }

  /** Asks for a file to read, which is likely to be of some kinds. */
  public static Optional<Path> open(Shell shell, String title, FileKind... kinds) {
    return ask(reading(shell, SWT.NONE, kinds), title);
  }

  /** Asks for one or more files to read. */
  public static List<Path> openSeveral(Shell shell, String title, FileKind... kinds) {
    FileDialog dialog = reading(shell, SWT.MULTI, kinds);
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
    List<String> endings =
        WRITTEN_ALIKE.stream()
            .filter(group -> group.contains(extension.substring(1)))
            .findFirst()
            .orElse(List.of(extension.substring(1)));
    filter(dialog, Map.of("*." + String.join(", *.", endings), endings));
    Predicate<Path> mayReplace =
        file ->
            MessageDialog.openConfirm(
                shell, title, Messages.literal(Messages.get("Dialogs.existsReplace", file)));
    return ask(dialog, title)
        .flatMap(chosen -> OutputFiles.completed(chosen, extension, complete, mayReplace));
  }

  private static FileDialog reading(Shell shell, int style, FileKind... kinds) {
    Map<String, List<String>> filters = new LinkedHashMap<>();
    if (kinds.length > 1) {
      filters.put(
          Messages.get("Dialogs.usualFiles"),
          Stream.of(kinds).flatMap(FileKind::endings).distinct().toList());
    }
    Stream.of(kinds).forEach(kind -> filters.put(Messages.of(kind), kind.endings().toList()));
    FileDialog dialog = new FileDialog(shell, SWT.OPEN | style);
    filter(dialog, filters);
    return dialog;
  }

  /** Sets filters by their names and endings, and then one for all files. GTK minds the case. */
  private static void filter(FileDialog dialog, Map<String, List<String>> filters) {
    Stream<String> patterns =
        filters.values().stream()
            .map(
                endings ->
                    endings.stream()
                        .flatMap(
                            ending ->
                                Stream.of("*." + ending, "*." + ending.toUpperCase(Locale.ROOT)))
                        .collect(Collectors.joining(";")));
    dialog.setFilterExtensions(Stream.concat(patterns, Stream.of("*")).toArray(String[]::new));
    dialog.setFilterNames(
        Stream.concat(filters.keySet().stream(), Stream.of(Messages.get("Dialogs.allFiles")))
            .toArray(String[]::new));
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
