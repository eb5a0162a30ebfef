<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.menger.app.Application"/></application>
  </extension>

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.menger.app.application" name="Menger">
      <property name="appName" value="Menger"/>
      <property name="windowImages" value="icons/menger16.png,icons/menger32.png,icons/menger64.png,icons/menger128.png"/>
      <property name="aboutImage" value="icons/menger128.png"/>
      <property name="aboutText" value="Menger 1.0.0&#10;&#10;Coordinates from incomplete, noisy distances.&#10;&#10;EMBED is the method of Qi and Yuan, Computing the Nearest Euclidean Distance Matrix with Low Embedding Dimensions.&#10;&#10;Apache License 2.0. NOTICE.md lists the libraries and their licences."/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.eclipse.ui.preferencePages.Views" name="Appearance" class="org.eclipse.ui.ExtensionFactory:appearancePreferencePage"/>
    <page id="org.eclipse.ui.preferencePages.Keys" name="Keys" class="org.eclipse.ui.ExtensionFactory:keysPreferencePage"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=start">
      <menu id="file" label="File" mnemonic="F">
        <command commandId="org.menger.ui.commands.open"/>
        <command commandId="org.menger.ui.commands.start-page"/>
        <separator name="save" visible="true"/>
        <command commandId="org.eclipse.ui.file.close"/>
        <command commandId="org.eclipse.ui.file.save" label="Save Project"/>
        <command commandId="org.eclipse.ui.file.saveAs" label="Save Project As…"/>
        <separator name="export" visible="true"/>
        <command commandId="org.menger.ui.commands.export-coordinates"/>
        <command commandId="org.menger.ui.commands.export-structure"/>
        <command commandId="org.menger.ui.commands.export-matrix"/>
        <command commandId="org.menger.ui.commands.export-report"/>
        <command commandId="org.menger.ui.commands.export-picture"/>
        <separator name="recent" visible="true"/>
        <dynamic id="org.menger.ui.recent" class="org.menger.ui.handlers.RecentFilesMenu"/>
        <separator name="exit" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit"/>
      </menu>
      <menu id="edit" label="Edit" mnemonic="E">
        <command commandId="org.eclipse.ui.edit.undo"/>
        <command commandId="org.eclipse.ui.edit.redo"/>
        <separator name="copy" visible="true"/>
        <command commandId="org.eclipse.ui.edit.copy"/>
        <command commandId="org.menger.ui.commands.copy-command"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=end">
      <menu id="view" label="View" mnemonic="V">
        <command commandId="org.menger.ui.commands.fit"/>
        <separator name="views" visible="true"/>
        <command commandId="org.eclipse.ui.views.showView" label="Set-up" icon="platform:/plugin/org.menger.ui/icons/setup.svg"><parameter name="org.eclipse.ui.views.showView.viewId" value="org.menger.ui.views.setup"/></command>
        <command commandId="org.eclipse.ui.views.showView" label="Verdict" icon="platform:/plugin/org.menger.ui/icons/verdict.svg"><parameter name="org.eclipse.ui.views.showView.viewId" value="org.menger.ui.views.verdict"/></command>
        <command commandId="org.eclipse.ui.views.showView" label="Points" icon="platform:/plugin/org.menger.ui/icons/points.svg"><parameter name="org.eclipse.ui.views.showView.viewId" value="org.menger.ui.views.points"/></command>
        <command commandId="org.eclipse.ui.views.showView" label="Pairs" icon="platform:/plugin/org.menger.ui/icons/pairs.svg"><parameter name="org.eclipse.ui.views.showView.viewId" value="org.menger.ui.views.pairs"/></command>
        <command commandId="org.eclipse.ui.views.showView" label="Runs" icon="platform:/plugin/org.menger.ui/icons/runs.svg"><parameter name="org.eclipse.ui.views.showView.viewId" value="org.menger.ui.views.runs"/></command>
        <command commandId="org.eclipse.ui.views.showView" label="Convergence" icon="platform:/plugin/org.menger.ui/icons/convergence.svg"><parameter name="org.eclipse.ui.views.showView.viewId" value="org.menger.ui.views.convergence"/></command>
        <command commandId="org.eclipse.ui.views.showView" label="Residuals" icon="platform:/plugin/org.menger.ui/icons/residuals.svg"><parameter name="org.eclipse.ui.views.showView.viewId" value="org.menger.ui.views.residuals"/></command>
        <command commandId="org.eclipse.ui.views.showView" label="Spectrum" icon="platform:/plugin/org.menger.ui/icons/spectrum.svg"><parameter name="org.eclipse.ui.views.showView.viewId" value="org.menger.ui.views.spectrum"/></command>
        <command commandId="org.eclipse.ui.views.showView" label="Sweep" icon="platform:/plugin/org.menger.ui/icons/sweep.svg"><parameter name="org.eclipse.ui.views.showView.viewId" value="org.menger.ui.views.sweep"/></command>
      </menu>
      <menu id="window" label="Window" mnemonic="W">
        <command commandId="org.eclipse.ui.window.resetPerspective" label="Reset Layout…"/>
        <command commandId="org.eclipse.ui.window.preferences"/>
      </menu>
      <menu id="help" label="Help" mnemonic="H">
        <command commandId="org.menger.ui.commands.start-page" label="Examples"/>
        <command commandId="org.eclipse.ui.help.aboutAction" label="About Menger"/>
      </menu>
    </menuContribution>
  </extension>
</plugin>
