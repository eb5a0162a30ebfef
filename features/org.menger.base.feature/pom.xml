<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.menger</groupId><artifactId>features</artifactId><version>1.2.0-SNAPSHOT</version></parent>
  <artifactId>org.menger.base.feature</artifactId>
  <packaging>eclipse-feature</packaging>
  <build>
    <plugins>
      <!-- The notices travel with the feature into any Eclipse. -->
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-packaging-plugin</artifactId>
        <configuration>
          <additionalFileSets>
            <fileSet>
              <directory>${project.basedir}/../..</directory>
              <includes><include>LICENSE</include><include>NOTICE.md</include><include>licences/*</include></includes>
            </fileSet>
          </additionalFileSets>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
