<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.menger</groupId><artifactId>parent</artifactId><version>1.2.0-SNAPSHOT</version><relativePath>../..</relativePath></parent>
  <artifactId>org.menger.swtchart</artifactId>
  <packaging>eclipse-plugin</packaging>
  <!-- The published jar is Java 21 bytecode; this compiles its published sources, unchanged, for 17.
       Under our own name it cannot displace a user's SWTChart. -->
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution><id>wrap</id><phase>none</phase></execution>
          <execution>
            <phase>initialize</phase>
            <goals><goal>unpack</goal></goals>
            <configuration>
              <outputDirectory>${project.build.directory}/upstream</outputDirectory><includes>org/**</includes>
              <artifactItems>
                <artifactItem><groupId>org.eclipse.swtchart</groupId><artifactId>org.eclipse.swtchart</artifactId><version>1.1.0</version><classifier>sources</classifier></artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
