<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.groupeval</groupId>
    <artifactId>groupeval-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>groupeval-test-support</artifactId>
  <name>groupeval test support</name>
  <description>What the tests of several modules share. Not shipped.</description>

  <properties>
    <module.name>org.groupeval.testing</module.name>
    <maven.install.skip>true</maven.install.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
      <scope>compile</scope>
    </dependency>
  </dependencies>
</project>
