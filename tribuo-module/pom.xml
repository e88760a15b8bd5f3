<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.groupeval</groupId>
    <artifactId>groupeval-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>groupeval-tribuo</artifactId>
  <name>groupeval for Tribuo</name>
  <description>Group-aware evaluators, loaders and splits for Tribuo.</description>

  <properties>
    <module.name>org.groupeval.tribuo</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.groupeval</groupId>
      <artifactId>groupeval-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.groupeval</groupId>
      <artifactId>groupeval-csv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tribuo</groupId>
      <artifactId>tribuo-classification-core</artifactId>
      <version>${tribuo.version}</version>
    </dependency>
    <dependency>
      <groupId>org.tribuo</groupId>
      <artifactId>tribuo-classification-tree</artifactId>
      <version>${tribuo.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.tribuo</groupId>
      <artifactId>tribuo-classification-sgd</artifactId>
      <version>${tribuo.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.groupeval</groupId>
      <artifactId>groupeval-test-support</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>libraries-for-scripts</id>
            <phase>package</phase>
            <goals><goal>copy-dependencies</goal></goals>
            <configuration>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
              <includeScope>test</includeScope>
              <stripVersion>true</stripVersion>
              <overWriteReleases>true</overWriteReleases>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin><artifactId>maven-failsafe-plugin</artifactId></plugin>
    </plugins>
  </build>
</project>
