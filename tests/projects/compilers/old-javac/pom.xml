<?xml version="1.0" encoding="UTF-8"?>
<!-- A compiler that says it is too old for the plugin. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>example</groupId>
    <artifactId>compilers</artifactId>
    <version>1</version>
  </parent>
  <artifactId>old-javac</artifactId>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <fork>true</fork>
          <executable>${project.basedir}/javac</executable>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
