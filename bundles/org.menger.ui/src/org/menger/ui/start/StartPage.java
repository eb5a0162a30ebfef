package org.menger.ui.start;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;
import org.menger.ui.MenuCommand;
import org.menger.ui.Messages;
import org.menger.ui.editor.Arrangement;
import org.menger.ui.editor.Opening;
import org.menger.ui.editor.PartServices;
import org.menger.ui.model.Example;
import org.menger.ui.model.RecentFiles;
import org.menger.ui.widgets.Choice;
import org.menger.ui.widgets.Flow;
import org.menger.ui.widgets.Scrolling;
import org.menger.ui.widgets.Theme;

/**
 * What a newcomer sees first: examples that solve at a click, the ways to their own data, and
 * recent files.
 */
public final class StartPage extends EditorPart {
  private static final int NARROWEST_CARD = 230;

  private ScrolledComposite scroller;
  private Composite page;
  private Composite cards;
  private Flow own;
  private List<Path> recent = List.of();

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
  }

  @Override
  public void createPartControl(Composite parent) {
    Composite halves = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(1, 0).applyTo(halves);
    Composite left = new Composite(halves, SWT.NONE);
    left.setLayout(new FillLayout());
    GridDataFactory.fillDefaults().grab(false, true).hint(290, SWT.DEFAULT).applyTo(left);
    own = new Flow(left);
    scroller = new ScrolledComposite(halves, SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(scroller);
    scroller.addListener(SWT.Resize, event -> fitCards());
    page = Scrolling.fill(scroller);
    GridLayoutFactory.fillDefaults().margins(18, 14).spacing(0, 10).applyTo(page);
    Label title = new Label(page, SWT.NONE);
    title.setText(Messages.get("StartPage.tryExample"));
    title.setFont(Theme.font(1.3, SWT.BOLD));
    cards = new Composite(page, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).equalWidth(true).spacing(14, 14).applyTo(cards);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(cards);
    for (Example example : Example.values()) {
      Card card =
          new Card(cards, example, () -> Opening.example(getSite().getWorkbenchWindow(), example));
      GridDataFactory.fillDefaults().grab(true, true).hint(100, 250).applyTo(card);
    }

    own.refill(this::fill);
    Theme.onChange(page, () -> own.refill(this::fill));
    Opening.acceptDrops(getSite().getWorkbenchWindow(), halves);
    new PartServices(getSite()).follow(Optional.empty(), halves);
    Arrangement.of(getSite().getPage()).update();
  }

  private void fitCards() {
    int columns = Math.max(1, Math.min(4, scroller.getSize().x / NARROWEST_CARD));
    ((GridLayout) cards.getLayout()).numColumns = columns;
  }

  @Override
  public void setFocus() {
    if (!RecentFiles.list().equals(recent)) {
      own.refill(this::fill);
    }
    page.forceFocus();
  }

  private void fill(Composite column) {
    own.text(column, words("menger"), Theme.font(2.2, SWT.BOLD), 1);
    own.text(column, words("coordinatesFromIncomplete"));
    Choice open = Choice.of(words("openFiles"), MenuCommand.OPEN, getSite());
    Choice sheet = Choice.of(words("newProblem"), MenuCommand.NEW_PROBLEM, getSite());
    own.buttons(column, List.of(open, sheet));
    own.faint(column, words("orDropFiles"), 0.7);
    own.links(column, Choice.of(words("readManualF"), MenuCommand.HELP, getSite()));
    own.text(column, "\n" + words("recentFiles"), Theme.bold(), 1);
    recent = RecentFiles.list();
    if (recent.isEmpty()) {
      own.faint(column, words("filesYouOpen"), 0.7);
    }
    for (Path file : recent) {
      Composite entry = own.group(column, 1);
      String name = String.valueOf(file.getFileName());
      own.links(entry, Choice.of(name, () -> MenuCommand.OPEN.run(getSite(), file)));
      own.text(entry, String.valueOf(file.getParent()), Theme.font(0.85, SWT.NORMAL), 0.6);
    }
  }

  private static String words(String key) {
    return Messages.get("StartPage." + key);
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    // The page holds nothing to save.
  }

  @Override
  public void doSaveAs() {
    // The page holds nothing to save.
  }
}
