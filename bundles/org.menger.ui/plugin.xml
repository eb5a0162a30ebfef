<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.menger.ui.perspective" name="Menger" icon="icons/menger.svg" class="org.menger.ui.views.Perspective"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.menger.ui.editor" name="Menger" icon="icons/menger.svg" extensions="menger,pdb,cif,nmr,phy,mtx" class="org.menger.ui.editor.ProjectEditor"/>
    <editor id="org.menger.ui.startPage" name="Start" icon="icons/home.svg" class="org.menger.ui.editor.StartPage"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <category id="org.menger.ui" name="Menger"/>
    <view id="org.menger.ui.views.setup" name="Set-up" icon="icons/setup.svg" category="org.menger.ui" class="org.menger.ui.views.SetupView"/>
    <view id="org.menger.ui.views.verdict" name="Verdict" icon="icons/verdict.svg" category="org.menger.ui" class="org.menger.ui.views.VerdictView"/>
    <view id="org.menger.ui.views.points" name="Points" icon="icons/points.svg" category="org.menger.ui" class="org.menger.ui.views.PointsView"/>
    <view id="org.menger.ui.views.pairs" name="Pairs" icon="icons/pairs.svg" category="org.menger.ui" class="org.menger.ui.views.PairsView"/>
    <view id="org.menger.ui.views.runs" name="Runs" icon="icons/runs.svg" category="org.menger.ui" class="org.menger.ui.views.RunsView"/>
    <view id="org.menger.ui.views.convergence" name="Convergence" icon="icons/convergence.svg" category="org.menger.ui" class="org.menger.ui.views.ConvergenceView"/>
    <view id="org.menger.ui.views.residuals" name="Residuals" icon="icons/residuals.svg" category="org.menger.ui" class="org.menger.ui.views.ResidualsView"/>
    <view id="org.menger.ui.views.spectrum" name="Spectrum" icon="icons/spectrum.svg" category="org.menger.ui" class="org.menger.ui.views.SpectrumView"/>
    <view id="org.menger.ui.views.sweep" name="Sweep" icon="icons/sweep.svg" category="org.menger.ui" class="org.menger.ui.views.SweepView"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.menger.ui" name="Menger"/>
    <command id="org.menger.ui.commands.open" categoryId="org.menger.ui" name="Open…"
      description="Open a structure, distances or a project" defaultHandler="org.menger.ui.handlers.CommandHandler:OPEN"/>
    <command id="org.menger.ui.commands.start-page" categoryId="org.menger.ui" name="Start Page"
      description="Show the examples and recent files" defaultHandler="org.menger.ui.handlers.CommandHandler:START_PAGE"/>
    <command id="org.menger.ui.commands.solve" categoryId="org.menger.ui" name="Solve"
      description="Find the coordinates" defaultHandler="org.menger.ui.handlers.CommandHandler:SOLVE"/>
    <command id="org.menger.ui.commands.stop" categoryId="org.menger.ui" name="Stop"
      description="Stop, and keep the best result so far" defaultHandler="org.menger.ui.handlers.CommandHandler:STOP"/>
    <command id="org.menger.ui.commands.load-anchors" categoryId="org.menger.ui" name="Load Anchors…"
      description="Load known positions from a file" defaultHandler="org.menger.ui.handlers.CommandHandler:LOAD_ANCHORS"/>
    <command id="org.menger.ui.commands.edit-anchors" categoryId="org.menger.ui" name="Type Anchors…"
      description="Type or paste known positions" defaultHandler="org.menger.ui.handlers.CommandHandler:EDIT_ANCHORS"/>
    <command id="org.menger.ui.commands.load-truth" categoryId="org.menger.ui" name="Load True Positions…"
      description="Load positions to compare the result with" defaultHandler="org.menger.ui.handlers.CommandHandler:LOAD_TRUTH"/>
    <command id="org.menger.ui.commands.copy-command" categoryId="org.menger.ui" name="Copy as a Command"
      description="Copy the command that repeats the shown run" defaultHandler="org.menger.ui.handlers.CommandHandler:COPY_COMMAND"/>
    <command id="org.menger.ui.commands.fit" categoryId="org.menger.ui" name="Fit to Window"
      description="Bring all points into view" defaultHandler="org.menger.ui.handlers.CommandHandler:FIT"/>
    <command id="org.menger.ui.commands.export-coordinates" categoryId="org.menger.ui" name="Export Coordinates…"
      description="Write the coordinates as CSV" defaultHandler="org.menger.ui.handlers.CommandHandler:EXPORT_COORDINATES"/>
    <command id="org.menger.ui.commands.export-structure" categoryId="org.menger.ui" name="Export Structure…"
      description="Write a PDB, mmCIF or XYZ file" defaultHandler="org.menger.ui.handlers.CommandHandler:EXPORT_STRUCTURE"/>
    <command id="org.menger.ui.commands.export-matrix" categoryId="org.menger.ui" name="Export Completed Matrix…"
      description="Write all distances as CSV" defaultHandler="org.menger.ui.handlers.CommandHandler:EXPORT_MATRIX"/>
    <command id="org.menger.ui.commands.export-report" categoryId="org.menger.ui" name="Export Report…"
      description="Write all figures as JSON" defaultHandler="org.menger.ui.handlers.CommandHandler:EXPORT_REPORT"/>
    <command id="org.menger.ui.commands.export-picture" categoryId="org.menger.ui" name="Export Picture…"
      description="Write the geometry or the active chart as PNG" defaultHandler="org.menger.ui.handlers.CommandHandler:EXPORT_PICTURE"/>
  </extension>

  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.menger.ui.commands.open" icon="icons/open.svg"/>
    <image commandId="org.menger.ui.commands.start-page" icon="icons/home.svg"/>
    <image commandId="org.menger.ui.commands.solve" icon="icons/solve.svg"/>
    <image commandId="org.menger.ui.commands.stop" icon="icons/stop.svg"/>
    <image commandId="org.menger.ui.commands.fit" icon="icons/fit.svg"/>
    <image commandId="org.menger.ui.commands.export-coordinates" icon="icons/export.svg"/>
    <image commandId="org.menger.ui.commands.export-picture" icon="icons/picture.svg"/>
  </extension>

  <!-- Our keys work only while one of our parts is active, so they take none from another plug-in. -->
  <extension point="org.eclipse.ui.contexts">
    <context id="org.menger.ui.context" name="In Menger" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+O" commandId="org.menger.ui.commands.open" contextId="org.menger.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F5" commandId="org.menger.ui.commands.solve" contextId="org.menger.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+F5" commandId="org.menger.ui.commands.stop" contextId="org.menger.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+0" commandId="org.menger.ui.commands.fit" contextId="org.menger.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+E" commandId="org.menger.ui.commands.export-coordinates" contextId="org.menger.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.menger.ui.inPerspective">
      <with variable="activeWorkbenchWindow.activePerspective"><equals value="org.menger.ui.perspective"/></with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.menger.ui.problem" label="Problem" mnemonic="P">
        <visibleWhen><reference definitionId="org.menger.ui.inPerspective"/></visibleWhen>
        <command commandId="org.menger.ui.commands.start-page"/>
        <command commandId="org.menger.ui.commands.open"/>
        <separator name="solve" visible="true"/>
        <command commandId="org.menger.ui.commands.solve"/>
        <command commandId="org.menger.ui.commands.stop"/>
        <command commandId="org.menger.ui.commands.copy-command"/>
        <separator name="known" visible="true"/>
        <command commandId="org.menger.ui.commands.load-anchors"/>
        <command commandId="org.menger.ui.commands.edit-anchors"/>
        <command commandId="org.menger.ui.commands.load-truth"/>
        <separator name="export" visible="true"/>
        <command commandId="org.menger.ui.commands.export-coordinates"/>
        <command commandId="org.menger.ui.commands.export-structure"/>
        <command commandId="org.menger.ui.commands.export-matrix"/>
        <command commandId="org.menger.ui.commands.export-report"/>
        <command commandId="org.menger.ui.commands.export-picture"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.menger.ui.toolbar" label="Menger">
        <command commandId="org.menger.ui.commands.open" label="Open" mode="FORCE_TEXT"><visibleWhen><reference definitionId="org.menger.ui.inPerspective"/></visibleWhen></command>
        <command commandId="org.menger.ui.commands.solve" label="Solve" mode="FORCE_TEXT"><visibleWhen><reference definitionId="org.menger.ui.inPerspective"/></visibleWhen></command>
        <command commandId="org.menger.ui.commands.stop" label="Stop" mode="FORCE_TEXT"><visibleWhen><reference definitionId="org.menger.ui.inPerspective"/></visibleWhen></command>
        <command commandId="org.menger.ui.commands.fit" label="Fit" mode="FORCE_TEXT"><visibleWhen><reference definitionId="org.menger.ui.inPerspective"/></visibleWhen></command>
        <command commandId="org.menger.ui.commands.export-coordinates" label="Export" mode="FORCE_TEXT"><visibleWhen><reference definitionId="org.menger.ui.inPerspective"/></visibleWhen></command>
        <command commandId="org.menger.ui.commands.export-picture" label="Picture" mode="FORCE_TEXT"><visibleWhen><reference definitionId="org.menger.ui.inPerspective"/></visibleWhen></command>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
