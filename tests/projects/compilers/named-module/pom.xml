<?xml version="1.0" encoding="UTF-8"?>
<!-- A named module that uses the annotation and does not require it. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>example</groupId>
    <artifactId>compilers</artifactId>
    <version>1</version>
  </parent>
  <artifactId>named-module</artifactId>
  <properties>
    <sources>module</sources>
  </properties>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs>
            <arg>-Xlint:all</arg>
            <arg>-Werror</arg>
          </compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
