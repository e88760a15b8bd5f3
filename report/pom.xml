<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.groupeval</groupId>
    <artifactId>groupeval-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>groupeval-report</artifactId>
  <name>groupeval report</name>
  <description>Charts, JSON, CSV, LaTeX and HTML of results.</description>

  <properties>
    <module.name>org.groupeval.report</module.name>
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
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
      <version>${jackson.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jfree</groupId>
      <artifactId>jfreechart</artifactId>
      <version>1.5.6</version>
    </dependency>
    <dependency>
      <groupId>de.erichseifert.vectorgraphics2d</groupId>
      <artifactId>VectorGraphics2D</artifactId>
      <version>0.13</version>
    </dependency>
    <dependency>
      <groupId>org.groupeval</groupId>
      <artifactId>groupeval-test-support</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin><groupId>org.moditect</groupId><artifactId>moditect-maven-plugin</artifactId></plugin>
    </plugins>
  </build>
</project>
