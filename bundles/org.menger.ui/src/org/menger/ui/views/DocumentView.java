package org.menger.ui.views;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.menger.ui.canvas.Theme;
import org.menger.ui.editor.Enablement;
import org.menger.ui.editor.Opening;
import org.menger.ui.editor.PartServices;
import org.menger.ui.editor.ProjectEditor;
import org.menger.ui.model.Background;
import org.menger.ui.model.Change;
import org.menger.ui.model.Document;

/** A view that follows the active editor's document, and builds its content anew for each. */
abstract class DocumentView extends ViewPart {
  private final String whenEmpty;
  private Composite frame;
  private Composite content;
  private Optional<Document> current = Optional.empty();
  private Runnable undoEnablement;
  private final IPartListener2 follower = new Follower();

  /** Takes the words that stand in the view while no project is open. */
  DocumentView(String whenEmpty) {
    this.whenEmpty = whenEmpty;
  }

  /** Fills a parent for an open document, and returns what keeps it up to date. */
  abstract Consumer<Change> build(Composite parent, Document document);

  @Override
  public final void createPartControl(Composite parent) {
    frame = parent;
    frame.setData("name", getSite().getId());
    Opening.acceptDrops(getSite().getWorkbenchWindow(), frame);
    undoEnablement = PartServices.install(getSite());
    getSite().getPage().addPartListener(follower);
    current = ProjectEditor.of(getSite().getPage()).map(ProjectEditor::document);
    rebuild();
  }

  @Override
  public void setFocus() {
    content.setFocus();
  }

  @Override
  public void dispose() {
    getSite().getPage().removePartListener(follower);
    super.dispose();
  }

  private void follow() {
    Optional<Document> active = ProjectEditor.of(getSite().getPage()).map(ProjectEditor::document);
    if (!active.equals(current) && !frame.isDisposed()) {
      current.ifPresent(Document::commit);
      current = active;
      rebuild();
      Enablement.refresh();
    }
  }

  private void rebuild() {
    Stream.of(frame.getChildren()).forEach(Control::dispose);
    content = new Composite(frame, SWT.NONE);
    if (current.filter(Document::isOpen).isPresent()) {
      content.setLayout(new FillLayout());
      Consumer<Change> update = build(content, current.get());
      current.get().listen(content, update.andThen(change -> undoEnablement.run()));
      Runnable refresh =
          () ->
              Stream.of(Change.values()).filter(change -> change != Change.COMMIT).forEach(update);
      refresh.run();
      Theme.onChange(content, refresh);
    } else {
      GridLayoutFactory.swtDefaults().margins(10, 10).applyTo(content);
      Label words = new Label(content, SWT.WRAP);
      words.setText(
          current
              .map(Document::failure)
              .filter(failure -> !failure.isEmpty())
              .orElse(whenEmpty)
              .replace("&", "&&"));
      GridDataFactory.fillDefaults().grab(true, true).applyTo(words);
      current.ifPresent(
          document ->
              document.listen(
                  content,
                  change -> {
                    if (change != Change.COMMIT) {
                      rebuild();
                    }
                  }));
    }
    frame.layout(true, true);
  }

  private final class Follower implements IPartListener2 {
    @Override
    public void partActivated(IWorkbenchPartReference part) {
      follow();
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
      follow();
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
      // The page still counts a closing editor as active.
      Background.later(
          () -> {
            if (!frame.isDisposed()) {
              follow();
            }
          });
    }
  }
}
