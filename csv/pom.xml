<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.groupeval</groupId>
    <artifactId>groupeval-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>groupeval-csv</artifactId>
  <name>groupeval CSV reader</name>
  <description>Reads CSV files as people save them, for the command line and both hosts. Not API.</description>

  <properties>
    <module.name>org.groupeval.csv</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.groupeval</groupId>
      <artifactId>groupeval-core</artifactId>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.groupeval</groupId>
      <artifactId>groupeval-test-support</artifactId>
    </dependency>
  </dependencies>
</project>
