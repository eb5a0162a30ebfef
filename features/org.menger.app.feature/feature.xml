<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.menger.app.feature" label="Menger application" version="1.2.0.qualifier" provider-name="Menger">
  <description>The stand-alone application, the command line and their launchers.</description>
  <plugin id="org.menger.app" version="0.0.0"/>
  <plugin id="org.menger.cli" version="0.0.0"/>
  <plugin id="picocli" version="0.0.0"/>
</feature>
