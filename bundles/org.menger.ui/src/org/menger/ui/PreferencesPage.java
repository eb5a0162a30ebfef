package org.menger.ui;

import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;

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
