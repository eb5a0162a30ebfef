<project default="finish" xmlns:if="ant:if">
  <!-- What is done to the products between their assembly and their archiving. -->
  <property name="products" location="target/products/menger"/>

  <!-- The workbench uses one class of ICU, ULocale, and none of its 12 MB of data. -->
  <macrodef name="lighten">
    <attribute name="product"/>
    <sequential>
      <local name="icu"/>
      <pathconvert property="icu" setonempty="false"><fileset dir="${products}" includes="@{product}/plugins/com.ibm.icu_*.jar"/></pathconvert>
      <sequential if:set="icu">
        <move file="${icu}" tofile="target/icu.jar"/>
        <zip destfile="${icu}"><zipfileset src="target/icu.jar" excludes="com/ibm/icu/impl/data/**"/></zip>
      </sequential>
    </sequential>
  </macrodef>

  <macrodef name="application">
    <attribute name="processor"/>
    <sequential>
      <local name="built"/>
      <available property="built" file="${products}/macosx/cocoa/@{processor}"/>
      <sequential if:set="built">
        <lighten product="macosx/cocoa/@{processor}/Menger.app/Contents/Eclipse"/>
        <copy todir="${products}/macosx/cocoa/@{processor}/Menger.app/Contents" overwrite="true"><fileset dir="../packages/macos"/></copy>
        <replace file="${products}/macosx/cocoa/@{processor}/Menger.app/Contents/Info.plist" token="@version@" value="${unqualifiedVersion}"/>
        <chmod file="${products}/macosx/cocoa/@{processor}/Menger.app/Contents/MacOS/Menger" perm="755"/>
      </sequential>
    </sequential>
  </macrodef>

  <target name="finish">
    <lighten product="linux/gtk/x86_64/menger"/>
    <lighten product="linux/gtk/aarch64/menger"/>
    <lighten product="win32/win32/x86_64/menger"/>
    <application processor="aarch64"/>
    <application processor="x86_64"/>
    <delete><fileset dir="${products}" includes="linux/**/menger.cmd,macosx/**/menger.cmd,win32/*/*/menger/menger"/></delete>
  </target>
</project>
