package org.menger.ide;

import java.io.IOException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.menger.ui.Ids;
import org.menger.ui.editor.Opening;

/** Creates a project with an empty sheet in the workspace, and opens it. */
public final class NewWizard extends BasicNewResourceWizard {

  @Override
  public void addPages() {
    WizardNewFileCreationPage page = new WizardNewFileCreationPage("file", getSelection());
    setWindowTitle(words("wizard"));
    page.setTitle(getWindowTitle());
    page.setDescription(words("wizard.tip"));
    page.setFileExtension("menger");
    page.setFileName("problem.menger");
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    IFile file = ((WizardNewFileCreationPage) getStartingPage()).createNewFile();
    if (file == null) {
      return false;
    }
    try {
      // The page may have linked to a project that exists.
      IPath place = file.getLocation();
      if (place != null && place.toFile().length() == 0) {
        Opening.writeEmpty(place.toPath());
        file.refreshLocal(IResource.DEPTH_ZERO, null);
      }
      selectAndReveal(file);
      IDE.openEditor(getWorkbench().getActiveWorkbenchWindow().getActivePage(), file, Ids.EDITOR);
    } catch (IOException | CoreException failure) {
      MessageDialog.openError(getShell(), getWindowTitle(), failure.getMessage());
    }
    return true;
  }

  private static String words(String key) {
    return Platform.getResourceString(Platform.getBundle("org.menger.ide"), "%" + key);
  }
}
