<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.menger.base.feature" label="Menger solvers and workbench" version="1.2.0.qualifier" provider-name="Menger">
  <description>What the application and the plug-in for an IDE share.</description>
  <copyright>Copyright the Menger developers.</copyright>
  <license url="https://www.apache.org/licenses/LICENSE-2.0">Menger is under the Apache License, Version 2.0. It comes with libraries under their own licences, among them BioJava (LGPL 2.1) and OpenBLAS (BSD). NOTICE.md in this feature lists them all.</license>
  <plugin id="org.menger.core" version="0.0.0"/>
  <plugin id="org.menger.embed" version="0.0.0"/>
  <plugin id="org.menger.lapack" version="0.0.0"/>
  <plugin id="org.menger.refine" version="0.0.0"/>
  <plugin id="org.menger.sparse" version="0.0.0"/>
  <plugin id="org.menger.analysis" version="0.0.0"/>
  <plugin id="org.menger.api" version="0.0.0"/>
  <plugin id="org.menger.io" version="0.0.0"/>
  <plugin id="org.menger.pdb" version="0.0.0"/>
  <plugin id="org.menger.nmr" version="0.0.0"/>
  <plugin id="org.menger.study" version="0.0.0"/>
  <plugin id="org.menger.ui" version="0.0.0"/>
  <plugin id="org.menger.biojava" version="0.0.0"/>
  <plugin id="org.menger.fastexcel" version="0.0.0"/>
  <plugin id="org.menger.geographiclib" version="0.0.0"/>
  <plugin id="org.menger.openblas" version="0.0.0"/>
  <plugin id="org.menger.openblas.linux.x86_64" os="linux" arch="x86_64" version="0.0.0"/>
  <plugin id="org.menger.openblas.linux.aarch64" os="linux" arch="aarch64" version="0.0.0"/>
  <plugin id="org.menger.openblas.win32.x86_64" os="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.menger.openblas.macosx.aarch64" os="macosx" arch="aarch64" version="0.0.0"/>
  <plugin id="org.menger.openblas.macosx.x86_64" os="macosx" arch="x86_64" version="0.0.0"/>
  <plugin id="org.ejml.core" version="0.0.0"/>
  <plugin id="org.ejml.ddense" version="0.0.0"/>
  <plugin id="org.hipparchus.core" version="0.0.0"/>
  <plugin id="com.google.gson" version="0.0.0"/>
  <plugin id="org.commonmark" version="0.0.0"/>
  <plugin id="org.commonmark.ext-gfm-tables" version="0.0.0"/>
</feature>
