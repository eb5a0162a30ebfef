package org.menger.ui;

import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;

/** The preference page. */
public final class SettingsPage extends FieldEditorPreferencePage
    implements IWorkbenchPreferencePage {
  /** Creates the page. */
  public SettingsPage() {
    super(GRID);
  }

  @Override
  public void init(IWorkbench workbench) {
    setPreferenceStore(Settings.store());
  }

  @Override
  protected void createFieldEditors() {
    addField(
        new BooleanFieldEditor(
            Settings.CARTOON,
            Messages.get("SettingsPage.drawProteinsNucleic"),
            getFieldEditorParent()));
    addField(
        new BooleanFieldEditor(
            Settings.SMOOTH,
            Messages.get("SettingsPage.smoothOutlineBody"),
            getFieldEditorParent()));
    addField(
        new BooleanFieldEditor(
            Settings.ARRANGE, Messages.get("SettingsPage.showOnlyViews"), getFieldEditorParent()));
    addNumber(Settings.VIOLATION, Messages.get("SettingsPage.drawViolationsAbove"), 1000);
    addNumber(Settings.THREADS, Messages.get("SettingsPage.mostThreadsUse"), 1024);
  }

  private void addNumber(String key, String label, int most) {
    IntegerFieldEditor field = new IntegerFieldEditor(key, label, getFieldEditorParent());
    field.setValidRange(1, most);
    addField(field);
  }
}
