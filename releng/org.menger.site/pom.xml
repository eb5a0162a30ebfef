<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.menger</groupId><artifactId>parent</artifactId><version>1.2.0-SNAPSHOT</version><relativePath>../..</relativePath></parent>
  <artifactId>org.menger.site</artifactId>
  <packaging>eclipse-repository</packaging>
  <name>Menger</name>
  <build><finalName>menger-update-site</finalName></build>
</project>
