<?xml version="1.0" encoding="UTF-8"?>
<!-- The compiler plugin for Maven 4 only, with a named module. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>example</groupId>
    <artifactId>compilers</artifactId>
    <version>1</version>
  </parent>
  <artifactId>compiler-plugin-4-module</artifactId>
  <properties>
    <sources>module</sources>
  </properties>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>4.0.0-beta-3</version>
      </plugin>
    </plugins>
  </build>
</project>
