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
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
