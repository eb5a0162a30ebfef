<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.menger.feature" label="Menger" version="1.2.0.qualifier" provider-name="Menger">
  <description>Turns incomplete, noisy distances into coordinates: protein conformations, sensor positions and network coordinates. Adds the Menger perspective, editor and views.</description>
  <copyright>Copyright the Menger developers.</copyright>
  <license url="https://www.apache.org/licenses/LICENSE-2.0">Menger is under the Apache License, Version 2.0. It comes with libraries under their own licences, among them BioJava (LGPL 2.1) and OpenBLAS (BSD). NOTICE.md in org.menger.base.feature lists them all.</license>
  <includes id="org.menger.base.feature" version="0.0.0"/>
  <plugin id="org.menger.ide" version="0.0.0"/>
</feature>
