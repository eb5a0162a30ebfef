<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.menger</groupId><artifactId>parent</artifactId><version>1.2.0-SNAPSHOT</version><relativePath>../..</relativePath></parent>
  <artifactId>org.menger.product</artifactId>
  <packaging>eclipse-repository</packaging>
  <!-- Eclipse's native launcher is not on Maven Central, so the product has scripts in its place. -->
  <properties><archiving>pre-integration-test</archiving></properties>
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <configuration><skipArchive>true</skipArchive></configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <configuration>
          <formats><linux>tar.gz</linux><macosx>tar.gz</macosx></formats>
          <!-- GNU tar would warn of it at every file. -->
          <storeCreationTime>false</storeCreationTime>
          <products>
            <product>
              <id>menger</id>
              <rootFolder>menger</rootFolder>
              <rootFolders><macosx>Menger.app</macosx></rootFolders>
            </product>
          </products>
        </configuration>
        <executions>
          <execution><id>assemble</id><goals><goal>materialize-products</goal></goals></execution>
          <execution><id>archive</id><phase>${archiving}</phase><goals><goal>archive-products</goal></goals></execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>run</goal></goals>
            <configuration><target><ant antfile="finish.xml"/></target></configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
  <profiles>
    <profile>
      <id>quick</id>
      <activation><property><name>quick</name></property></activation>
      <properties><archiving>none</archiving></properties>
      <build>
        <plugins>
          <!-- No environments means this machine's alone. -->
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>target-platform-configuration</artifactId>
            <configuration><environments combine.self="override"/></configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
