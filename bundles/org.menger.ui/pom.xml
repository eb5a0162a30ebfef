<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.menger</groupId><artifactId>bundles</artifactId><version>1.2.0-SNAPSHOT</version></parent>
  <artifactId>org.menger.ui</artifactId>
  <packaging>eclipse-plugin</packaging>
  <build>
    <plugins>
      <!-- The start page's examples and the manual are the project's own. The README lists the manual's pages. -->
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-packaging-plugin</artifactId>
        <configuration>
          <additionalFileSets>
            <fileSet><directory>${project.basedir}/../../examples</directory><prefix>examples/</prefix></fileSet>
            <fileSet><directory>${project.basedir}/../../docs</directory><prefix>docs/</prefix></fileSet>
            <fileSet><directory>${project.basedir}/../..</directory><includes><include>README.md</include></includes></fileSet>
          </additionalFileSets>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
