package org.menger.ui.widgets;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.PlatformUI;
import org.menger.study.figure.Picture;
import org.menger.ui.MenuCommand;
import org.menger.ui.Messages;

/** A drawing of a picture, which can be exported too. */
public abstract class Pictured extends Drawing {
  /** Creates the canvas, with any further styles, and with a context menu that exports it. */
  protected Pictured(Composite parent, int style) {
    super(parent, style);
    setMenu(new Menu(this));
    MenuItem export = new MenuItem(getMenu(), SWT.PUSH);
    export.setText(Messages.get("Pictured.export"));
    export.addListener(
        SWT.Selection, event -> MenuCommand.EXPORT_PICTURE.run(PlatformUI.getWorkbench()));
    addListener(SWT.MenuDetect, event -> forceFocus());
  }

  /** Returns those within a control. */
  public static Stream<Pictured> within(Control control) {
    if (control instanceof Pictured own) {
      return Stream.of(own);
    }
    return control instanceof Composite parent
        ? Stream.of(parent.getChildren()).flatMap(Pictured::within)
        : Stream.empty();
  }

  /** Returns the picture as it is now, if there is one. It may be painted in a job. */
  public abstract Optional<? extends Picture> picture();

  @Override
  protected void draw(Pen pen, Rectangle area) {
    pen.graphics().setAntialias(SWT.ON);
    picture().ifPresent(picture -> picture.paint(pen, Pen.box(area)));
  }

  @Override
  protected String describe(int x, int y) {
    return "";
  }

  @Override
  protected void click(int x, int y) {
    forceFocus();
  }
}
