package org.menger.ide;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.menger.ui.editor.Arrangement;
import org.menger.ui.editor.Opening;

/** Opens the selected files together, as if they had been dropped on Menger. */
public final class OpenSelected extends AbstractHandler {

  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    List<Path> files =
        Stream.of(HandlerUtil.getCurrentStructuredSelection(event).toArray())
            .flatMap(element -> Stream.ofNullable(Adapters.adapt(element, IFile.class)))
            .flatMap(file -> Stream.ofNullable(file.getLocation()))
            .map(IPath::toPath)
            .toList();
    if (!files.isEmpty()) {
      Opening.files(window, files);
      Arrangement.of(window.getActivePage()).offerViews();
    }
    return null;
  }
}
