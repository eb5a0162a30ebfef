package org.menger.ui.handlers;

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
import org.menger.core.InvalidInputException;
import org.menger.io.site.Positions;
import org.menger.study.options.PositionText;
import org.menger.study.options.Wording;
import org.menger.study.source.PointFile;
import org.menger.ui.Messages;
import org.menger.ui.model.Document;

/** Lets anchors be typed, or pasted from a spreadsheet, and checks them as they come. */
final class AnchorsDialog extends TitleAreaDialog {
  private final Document document;
  private Optional<Positions> anchors;

  /** Starts from the document's anchors. */
  AnchorsDialog(Shell shell, Document document) {
    super(shell);
    this.document = document;
    anchors = document.distances().anchors();
    setHelpAvailable(false);
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(Messages.get("AnchorsDialog.anchors"));
    setTitle(Messages.get("AnchorsDialog.pointsWhosePositions"));
    setMessage(Messages.get("AnchorsDialog.oneLineLabel"));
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
      anchors = text.isBlank() ? Optional.empty() : Optional.of(PointFile.typedAnchors(text));
      anchors.ifPresent(
          given -> document.loaded().ifPresent(data -> data.whole().requireDevices(given)));
      setMessage(
          anchors
              .map(given -> given.describe("anchor") + ".")
              .orElse(Messages.get("AnchorsDialog.noAnchors")));
    } catch (InvalidInputException refusal) {
      problem = Wording.LABELS.of(refusal);
    }
    setErrorMessage(problem);
    getButton(IDialogConstants.OK_ID).setEnabled(problem == null);
  }

  @Override
  protected void okPressed() {
    document.setAnchors(Messages.get("AnchorsDialog.typeAnchors"), anchors);
    super.okPressed();
  }
}
