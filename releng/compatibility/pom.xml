<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <!-- Compiles the signatures of the last release, and fails if the library no longer honours them. -->
  <groupId>org.menger</groupId>
  <artifactId>compatibility</artifactId>
  <version>1.2.0</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <!-- This has both jars built first. Its scope keeps today's classes from standing in for released ones. -->
  <dependencies>
    <dependency><groupId>org.menger</groupId><artifactId>menger-structures</artifactId><version>${project.version}</version><scope>test</scope></dependency>
  </dependencies>

  <build>
    <sourceDirectory>released</sourceDirectory>
    <plugins>
      <plugin>
        <groupId>com.github.siom79.japicmp</groupId>
        <artifactId>japicmp-maven-plugin</artifactId>
        <version>0.25.0</version>
        <configuration>
          <oldVersion><file><path>${project.build.directory}/${project.build.finalName}.jar</path></file></oldVersion>
          <newVersions>
            <configurationFile><path>${project.basedir}/../library/target/menger-${project.version}.jar</path></configurationFile>
            <configurationFile><path>${project.basedir}/../structures/target/menger-structures-${project.version}.jar</path></configurationFile>
          </newVersions>
          <parameter>
            <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
            <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
            <onlyModified>true</onlyModified>
            <!-- Internal classes extend those of our dependencies. No promised class does. -->
            <ignoreMissingClasses>true</ignoreMissingClasses>
          </parameter>
        </configuration>
        <executions>
          <!-- Nothing that a program calls may go or change. -->
          <execution>
            <id>callers</id>
            <goals><goal>cmp</goal></goals>
            <configuration>
              <parameter>
                <!-- Not promised. japicmp takes a new class there for a break, since an interface's default gives one of its methods. -->
                <excludes><exclude>org.menger.nmr.field</exclude></excludes>
                <overrideCompatibilityChangeParameters>
                  <overrideCompatibilityChangeParameter>
                    <compatibilityChange>METHOD_ADDED_TO_INTERFACE</compatibilityChange>
                    <binaryCompatible>true</binaryCompatible>
                    <sourceCompatible>true</sourceCompatible>
                    <semanticVersionLevel>MINOR</semanticVersionLevel>
                  </overrideCompatibilityChangeParameter>
                </overrideCompatibilityChangeParameters>
              </parameter>
            </configuration>
          </execution>
          <!-- Nor may an interface gain an abstract method, unless its Javadoc tells users not to implement it. -->
          <execution>
            <id>implementers</id>
            <goals><goal>cmp</goal></goals>
            <configuration>
              <parameter>
                <excludes>
                  <exclude>org.menger.api.Calibration</exclude>
                  <exclude>org.menger.api.ErrorBars</exclude>
                  <exclude>org.menger.api.Fit</exclude>
                  <exclude>org.menger.api.Motion</exclude>
                  <exclude>org.menger.api.PairFit</exclude>
                  <exclude>org.menger.api.Result</exclude>
                  <exclude>org.menger.api.Rival</exclude>
                  <exclude>org.menger.core.Progress</exclude>
                  <exclude>org.menger.io.Reading</exclude>
                  <exclude>org.menger.nmr.Ensemble</exclude>
                  <exclude>org.menger.nmr.Restraints</exclude>
                  <exclude>org.menger.nmr.Validation</exclude>
                  <exclude>org.menger.nmr.field</exclude>
                </excludes>
              </parameter>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
        <configuration>
          <java>
            <includes><include>**/*.java</include></includes>
            <googleJavaFormat><version>1.28.0</version></googleJavaFormat>
          </java>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
