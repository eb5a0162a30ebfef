package org.menger.ui.editor;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialogWithToggle;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PerspectiveAdapter;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.services.IEvaluationService;
import org.menger.ui.Ids;
import org.menger.ui.Messages;
import org.menger.ui.Preferences;
import org.menger.ui.model.Background;
import org.menger.ui.model.Document;

/**
 * Shows the views that suit a page's active editor, and hides the others. With none left, the start
 * page fills the window. A view that the user closes or opens stays so until it suits, or no longer
 * does.
 */
public final class Arrangement implements IPartListener2 {
  /**
   * A saved layout from before this version lacks places for the newer views, or room for the
   * tables.
   */
  public static final int LAYOUT_VERSION = 3;

  private static final String KEY = Ids.PLUGIN + ".arrangement";

  private final IWorkbenchPage page;
  private Optional<Set<Views>> arranged = Optional.empty();
  private Optional<IEditorPart> editor = Optional.empty();
  private Optional<Views> wantedInFront = Optional.empty();
  private boolean due;

  private Arrangement(IWorkbenchPage page) {
    this.page = page;
  }

  /** Returns a page's arrangement, which follows the page from the first call on. */
  public static Arrangement of(IWorkbenchPage page) {
    Shell shell = page.getWorkbenchWindow().getShell();
    if (shell.getData(KEY) instanceof Arrangement known) {
      return known;
    }
    Arrangement arrangement = new Arrangement(page);
    shell.setData(KEY, arrangement);
    page.addPartListener(arrangement);
    shell.addListener(SWT.Activate, event -> arrangement.update());
    page.getWorkbenchWindow()
        .addPerspectiveListener(
            new PerspectiveAdapter() {
              @Override
              public void perspectiveActivated(IWorkbenchPage shown, IPerspectiveDescriptor next) {
                arrangement.update();
              }
            });
    Preferences.follow(shell, arrangement::reset);
    Background.later(() -> Opening.recovered(page));
    return arrangement;
  }

  /** Arranges the views soon. */
  public void update() {
    if (!due) {
      due = true;
      Background.later(this::arrange);
    }
  }

  /** Arranges all views anew, as after the perspective was laid out. */
  public void reset() {
    arranged = Optional.empty();
    editor = Optional.empty();
    update();
  }

  /** Returns whether a page shows Menger's perspective. */
  static boolean isOurs(IWorkbenchPage page) {
    return page.getPerspective().getId().equals(Ids.PERSPECTIVE);
  }

  /**
   * Gives the room above a view to the names of its stack's tabs, if that is a stack of Menger's
   * perspective. An IDE would cut them short, and its preference against that holds for every
   * perspective.
   */
  public static void spareTabs(IWorkbenchPage page, Control view) {
    if (view instanceof CTabFolder stack && page.getPerspective() != null && isOurs(page)) {
      stack.setMinimumCharacters(Short.MAX_VALUE);
      stack.setMinimizeVisible(false);
      stack.setMaximizeVisible(false);
      stack.setUnselectedCloseVisible(false);
      stack.setUnselectedImageVisible(false);
    } else if (view.getParent() != null) {
      spareTabs(page, view.getParent());
    }
  }

  /** Soon asks whether to go to Menger's perspective, unless the user has answered for good. */
  public void offerViews() {
    Background.later(
        () -> {
          String rule = Preferences.store().getString(Preferences.PERSPECTIVE);
          if (!isOurs(page)
              && !rule.equals(MessageDialogWithToggle.NEVER)
              && (rule.equals(MessageDialogWithToggle.ALWAYS) || agrees())) {
            showViews();
          }
        });
  }

  private boolean agrees() {
    return MessageDialogWithToggle.openYesNoQuestion(
                page.getWorkbenchWindow().getShell(),
                Messages.get("Arrangement.offerTitle"),
                Messages.get("Arrangement.offer"),
                Messages.get("Arrangement.remember"),
                false,
                Preferences.store(),
                Preferences.PERSPECTIVE)
            .getReturnCode()
        == IDialogConstants.YES_ID;
  }

  /** Goes to Menger's perspective, with no part enlarged. */
  void showViews() {
    if (page.isPageZoomed()) {
      page.toggleZoom(page.getActivePartReference());
    }
    page.setPerspective(
        PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(Ids.PERSPECTIVE));
  }

  /** Brings a view to the front of its stack soon. */
  void bringForward(Views view) {
    wantedInFront = Optional.of(view);
    update();
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    update();
  }

  @Override
  public void partBroughtToTop(IWorkbenchPartReference part) {
    update();
  }

  @Override
  public void partVisible(IWorkbenchPartReference part) {
    update();
  }

  @Override
  public void partHidden(IWorkbenchPartReference part) {
    update();
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    update();
  }

  private void arrange() {
    due = false;
    if (PlatformUI.getWorkbench().isClosing() || page.getPerspective() == null) {
      return;
    }
    for (IEditorReference tab : page.getEditorReferences()) {
      if (tab.getEditor(false) instanceof ProjectEditor open) {
        open.review();
      }
    }
    IEvaluationService evaluation = page.getWorkbenchWindow().getService(IEvaluationService.class);
    evaluation.requestEvaluation(ProjectTester.PROPERTY);
    // Eclipse's Save would stay disabled for an editor that has been active since the start.
    evaluation.requestEvaluation(ISources.ACTIVE_PART_NAME);
    Optional<Document> document = ProjectEditor.of(page).map(ProjectEditor::document);
    IEditorPart active = page.getActiveEditor();
    boolean ours =
        document.isPresent() || active == null || active.getSite().getId().equals(Ids.START_PAGE);
    if (!ours || !isOurs(page) || page.isPageZoomed()) {
      return;
    }
    if (Preferences.store().getInt(Preferences.LAYOUT) < LAYOUT_VERSION) {
      page.resetPerspective();
    }
    Set<Views> wanted = EnumSet.allOf(Views.class);
    if (Preferences.store().getBoolean(Preferences.ARRANGE)) {
      wanted.removeIf(view -> document.filter(view::suits).isEmpty());
    }
    try {
      exchange(wanted);
      if (document.filter(Arrangement::isReading).isEmpty()
          && !editor.equals(Optional.ofNullable(active))) {
        editor = Optional.ofNullable(active);
        wantedInFront = wantedInFront.or(() -> document.map(Arrangement::firstInFront));
      }
      if (wantedInFront.isPresent() && document.isPresent()) {
        front(wantedInFront.get());
      }
      wantedInFront = Optional.empty();
    } catch (PartInitException failure) {
      ILog.of(Arrangement.class).error("A view could not be shown.", failure);
    }
  }

  private static boolean isReading(Document open) {
    return open.failure().isEmpty() && open.input().isEmpty() && open.shown().isEmpty();
  }

  private static Views firstInFront(Document open) {
    boolean failed = !open.failure().isEmpty() && !open.isTyped();
    return open.shown().isPresent() || failed ? Views.VERDICT : Views.SETUP;
  }

  /** A stack whose first view is a new one gets that in front. */
  private void exchange(Set<Views> wanted) throws PartInitException {
    Set<Views> before = arranged.orElse(Set.of());
    boolean first = arranged.isEmpty();
    arranged = Optional.of(wanted);
    Set<Views.Stack> led = EnumSet.noneOf(Views.Stack.class);
    for (Views view : wanted) {
      boolean leads = led.add(view.stack());
      if (!before.contains(view)) {
        page.showView(
            view.id(), null, leads ? IWorkbenchPage.VIEW_VISIBLE : IWorkbenchPage.VIEW_CREATE);
      }
    }
    for (Views view : Views.values()) {
      IViewReference shown = page.findViewReference(view.id());
      if (shown != null && !wanted.contains(view) && (first || before.contains(view))) {
        page.hideView(shown);
      }
    }
  }

  /** A view cannot come before the active one, so the editor takes the focus. */
  private void front(Views view) {
    IViewPart part = page.findView(view.id());
    if (part != null && !page.isPartVisible(part)) {
      page.activate(page.getActiveEditor());
      page.bringToTop(part);
    }
  }
}
