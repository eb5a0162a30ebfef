<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.menger.ui.perspective" name="%menger" icon="icons/menger.svg" class="org.menger.ui.views.Perspective"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.menger.ui.editor" name="%menger" icon="icons/menger.svg" extensions="menger,pdb,cif,nmr,phy,mtx,nef" class="org.menger.ui.editor.ProjectEditor" matchingStrategy="org.menger.ui.editor.ProjectInput$Tabs"/>
    <editor id="org.menger.ui.startPage" name="%start" icon="icons/home.svg" class="org.menger.ui.start.StartPage"/>
  </extension>
  <extension point="org.eclipse.ui.elementFactories">
    <factory id="org.menger.ui.inputs" class="org.menger.ui.editor.ProjectInput$Tabs"/>
  </extension>

  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.menger.ui.settings" name="%menger" class="org.menger.ui.PreferencesPage"/>
  </extension>
  <extension point="org.eclipse.core.runtime.preferences">
    <initializer class="org.menger.ui.Preferences"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <category id="org.menger.ui" name="%menger"/>
    <view id="org.menger.ui.views.setup" name="%view.setup" icon="icons/setup.svg" category="org.menger.ui" class="org.menger.ui.views.SetupView"/>
    <view id="org.menger.ui.views.verdict" name="%view.verdict" icon="icons/verdict.svg" category="org.menger.ui" class="org.menger.ui.views.VerdictView"/>
    <view id="org.menger.ui.views.contacts" name="%view.contacts" icon="icons/contacts.svg" category="org.menger.ui" class="org.menger.ui.views.molecule.MoleculeView"/>
    <view id="org.menger.ui.views.ramachandran" name="%view.ramachandran" icon="icons/ramachandran.svg" category="org.menger.ui" class="org.menger.ui.views.molecule.MoleculeView"/>
    <view id="org.menger.ui.views.sequence" name="%view.sequence" icon="icons/sequence.svg" category="org.menger.ui" class="org.menger.ui.views.molecule.MoleculeView"/>
    <view id="org.menger.ui.views.restraints" name="%view.restraints" icon="icons/pairs.svg" category="org.menger.ui" class="org.menger.ui.views.tables.RestraintsView"/>
    <view id="org.menger.ui.views.peaks" name="%view.peaks" icon="icons/spectrum.svg" category="org.menger.ui" class="org.menger.ui.views.tables.PeaksView"/>
    <view id="org.menger.ui.views.couplings" name="%view.couplings" icon="icons/shepard.svg" category="org.menger.ui" class="org.menger.ui.views.tables.CouplingsView"/>
    <view id="org.menger.ui.views.matrix" name="%view.matrix" icon="icons/contacts.svg" category="org.menger.ui" class="org.menger.ui.views.charts.MatrixView"/>
    <view id="org.menger.ui.views.shepard" name="%view.shepard" icon="icons/shepard.svg" category="org.menger.ui" class="org.menger.ui.views.charts.DiagramView"/>
    <view id="org.menger.ui.views.points" name="%view.points" icon="icons/points.svg" category="org.menger.ui" class="org.menger.ui.views.tables.PointsView"/>
    <view id="org.menger.ui.views.pairs" name="%view.pairs" icon="icons/pairs.svg" category="org.menger.ui" class="org.menger.ui.views.tables.PairsView"/>
    <view id="org.menger.ui.views.runs" name="%view.runs" icon="icons/runs.svg" category="org.menger.ui" class="org.menger.ui.views.tables.RunsView"/>
    <view id="org.menger.ui.views.residuals" name="%view.residuals" icon="icons/residuals.svg" category="org.menger.ui" class="org.menger.ui.views.charts.DiagramView"/>
    <view id="org.menger.ui.views.convergence" name="%view.convergence" icon="icons/convergence.svg" category="org.menger.ui" class="org.menger.ui.views.charts.DiagramView"/>
    <view id="org.menger.ui.views.cycles" name="%view.cycles" icon="icons/convergence.svg" category="org.menger.ui" class="org.menger.ui.views.charts.DiagramView"/>
    <view id="org.menger.ui.views.spectrum" name="%view.spectrum" icon="icons/spectrum.svg" category="org.menger.ui" class="org.menger.ui.views.charts.DiagramView"/>
    <view id="org.menger.ui.views.sweep" name="%view.sweep" icon="icons/sweep.svg" category="org.menger.ui" class="org.menger.ui.views.charts.SweepView"/>
    <view id="org.menger.ui.views.help" name="%view.help" icon="icons/help.svg" category="org.menger.ui" class="org.menger.ui.help.HelpView"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.menger.ui" name="%menger"/>
    <command id="org.menger.ui.commands.new-problem" categoryId="org.menger.ui" name="%command.new-problem" description="%command.new-problem.tip"/>
    <command id="org.menger.ui.commands.open" categoryId="org.menger.ui" name="%command.open" description="%command.open.tip">
      <commandParameter id="file" name="%file" optional="true"/>
    </command>
    <command id="org.menger.ui.commands.start-page" categoryId="org.menger.ui" name="%command.start-page" description="%command.start-page.tip"/>
    <command id="org.menger.ui.commands.help" categoryId="org.menger.ui" name="%command.help" description="%command.help.tip"/>
    <command id="org.menger.ui.commands.solve" categoryId="org.menger.ui" name="%command.solve" description="%command.solve.tip"/>
    <command id="org.menger.ui.commands.stop" categoryId="org.menger.ui" name="%command.stop" description="%command.stop.tip"/>
    <command id="org.menger.ui.commands.fit" categoryId="org.menger.ui" name="%command.fit" description="%command.fit.tip"/>
    <command id="org.menger.ui.commands.switch-off" categoryId="org.menger.ui" name="%command.switch-off" description="%command.switch-off.tip"/>
    <command id="org.menger.ui.commands.copy-command" categoryId="org.menger.ui" name="%command.copy-command" description="%command.copy-command.tip"/>
    <command id="org.menger.ui.commands.load-anchors" categoryId="org.menger.ui" name="%command.load-anchors" description="%command.load-anchors.tip">
      <commandParameter id="file" name="%file" optional="true"/>
    </command>
    <command id="org.menger.ui.commands.edit-anchors" categoryId="org.menger.ui" name="%command.edit-anchors" description="%command.edit-anchors.tip"/>
    <command id="org.menger.ui.commands.place-anchors" categoryId="org.menger.ui" name="%command.place-anchors" description="%command.place-anchors.tip"/>
    <command id="org.menger.ui.commands.load-plan" categoryId="org.menger.ui" name="%command.load-plan" description="%command.load-plan.tip">
      <commandParameter id="file" name="%file" optional="true"/>
    </command>
    <command id="org.menger.ui.commands.scale-plan" categoryId="org.menger.ui" name="%command.scale-plan" description="%command.scale-plan.tip"/>
    <command id="org.menger.ui.commands.remove-plan" categoryId="org.menger.ui" name="%command.remove-plan" description="%command.remove-plan.tip"/>
    <command id="org.menger.ui.commands.load-truth" categoryId="org.menger.ui" name="%command.load-truth" description="%command.load-truth.tip">
      <commandParameter id="file" name="%file" optional="true"/>
    </command>
    <command id="org.menger.ui.commands.load-attributes" categoryId="org.menger.ui" name="%command.load-attributes" description="%command.load-attributes.tip">
      <commandParameter id="file" name="%file" optional="true"/>
    </command>
    <command id="org.menger.ui.commands.add-restraints" categoryId="org.menger.ui" name="%command.add-restraints" description="%command.add-restraints.tip">
      <commandParameter id="file" name="%file" optional="true"/>
    </command>
    <command id="org.menger.ui.commands.load-ensemble" categoryId="org.menger.ui" name="%command.load-ensemble" description="%command.load-ensemble.tip">
      <commandParameter id="file" name="%file" optional="true"/>
    </command>
    <command id="org.menger.ui.commands.export-html" categoryId="org.menger.ui" name="%command.export-html" description="%command.export-html.tip">
      <commandParameter id="file" name="%file" optional="true"/>
    </command>
    <command id="org.menger.ui.commands.export-coordinates" categoryId="org.menger.ui" name="%command.export-coordinates" description="%command.export-coordinates.tip">
      <commandParameter id="file" name="%file" optional="true"/>
    </command>
    <command id="org.menger.ui.commands.export-structure" categoryId="org.menger.ui" name="%command.export-structure" description="%command.export-structure.tip">
      <commandParameter id="file" name="%file" optional="true"/>
    </command>
    <command id="org.menger.ui.commands.export-matrix" categoryId="org.menger.ui" name="%command.export-matrix" description="%command.export-matrix.tip">
      <commandParameter id="file" name="%file" optional="true"/>
    </command>
    <command id="org.menger.ui.commands.export-assignment" categoryId="org.menger.ui" name="%command.export-assignment" description="%command.export-assignment.tip">
      <commandParameter id="file" name="%file" optional="true"/>
    </command>
    <command id="org.menger.ui.commands.export-sweeps" categoryId="org.menger.ui" name="%command.export-sweeps" description="%command.export-sweeps.tip">
      <commandParameter id="file" name="%file" optional="true"/>
    </command>
    <command id="org.menger.ui.commands.export-report" categoryId="org.menger.ui" name="%command.export-report" description="%command.export-report.tip">
      <commandParameter id="file" name="%file" optional="true"/>
    </command>
    <command id="org.menger.ui.commands.export-picture" categoryId="org.menger.ui" name="%command.export-picture" description="%command.export-picture.tip">
      <commandParameter id="file" name="%file" optional="true"/>
    </command>
  </extension>

  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.menger.ui.projectTester" namespace="org.menger.ui" properties="project" type="org.eclipse.ui.IWorkbenchWindow" class="org.menger.ui.editor.ProjectTester"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.menger.ui.inPerspective">
      <with variable="activeWorkbenchWindow.activePerspective"><equals value="org.menger.ui.perspective"/></with>
    </definition>
    <definition id="org.menger.ui.open"><with variable="activeWorkbenchWindow"><test property="org.menger.ui.project" value="open"/></with></definition>
    <definition id="org.menger.ui.idle"><with variable="activeWorkbenchWindow"><test property="org.menger.ui.project" value="idle"/></with></definition>
    <definition id="org.menger.ui.busy"><with variable="activeWorkbenchWindow"><test property="org.menger.ui.project" value="busy"/></with></definition>
    <definition id="org.menger.ui.showing"><with variable="activeWorkbenchWindow"><test property="org.menger.ui.project" value="showing"/></with></definition>
    <definition id="org.menger.ui.solved"><with variable="activeWorkbenchWindow"><test property="org.menger.ui.project" value="solved"/></with></definition>
    <definition id="org.menger.ui.assigned"><with variable="activeWorkbenchWindow"><test property="org.menger.ui.project" value="assigned"/></with></definition>
    <definition id="org.menger.ui.swept"><with variable="activeWorkbenchWindow"><test property="org.menger.ui.project" value="swept"/></with></definition>
    <definition id="org.menger.ui.distances"><with variable="activeWorkbenchWindow"><test property="org.menger.ui.project" value="distances"/></with></definition>
    <definition id="org.menger.ui.restraints"><with variable="activeWorkbenchWindow"><test property="org.menger.ui.project" value="restraints"/></with></definition>
    <definition id="org.menger.ui.site"><with variable="activeWorkbenchWindow"><test property="org.menger.ui.project" value="site"/></with></definition>
    <definition id="org.menger.ui.plan"><with variable="activeWorkbenchWindow"><test property="org.menger.ui.project" value="plan"/></with></definition>
    <definition id="org.menger.ui.picked">
      <with variable="selection"><iterate ifEmpty="false"><instanceof value="org.menger.study.job.Picked"/></iterate></with>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.menger.ui.commands.new-problem" class="org.menger.ui.handlers.CommandHandler"/>
    <handler commandId="org.menger.ui.commands.open" class="org.menger.ui.handlers.CommandHandler"/>
    <handler commandId="org.menger.ui.commands.start-page" class="org.menger.ui.handlers.CommandHandler"/>
    <handler commandId="org.menger.ui.commands.help" class="org.menger.ui.handlers.CommandHandler"/>
    <handler commandId="org.menger.ui.commands.solve" class="org.menger.ui.handlers.CommandHandler">
      <enabledWhen><reference definitionId="org.menger.ui.idle"/></enabledWhen>
    </handler>
    <handler commandId="org.menger.ui.commands.stop" class="org.menger.ui.handlers.CommandHandler">
      <enabledWhen><reference definitionId="org.menger.ui.busy"/></enabledWhen>
    </handler>
    <handler commandId="org.menger.ui.commands.fit" class="org.menger.ui.handlers.CommandHandler">
      <enabledWhen><reference definitionId="org.menger.ui.open"/></enabledWhen>
    </handler>
    <handler commandId="org.menger.ui.commands.switch-off" class="org.menger.ui.handlers.CommandHandler">
      <enabledWhen><reference definitionId="org.menger.ui.picked"/></enabledWhen>
    </handler>
    <handler commandId="org.menger.ui.commands.copy-command" class="org.menger.ui.handlers.CommandHandler">
      <enabledWhen><reference definitionId="org.menger.ui.open"/></enabledWhen>
    </handler>
    <handler commandId="org.menger.ui.commands.load-anchors" class="org.menger.ui.handlers.CommandHandler">
      <enabledWhen><reference definitionId="org.menger.ui.distances"/></enabledWhen>
    </handler>
    <handler commandId="org.menger.ui.commands.edit-anchors" class="org.menger.ui.handlers.CommandHandler">
      <enabledWhen><reference definitionId="org.menger.ui.distances"/></enabledWhen>
    </handler>
    <handler commandId="org.menger.ui.commands.place-anchors" class="org.menger.ui.handlers.CommandHandler">
      <enabledWhen><reference definitionId="org.menger.ui.site"/></enabledWhen>
    </handler>
    <handler commandId="org.menger.ui.commands.load-plan" class="org.menger.ui.handlers.CommandHandler">
      <enabledWhen><reference definitionId="org.menger.ui.site"/></enabledWhen>
    </handler>
    <handler commandId="org.menger.ui.commands.scale-plan" class="org.menger.ui.handlers.CommandHandler">
      <enabledWhen><reference definitionId="org.menger.ui.plan"/></enabledWhen>
    </handler>
    <handler commandId="org.menger.ui.commands.remove-plan" class="org.menger.ui.handlers.CommandHandler">
      <enabledWhen><reference definitionId="org.menger.ui.plan"/></enabledWhen>
    </handler>
    <handler commandId="org.menger.ui.commands.load-truth" class="org.menger.ui.handlers.CommandHandler">
      <enabledWhen><reference definitionId="org.menger.ui.open"/></enabledWhen>
    </handler>
    <handler commandId="org.menger.ui.commands.load-attributes" class="org.menger.ui.handlers.CommandHandler">
      <enabledWhen><reference definitionId="org.menger.ui.distances"/></enabledWhen>
    </handler>
    <handler commandId="org.menger.ui.commands.add-restraints" class="org.menger.ui.handlers.CommandHandler">
      <enabledWhen><reference definitionId="org.menger.ui.restraints"/></enabledWhen>
    </handler>
    <handler commandId="org.menger.ui.commands.load-ensemble" class="org.menger.ui.handlers.CommandHandler">
      <enabledWhen><reference definitionId="org.menger.ui.restraints"/></enabledWhen>
    </handler>
    <handler commandId="org.menger.ui.commands.export-html" class="org.menger.ui.handlers.CommandHandler">
      <enabledWhen><reference definitionId="org.menger.ui.showing"/></enabledWhen>
    </handler>
    <handler commandId="org.menger.ui.commands.export-coordinates" class="org.menger.ui.handlers.CommandHandler">
      <enabledWhen><reference definitionId="org.menger.ui.solved"/></enabledWhen>
    </handler>
    <handler commandId="org.menger.ui.commands.export-structure" class="org.menger.ui.handlers.CommandHandler">
      <enabledWhen><reference definitionId="org.menger.ui.showing"/></enabledWhen>
    </handler>
    <handler commandId="org.menger.ui.commands.export-matrix" class="org.menger.ui.handlers.CommandHandler">
      <enabledWhen><reference definitionId="org.menger.ui.solved"/></enabledWhen>
    </handler>
    <handler commandId="org.menger.ui.commands.export-assignment" class="org.menger.ui.handlers.CommandHandler">
      <enabledWhen><reference definitionId="org.menger.ui.assigned"/></enabledWhen>
    </handler>
    <handler commandId="org.menger.ui.commands.export-sweeps" class="org.menger.ui.handlers.CommandHandler">
      <enabledWhen><reference definitionId="org.menger.ui.swept"/></enabledWhen>
    </handler>
    <handler commandId="org.menger.ui.commands.export-report" class="org.menger.ui.handlers.CommandHandler">
      <enabledWhen><reference definitionId="org.menger.ui.showing"/></enabledWhen>
    </handler>
    <handler commandId="org.menger.ui.commands.export-picture" class="org.menger.ui.handlers.CommandHandler">
      <enabledWhen><reference definitionId="org.menger.ui.open"/></enabledWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.menger.ui.commands.new-problem" icon="icons/new.svg"/>
    <image commandId="org.menger.ui.commands.open" icon="icons/open.svg"/>
    <image commandId="org.menger.ui.commands.start-page" icon="icons/home.svg"/>
    <image commandId="org.menger.ui.commands.help" icon="icons/help.svg"/>
    <image commandId="org.menger.ui.commands.solve" icon="icons/solve.svg"/>
    <image commandId="org.menger.ui.commands.stop" icon="icons/stop.svg"/>
    <image commandId="org.menger.ui.commands.fit" icon="icons/fit.svg"/>
    <image commandId="org.menger.ui.commands.export-html" icon="icons/export.svg"/>
    <image commandId="org.menger.ui.commands.export-picture" icon="icons/picture.svg"/>
  </extension>

  <!-- Our keys work only while one of our parts is active, so they take none from another plug-in. -->
  <extension point="org.eclipse.ui.contexts">
    <context id="org.menger.ui.context" name="%context" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+N" commandId="org.menger.ui.commands.new-problem" contextId="org.menger.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+O" commandId="org.menger.ui.commands.open" contextId="org.menger.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F1" commandId="org.menger.ui.commands.help" contextId="org.menger.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+F5" commandId="org.menger.ui.commands.stop" contextId="org.menger.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+0" commandId="org.menger.ui.commands.fit" contextId="org.menger.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+D" commandId="org.menger.ui.commands.switch-off" contextId="org.menger.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+E" commandId="org.menger.ui.commands.export-coordinates" contextId="org.menger.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.menger.ui.problem" label="%menu.problem" mnemonic="P">
        <visibleWhen>
          <or>
            <reference definitionId="org.menger.ui.inPerspective"/>
            <with variable="activeEditorId"><equals value="org.menger.ui.editor"/></with>
          </or>
        </visibleWhen>
        <command commandId="org.menger.ui.commands.start-page"/>
        <command commandId="org.menger.ui.commands.new-problem"/>
        <command commandId="org.menger.ui.commands.open"/>
        <command commandId="org.menger.ui.commands.help"/>
        <separator name="solve" visible="true"/>
        <command commandId="org.menger.ui.commands.solve"/>
        <command commandId="org.menger.ui.commands.stop"/>
        <command commandId="org.menger.ui.commands.switch-off"/>
        <command commandId="org.menger.ui.commands.copy-command"/>
        <separator name="site" visible="true"/>
        <command commandId="org.menger.ui.commands.load-anchors"/>
        <command commandId="org.menger.ui.commands.edit-anchors"/>
        <command commandId="org.menger.ui.commands.place-anchors"/>
        <command commandId="org.menger.ui.commands.load-plan"/>
        <command commandId="org.menger.ui.commands.scale-plan"/>
        <command commandId="org.menger.ui.commands.remove-plan"/>
        <separator name="more" visible="true"/>
        <command commandId="org.menger.ui.commands.add-restraints"/>
        <command commandId="org.menger.ui.commands.load-ensemble"/>
        <command commandId="org.menger.ui.commands.load-truth"/>
        <command commandId="org.menger.ui.commands.load-attributes"/>
        <separator name="export" visible="true"/>
        <menu id="org.menger.ui.export" label="%menu.export">
          <command commandId="org.menger.ui.commands.export-html"/>
          <command commandId="org.menger.ui.commands.export-coordinates"/>
          <command commandId="org.menger.ui.commands.export-structure"/>
          <command commandId="org.menger.ui.commands.export-matrix"/>
          <command commandId="org.menger.ui.commands.export-assignment"/>
          <command commandId="org.menger.ui.commands.export-sweeps"/>
          <command commandId="org.menger.ui.commands.export-report"/>
          <command commandId="org.menger.ui.commands.export-picture"/>
        </menu>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.menger.ui.toolbar" label="%menger">
        <command commandId="org.menger.ui.commands.new-problem" label="%tool.new-problem" mode="FORCE_TEXT"><visibleWhen><reference definitionId="org.menger.ui.inPerspective"/></visibleWhen></command>
        <command commandId="org.menger.ui.commands.open" label="%tool.open" mode="FORCE_TEXT"><visibleWhen><reference definitionId="org.menger.ui.inPerspective"/></visibleWhen></command>
        <command commandId="org.menger.ui.commands.solve" label="%tool.solve" mode="FORCE_TEXT"><visibleWhen><reference definitionId="org.menger.ui.inPerspective"/></visibleWhen></command>
        <command commandId="org.menger.ui.commands.stop" label="%tool.stop" mode="FORCE_TEXT"><visibleWhen><reference definitionId="org.menger.ui.inPerspective"/></visibleWhen></command>
        <command commandId="org.menger.ui.commands.fit" label="%tool.fit" mode="FORCE_TEXT"><visibleWhen><reference definitionId="org.menger.ui.inPerspective"/></visibleWhen></command>
        <command commandId="org.menger.ui.commands.export-html" label="%tool.export-html" mode="FORCE_TEXT"><visibleWhen><reference definitionId="org.menger.ui.inPerspective"/></visibleWhen></command>
        <command commandId="org.menger.ui.commands.export-picture" label="%tool.export-picture" mode="FORCE_TEXT"><visibleWhen><reference definitionId="org.menger.ui.inPerspective"/></visibleWhen></command>
        <command commandId="org.menger.ui.commands.help" label="%tool.help" mode="FORCE_TEXT"><visibleWhen><reference definitionId="org.menger.ui.inPerspective"/></visibleWhen></command>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
