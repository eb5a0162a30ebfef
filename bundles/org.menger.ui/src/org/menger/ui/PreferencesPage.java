package org.menger.ui;

import org.eclipse.jface.dialogs.MessageDialogWithToggle;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.ComboFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.PlatformUI;

/** The preference page. */
public final class PreferencesPage extends FieldEditorPreferencePage
    implements IWorkbenchPreferencePage {
  /** Creates the page. */
  public PreferencesPage() {
    super(GRID);
  }

  @Override
  public void init(IWorkbench workbench) {
    setPreferenceStore(Preferences.store());
  }

  @Override
  protected void createFieldEditors() {
    addSwitch(Preferences.CARTOON, Messages.get("PreferencesPage.drawProteinsNucleic"));
    addSwitch(Preferences.SMOOTH, Messages.get("PreferencesPage.smoothOutlineBody"));
    addSwitch(Preferences.ARRANGE, Messages.get("PreferencesPage.showOnlyViews"));
    addNumber(Preferences.VIOLATION, Messages.get("PreferencesPage.drawViolationsAbove"), 1000);
    addNumber(Preferences.THREADS, Messages.get("PreferencesPage.mostThreadsUse"), 1024);
    if (PlatformUI.getWorkbench().getPerspectiveRegistry().getPerspectives().length > 1) {
      String[][] rules = {
        {Messages.get("PreferencesPage.prompt"), MessageDialogWithToggle.PROMPT},
        {Messages.get("PreferencesPage.always"), MessageDialogWithToggle.ALWAYS},
        {Messages.get("PreferencesPage.never"), MessageDialogWithToggle.NEVER}
      };
      String label = Messages.get("PreferencesPage.perspective");
      addField(new ComboFieldEditor(Preferences.PERSPECTIVE, label, rules, getFieldEditorParent()));
    }
  }

  private void addSwitch(String key, String label) {
    addField(new BooleanFieldEditor(key, label, getFieldEditorParent()));
  }

  private void addNumber(String key, String label, int most) {
    IntegerFieldEditor field = new IntegerFieldEditor(key, label, getFieldEditorParent());
    field.setValidRange(1, most);
    addField(field);
  }
}
