<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.menger</groupId><artifactId>parent</artifactId><version>1.2.0-SNAPSHOT</version><relativePath>../..</relativePath></parent>
  <artifactId>natives</artifactId>
  <packaging>pom</packaging>
  <!-- The parent of OpenBLAS's fragments. Each names its platform in JavaCPP's words and in Eclipse's.
       A quick build on another platform fetches no natives, and leaves the fragment empty. -->
  <properties>
    <foreign>false</foreign>
  </properties>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <configuration>
          <skip>${foreign}</skip>
          <artifactItems>
            <artifactItem><groupId>org.bytedeco</groupId><artifactId>javacpp</artifactId><version>${javacpp.version}</version><classifier>${natives}</classifier></artifactItem>
            <artifactItem>
              <groupId>org.bytedeco</groupId><artifactId>openblas</artifactId><version>${openblas.version}</version><classifier>${natives}</classifier>
              <outputDirectory>${project.build.directory}/published</outputDirectory>
            </artifactItem>
          </artifactItems>
        </configuration>
      </plugin>
      <!-- The published jar also has headers, the linker's files, and a second binding that Menger does not call. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <phase>generate-resources</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <skip>${foreign}</skip>
              <target>
                <delete file="lib/openblas-${natives}.jar"/>
                <zip destfile="lib/openblas-${natives}.jar">
                  <zipfileset src="target/published/openblas-${natives}.jar"
                      excludes="**/include/**,**/lib/**,**/*.obj,**/*.lib,**/*.exp,**/*jniopenblas_full.*"/>
                </zip>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <environments><environment><os>${natives.os}</os><ws>${natives.ws}</ws><arch>${natives.arch}</arch></environment></environments>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
