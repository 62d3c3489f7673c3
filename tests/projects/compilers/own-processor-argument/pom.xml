<?xml version="1.0" encoding="UTF-8"?>
<!-- The processor path is an argument, and the release is old. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>example</groupId>
    <artifactId>compilers</artifactId>
    <version>1</version>
  </parent>
  <artifactId>own-processor-argument</artifactId>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <release>8</release>
          <compilerArgs>
            <arg>-processorpath</arg>
            <arg>${project.basedir}</arg>
          </compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
