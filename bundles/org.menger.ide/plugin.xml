<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.menger.ui.editor.ProjectEditor" class="org.menger.ide.WorkspaceAdapters">
      <adapter type="org.menger.ui.editor.Workspace"/>
    </factory>
    <factory adaptableType="org.menger.ui.editor.ProjectInput" class="org.menger.ide.WorkspaceAdapters">
      <adapter type="org.eclipse.core.resources.IFile"/>
      <adapter type="org.eclipse.core.resources.IResource"/>
    </factory>
  </extension>

  <extension point="org.eclipse.ui.ide.editorAssociationOverride">
    <editorAssociationOverride id="org.menger.ide.tables" class="org.menger.ide.OpenWith"/>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <category id="org.menger.ide" name="%menger"/>
    <wizard id="org.menger.ide.newProblem" name="%wizard" category="org.menger.ide" icon="platform:/plugin/org.menger.ui/icons/menger.svg" class="org.menger.ide.NewWizard">
      <description>%wizard.tip</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.menger.ui.perspective">
      <newWizardShortcut id="org.menger.ide.newProblem"/>
      <viewShortcut id="org.eclipse.ui.navigator.ProjectExplorer"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.menger.ide.open" categoryId="org.menger.ui" name="%open" defaultHandler="org.menger.ide.OpenSelected"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?after=group.openWith">
      <command commandId="org.menger.ide.open" icon="platform:/plugin/org.menger.ui/icons/menger.svg">
        <visibleWhen>
          <with variable="activeMenuSelection">
            <count value="(1-"/>
            <iterate><adapt type="org.eclipse.core.resources.IFile"/></iterate>
          </with>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
