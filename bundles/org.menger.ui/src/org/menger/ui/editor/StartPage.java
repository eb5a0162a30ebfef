package org.menger.ui.editor;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;
import org.menger.ui.model.Background;
import org.menger.ui.model.Example;
import org.menger.ui.model.RecentFiles;
import org.menger.ui.widgets.Scrolling;

/** What a newcomer sees first: examples that solve at a click, and recent files. */
public final class StartPage extends EditorPart {
  private ScrolledComposite scroller;
  private Composite page;
  private Composite recent;

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
  }

  @Override
  public void createPartControl(Composite parent) {
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    page = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(20, 12).spacing(24, 6).applyTo(page);
    Label title = new Label(page, SWT.NONE);
    title.setText("Menger turns distances into coordinates");
    title.setFont(JFaceResources.getHeaderFont());
    GridDataFactory.fillDefaults().span(2, 1).applyTo(title);
    Composite examples = column("Try an example", true);
    for (Example example : Example.values()) {
      link(
          examples,
          example.title(),
          "\n" + example.description(),
          () -> Opening.example(getSite().getWorkbenchWindow(), example));
    }
    recent = column("Your own data", false);
    Opening.acceptDrops(getSite().getWorkbenchWindow(), page);
    PartServices.install(getSite());
    Scrolling.wrap(scroller, page);
  }

  @Override
  public void setFocus() {
    Stream.of(recent.getChildren()).skip(1).forEach(Control::dispose);
    link(
        recent,
        "Open a file…",
        "\nor drop one here: PDB, mmCIF, a pair list, a matrix, a workbook or a project.",
        () -> Opening.ask(getSite().getWorkbenchWindow()));
    for (Path file : RecentFiles.list()) {
      // Opening a file refreshes this list, so the link must have finished its event first.
      link(
              recent,
              String.valueOf(file.getFileName()),
              "",
              () -> Background.later(() -> Opening.file(getSite().getWorkbenchWindow(), file)))
          .setToolTipText(file.toString().replace("&", "&&"));
    }
    Scrolling.update(scroller);
    page.forceFocus();
  }

  private Composite column(String heading, boolean wide) {
    Composite column = new Composite(page, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 9).applyTo(column);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(wide ? 380 : 150, SWT.DEFAULT)
        .applyTo(column);
    Label label = new Label(column, SWT.NONE);
    label.setText(heading);
    label.setFont(JFaceResources.getBannerFont());
    return column;
  }

  private static Link link(Composite parent, String text, String after, Runnable action) {
    Link link = new Link(parent, SWT.WRAP);
    link.setText("<a>" + text.replace("&", "&&").replace('<', '‹') + "</a>" + after);
    link.addListener(SWT.Selection, event -> action.run());
    GridDataFactory.fillDefaults().grab(true, false).applyTo(link);
    return link;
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
