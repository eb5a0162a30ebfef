<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.menger</groupId><artifactId>parent</artifactId><version>1.2.0-SNAPSHOT</version><relativePath>../..</relativePath></parent>
  <artifactId>org.menger.biojava</artifactId>
  <packaging>eclipse-plugin</packaging>
  <!-- Only what DSSP and the residue definitions need, which BioJava reads with ciftools; releng/structures names the same.
       Resolving BioJava transitively would reach outside Maven Central. -->
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <configuration>
          <artifactItems>
            <artifactItem><groupId>org.biojava</groupId><artifactId>biojava-structure</artifactId><version>7.4.0</version></artifactItem>
            <artifactItem><groupId>org.biojava</groupId><artifactId>biojava-core</artifactId><version>7.4.0</version></artifactItem>
            <artifactItem><groupId>org.rcsb</groupId><artifactId>ciftools-java</artifactId><version>7.0.1</version></artifactItem>
            <artifactItem><groupId>javax.vecmath</groupId><artifactId>vecmath</artifactId><version>1.5.2</version></artifactItem>
            <artifactItem><groupId>org.slf4j</groupId><artifactId>slf4j-api</artifactId><version>2.0.17</version></artifactItem>
            <artifactItem><groupId>org.slf4j</groupId><artifactId>slf4j-nop</artifactId><version>2.0.17</version></artifactItem>
          </artifactItems>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
