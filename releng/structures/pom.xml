<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <!-- Structures and NMR as a second plain jar, so that users of the solver alone do without BioJava. -->
  <groupId>org.menger</groupId>
  <artifactId>menger-structures</artifactId>
  <version>1.2.0</version>
  <name>Menger structures</name>
  <description>PDB and mmCIF files, and folding from NMR restraints, for Menger.</description>
  <licenses>
    <license><name>Apache-2.0</name><url>https://www.apache.org/licenses/LICENSE-2.0</url></license>
  </licenses>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <!-- The jars of org.menger.biojava, without its silent logger. The rest of BioJava's tree reaches outside Maven Central. -->
  <dependencies>
    <dependency><groupId>org.menger</groupId><artifactId>menger</artifactId><version>${project.version}</version></dependency>
    <dependency>
      <groupId>org.biojava</groupId><artifactId>biojava-structure</artifactId><version>7.4.0</version>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.biojava</groupId><artifactId>biojava-core</artifactId><version>7.4.0</version>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.rcsb</groupId><artifactId>ciftools-java</artifactId><version>7.0.1</version>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency><groupId>javax.vecmath</groupId><artifactId>vecmath</artifactId><version>1.5.2</version></dependency>
    <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-api</artifactId><version>2.0.17</version></dependency>
  </dependencies>

  <build>
    <sourceDirectory>../../bundles/org.menger.pdb/src</sourceDirectory>
    <resources>
      <resource><directory>../..</directory><includes><include>LICENSE</include></includes><targetPath>META-INF</targetPath></resource>
      <resource><directory>../../bundles/org.menger.nmr/src</directory><includes><include>**/*.txt</include></includes></resource>
      <resource><directory>../../bundles/org.menger.pdb/src</directory><includes><include>**/*.cif</include></includes></resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <version>3.6.1</version>
        <executions>
          <execution>
            <goals><goal>add-source</goal></goals>
            <configuration><sources><source>../../bundles/org.menger.nmr/src</source></sources></configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
        <configuration>
          <archive><manifestEntries><Automatic-Module-Name>org.menger.structure</Automatic-Module-Name></manifestEntries></archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
        <version>3.3.1</version>
        <executions><execution><goals><goal>jar-no-fork</goal></goals></execution></executions>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <version>3.11.2</version>
        <configuration>
          <excludePackageNames>org.menger.pdb,org.menger.pdb.*,org.menger.nmr.*</excludePackageNames>
          <doclint>all,-missing</doclint>
          <detectOfflineLinks>false</detectOfflineLinks>
        </configuration>
        <executions><execution><goals><goal>jar</goal></goals></execution></executions>
      </plugin>
    </plugins>
  </build>
</project>
