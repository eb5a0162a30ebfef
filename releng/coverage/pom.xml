<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <!-- Reports what the plain tests of all bundles reach, in target/site, and fails if that is too little. -->
  <groupId>org.menger</groupId>
  <artifactId>coverage</artifactId>
  <version>1.2.0</version>
  <packaging>pom</packaging>

  <properties>
    <!-- The least shares of the lines and of the branches, a little below those that are reached. -->
    <coverage.lines>0.92</coverage.lines>
    <coverage.branches>0.86</coverage.branches>
    <bundles>${project.basedir}/../../bundles</bundles>
    <skipTests>false</skipTests>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <!-- JaCoCo's Maven plug-in can check only a module's own classes; its Ant task takes those of all. -->
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <dependencies>
          <dependency><groupId>org.jacoco</groupId><artifactId>org.jacoco.ant</artifactId><version>0.8.13</version></dependency>
        </dependencies>
        <executions>
          <execution>
            <phase>verify</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <skip>${skipTests}</skip>
              <target>
                <taskdef name="report" classname="org.jacoco.ant.ReportTask" classpathref="maven.plugin.classpath"/>
                <report>
                  <executiondata><fileset dir="${bundles}" includes="*/target/jacoco.exec"/></executiondata>
                  <structure name="Menger">
                    <!-- The workbench's tests run in OSGi, and are not measured. -->
                    <classfiles>
                      <fileset dir="${bundles}" includes="*/target/classes/org/menger/**/*.class" excludes="org.menger.ui*/** org.menger.app/** org.menger.ide/** org.menger.host/**"/>
                    </classfiles>
                    <sourcefiles encoding="UTF-8"><dirset dir="${bundles}" includes="*/src"/></sourcefiles>
                  </structure>
                  <html destdir="${project.build.directory}/site"/>
                  <csv destfile="${project.build.directory}/coverage.csv"/>
                  <check>
                    <rule element="BUNDLE">
                      <limit counter="LINE" value="COVEREDRATIO" minimum="${coverage.lines}"/>
                      <limit counter="BRANCH" value="COVEREDRATIO" minimum="${coverage.branches}"/>
                    </rule>
                  </check>
                </report>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- A choice of tests reaches less. -->
    <profile>
      <id>some</id>
      <activation><property><name>test</name></property></activation>
      <properties><skipTests>true</skipTests></properties>
    </profile>
  </profiles>
</project>
