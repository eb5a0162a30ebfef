<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.menger</groupId><artifactId>parent</artifactId><version>1.2.0-SNAPSHOT</version><relativePath>..</relativePath></parent>
  <artifactId>features</artifactId>
  <packaging>pom</packaging>
  <modules>
    <module>org.menger.base.feature</module>
    <module>org.menger.feature</module>
    <module>org.menger.platform.feature</module>
    <module>org.menger.app.feature</module>
  </modules>
</project>
