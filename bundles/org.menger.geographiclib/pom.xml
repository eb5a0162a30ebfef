<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.menger</groupId><artifactId>parent</artifactId><version>1.2.0-SNAPSHOT</version><relativePath>../..</relativePath></parent>
  <artifactId>org.menger.geographiclib</artifactId>
  <packaging>eclipse-plugin</packaging>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <configuration>
          <artifactItems>
            <artifactItem><groupId>net.sf.geographiclib</groupId><artifactId>GeographicLib-Java</artifactId><version>2.0</version></artifactItem>
          </artifactItems>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
