package org.menger.ui.views;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
import org.menger.study.figure.Picture;
import org.menger.ui.Messages;
import org.menger.ui.editor.Arrangement;
import org.menger.ui.editor.Opening;
import org.menger.ui.editor.PartServices;
import org.menger.ui.editor.ProjectEditor;
import org.menger.ui.editor.Views;
import org.menger.ui.model.Background;
import org.menger.ui.model.Change;
import org.menger.ui.model.Document;
import org.menger.ui.widgets.Pictured;
import org.menger.ui.widgets.Theme;

/**
 * A view that follows the active editor's document, and builds its content anew for each. It does
 * nothing while it is out of sight.
 */
public abstract class DocumentView extends ViewPart {

  private Composite frame;
  private Composite content;
  private Optional<Document> current = Optional.empty();
  private PartServices services;
  private Optional<Consumer<Change>> updater = Optional.empty();
  private final Set<Change> missed = EnumSet.noneOf(Change.class);
  private boolean visible;
  private final IPartListener2 follower = new Follower();

  /** Fills a parent for an open document, and returns what keeps it up to date. */
  protected abstract Consumer<Change> build(Composite parent, Document document);

  @Override
  public final void createPartControl(Composite parent) {
    frame = parent;
    frame.setData("name", getSite().getId());
    Opening.acceptDrops(getSite().getWorkbenchWindow(), frame);
    services = new PartServices(getSite());
    visible = getSite().getPage().isPartVisible(this);
    getSite().getPage().addPartListener(follower);
    Arrangement.spareTabs(getSite().getPage(), frame);
    current = ProjectEditor.of(getSite().getPage()).map(ProjectEditor::document);
    rebuild();
  }

  /** Returns which of the views this is. */
  protected final Views view() {
    return Views.withId(getSite().getId()).orElseThrow();
  }

  /** Returns the pictures that it shows now. */
  public final List<Picture> pictures() {
    return Pictured.within(frame).<Picture>flatMap(own -> own.picture().stream()).toList();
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
    if (frame.isDisposed()) {
      return;
    }
    Optional<Document> active = ProjectEditor.of(getSite().getPage()).map(ProjectEditor::document);
    if (!active.equals(current)) {
      current.ifPresent(Document::commit);
      current = active;
      rebuild();
    }
  }

  private void rebuild() {
    Stream.of(frame.getChildren()).forEach(Control::dispose);
    content = new Composite(frame, SWT.NONE);
    updater = Optional.empty();
    services.follow(current, content);
    if (current.filter(Document::isOpen).filter(view()::suits).isPresent()) {
      content.setLayout(new FillLayout());
      Consumer<Change> update = build(content, current.orElseThrow());
      updater = Optional.of(update);
      Runnable refresh =
          () -> EnumSet.complementOf(EnumSet.of(Change.COMMIT)).forEach(this::changed);
      refresh.run();
      Theme.onChange(content, refresh);
    } else {
      GridLayoutFactory.swtDefaults().margins(10, 10).applyTo(content);
      Label words = new Label(content, SWT.WRAP);
      String failure = current.map(Document::failure).orElse("");
      words.setText(
          Messages.literal(failure.isEmpty() ? Messages.about(view(), "empty") : failure));
      GridDataFactory.fillDefaults().grab(true, true).applyTo(words);
    }
    current.ifPresent(document -> document.listen(content, this::changed));
    frame.layout(true, true);
  }

  private void changed(Change change) {
    if (updater.isEmpty()) {
      if (change == Change.DATA || change == Change.STATUS || change == Change.RESULT) {
        rebuild();
      }
    } else if (visible || change == Change.COMMIT) {
      updater.get().accept(change);
    } else {
      missed.add(change);
    }
  }

  private final class Follower implements IPartListener2 {
    @Override
    public void partVisible(IWorkbenchPartReference part) {
      if (part.getPart(false) == DocumentView.this) {
        visible = true;
        Arrangement.spareTabs(getSite().getPage(), frame);
        List<Change> due = List.copyOf(missed);
        missed.clear();
        due.forEach(DocumentView.this::changed);
      }
    }

    @Override
    public void partHidden(IWorkbenchPartReference part) {
      if (part.getPart(false) == DocumentView.this) {
        visible = false;
      }
    }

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
      Background.later(DocumentView.this::follow);
    }
  }
}
