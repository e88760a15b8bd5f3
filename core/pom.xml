<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.groupeval</groupId>
    <artifactId>groupeval-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>groupeval-core</artifactId>
  <name>groupeval core</name>
  <description>Counts, metrics, intervals, tests, planning and grouped splits.</description>

  <properties>
    <module.name>org.groupeval</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>3.6.1</version>
    </dependency>
    <dependency>
      <groupId>org.groupeval</groupId>
      <artifactId>groupeval-test-support</artifactId>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!-- mvn -Pmutation -Dquick -pl core -am package: the report is in core/target/pit-reports. -->
    <profile>
      <id>mutation</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.22.1</version>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
            <configuration>
              <targetClasses>
                <class>org.groupeval.internal.metric.*</class>
                <class>org.groupeval.internal.inference.*</class>
                <class>org.groupeval.internal.planning.*</class>
              </targetClasses>
              <targetTests><test>org.groupeval.*Test</test></targetTests>
              <excludedTestClasses><test>*.LayersTest</test></excludedTestClasses>
              <jvmArgs><arg>-Dgroupeval.root=${root.dir}</arg></jvmArgs>
              <outputFormats><format>CSV</format><format>HTML</format></outputFormats>
            </configuration>
            <executions>
              <execution><phase>package</phase><goals><goal>mutationCoverage</goal></goals></execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
