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
      <property name="aboutText" value="%about"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="tabs.css"/>
  </extension>

  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.eclipse.ui.preferencePages.Views" name="%appearance" class="org.eclipse.ui.ExtensionFactory:appearancePreferencePage"/>
    <page id="org.eclipse.ui.preferencePages.Keys" name="%keys" class="org.eclipse.ui.ExtensionFactory:keysPreferencePage"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key sequence="F5" commandId="org.menger.ui.commands.solve" contextId="org.menger.ui.context" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=start">
      <menu id="file" label="%file" mnemonic="F">
        <command commandId="org.menger.ui.commands.new-problem"/>
        <command commandId="org.menger.ui.commands.open"/>
        <command commandId="org.menger.ui.commands.start-page"/>
        <separator name="save" visible="true"/>
        <command commandId="org.eclipse.ui.file.close"/>
        <command commandId="org.eclipse.ui.file.save" label="%save-project"/>
        <command commandId="org.eclipse.ui.file.saveAs" label="%save-project-as"/>
        <separator name="export" visible="true"/>
        <command commandId="org.menger.ui.commands.export-html"/>
        <command commandId="org.menger.ui.commands.export-coordinates"/>
        <command commandId="org.menger.ui.commands.export-structure"/>
        <command commandId="org.menger.ui.commands.export-matrix"/>
        <command commandId="org.menger.ui.commands.export-assignment"/>
        <command commandId="org.menger.ui.commands.export-sweeps"/>
        <command commandId="org.menger.ui.commands.export-report"/>
        <command commandId="org.menger.ui.commands.export-picture"/>
        <separator name="recent" visible="true"/>
        <dynamic id="org.menger.ui.recent" class="org.menger.ui.handlers.RecentFilesMenu"/>
        <separator name="exit" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit"/>
      </menu>
      <menu id="edit" label="%edit" mnemonic="E">
        <command commandId="org.eclipse.ui.edit.undo"/>
        <command commandId="org.eclipse.ui.edit.redo"/>
        <separator name="copy" visible="true"/>
        <command commandId="org.eclipse.ui.edit.copy"/>
        <command commandId="org.eclipse.ui.edit.paste"/>
        <command commandId="org.menger.ui.commands.copy-command"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=end">
      <menu id="view" label="%view" mnemonic="V">
        <command commandId="org.menger.ui.commands.fit"/>
        <separator name="views" visible="true"/>
        <dynamic id="org.menger.app.views" class="org.menger.ui.handlers.ViewsMenu"/>
      </menu>
      <menu id="window" label="%window" mnemonic="W">
        <command commandId="org.eclipse.ui.window.resetPerspective" label="%reset-layout"/>
        <command commandId="org.eclipse.ui.window.preferences"/>
      </menu>
      <menu id="help" label="%help" mnemonic="H">
        <command commandId="org.menger.ui.commands.help"/>
        <command commandId="org.menger.ui.commands.start-page" label="%examples"/>
        <command commandId="org.eclipse.ui.help.aboutAction" label="%about-menger"/>
      </menu>
    </menuContribution>
  </extension>
</plugin>
