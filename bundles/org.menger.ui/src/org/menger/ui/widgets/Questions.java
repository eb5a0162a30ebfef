package org.menger.ui.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.menger.core.InvalidInputException;
import org.menger.io.site.Units;
import org.menger.study.options.Typed;
import org.menger.study.options.Wording;
import org.menger.text.TextFormat;
import org.menger.ui.Messages;

/**
 * A small dialog of labelled fields. It stays open, and says why, while their answers are refused.
 */
public final class Questions extends Dialog {
  private final String title;
  private final String explanation;
  private final List<Consumer<Composite>> makers = new ArrayList<>();
  private Runnable accept = () -> {};
  private Label message;

  /** Creates a dialog without fields. */
  public Questions(Shell shell, String title, String explanation) {
    super(shell);
    this.title = title;
    this.explanation = explanation;
  }

  /**
   * Adds a field for a length in a unit, which is blank for NaN. Another unit may be typed, and
   * what is no length is refused.
   */
  public DoubleSupplier length(
      String name, double first, Optional<Units> unit, boolean mayBeBlank) {
    Supplier<String> typed =
        text(
            name + unit.map(own -> " (" + own.symbol() + ")").orElse(""),
            Double.isNaN(first) ? "" : TextFormat.exact(first));
    return () ->
        mayBeBlank && typed.get().isBlank() ? Double.NaN : Typed.length(name, typed.get(), unit);
  }

  /** Adds a field for any text. */
  public Supplier<String> text(String name, String first) {
    AtomicReference<Text> field = new AtomicReference<>();
    makers.add(
        parent -> {
          field.set(labelled(parent, name, () -> new Text(parent, SWT.BORDER)));
          field.get().setText(first);
          // What is typed after Tab must replace the suggestion, and not join it.
          field.get().addListener(SWT.FocusIn, event -> field.get().selectAll());
        });
    return () -> field.get().getText();
  }

  /** Adds a list, and returns what gives the index that is chosen. */
  public IntSupplier choice(String name, List<String> items) {
    AtomicReference<Combo> field = new AtomicReference<>();
    makers.add(
        parent -> {
          field.set(labelled(parent, name, () -> new Combo(parent, SWT.READ_ONLY)));
          field.get().setItems(items.toArray(String[]::new));
          field.get().select(0);
        });
    return () -> field.get().getSelectionIndex();
  }

  /** Opens the dialog. OK runs an action, which may refuse the answers. */
  public void ask(Runnable action) {
    accept = action;
    open();
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(title);
    Composite area = (Composite) super.createDialogArea(parent);
    ((GridLayout) area.getLayout()).numColumns = 2;
    message = new Label(area, SWT.WRAP);
    message.setText(Messages.literal(explanation));
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .hint(convertWidthInCharsToPixels(54), SWT.DEFAULT)
        .applyTo(message);
    makers.forEach(maker -> maker.accept(area));
    return area;
  }

  @Override
  protected void okPressed() {
    try {
      accept.run();
      super.okPressed();
    } catch (InvalidInputException refusal) {
      message.setText(Messages.literal("⚠ " + Wording.LABELS.of(refusal)));
      getShell().pack();
    }
  }

  private static <C extends Control> C labelled(Composite parent, String name, Supplier<C> maker) {
    new Label(parent, SWT.NONE).setText(name);
    C control = maker.get();
    control.setData("name", name);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(control);
    return control;
  }
}
