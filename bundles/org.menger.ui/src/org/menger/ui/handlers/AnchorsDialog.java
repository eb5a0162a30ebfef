package org.menger.ui.handlers;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.menger.core.Coordinates;
import org.menger.core.InvalidInputException;
import org.menger.io.ReadOptions;
import org.menger.io.Tables;
import org.menger.study.options.PositionText;
import org.menger.text.TextFormat;
import org.menger.ui.model.Document;

/** Lets anchors be typed, or pasted from a spreadsheet, and checks them as they come. */
public final class AnchorsDialog extends TitleAreaDialog {
  private final Document document;
  private Optional<Coordinates> anchors;

  /** Starts from the document's anchors. */
  public AnchorsDialog(Shell shell, Document document) {
    super(shell);
    this.document = document;
    anchors = document.setup().anchors();
    setHelpAvailable(false);
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Anchors");
    setTitle("Points whose positions are known");
    setMessage("One to a line: the label, then x, y and perhaps z. Leave it empty for no anchors.");
    Composite area = (Composite) super.createDialogArea(parent);
    Text text = new Text(area, SWT.MULTI | SWT.BORDER | SWT.V_SCROLL);
    text.setFont(JFaceResources.getTextFont());
    GridDataFactory.fillDefaults().grab(true, true).hint(420, 200).applyTo(text);
    text.setText(anchors.map(PositionText::rows).orElse(""));
    text.addListener(SWT.Modify, event -> check(text.getText()));
    return area;
  }

  private void check(String text) {
    String problem = null;
    try {
      anchors =
          text.isBlank()
              ? Optional.empty()
              : Optional.of(
                  Tables.readPositions(
                          new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
                          "Anchors",
                          ReadOptions.defaults())
                      .content());
      anchors.ifPresent(
          given -> document.loaded().ifPresent(data -> data.whole().problem().withAnchors(given)));
      setMessage(
          anchors
              .map(
                  given ->
                      TextFormat.count(given.size(), "anchor")
                          + " in "
                          + TextFormat.count(given.dimension(), "dimension")
                          + ".")
              .orElse("No anchors."));
    } catch (InvalidInputException refusal) {
      problem = refusal.getMessage();
    }
    setErrorMessage(problem);
    getButton(IDialogConstants.OK_ID).setEnabled(problem == null);
  }

  @Override
  protected void okPressed() {
    document.edit(document.setup().withAnchors(anchors));
    super.okPressed();
  }
}
