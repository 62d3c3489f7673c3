<?xml version="1.0" encoding="UTF-8"?>
<!-- Compiled by the JDK 25 of toolchains.xml. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>example</groupId>
    <artifactId>compilers</artifactId>
    <version>1</version>
  </parent>
  <artifactId>toolchain</artifactId>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <release>25</release>
          <jdkToolchain><version>25</version></jdkToolchain>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
