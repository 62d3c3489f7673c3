<?xml version="1.0" encoding="UTF-8"?>
<!-- A profile forks the compiler, and the settings differ from the parent's. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>example</groupId>
    <artifactId>compilers</artifactId>
    <version>1</version>
  </parent>
  <artifactId>forked</artifactId>
  <build>
    <plugins>
      <plugin>
        <groupId>dev.streamfuse</groupId>
        <artifactId>streamfuse-maven-plugin</artifactId>
        <configuration>
          <tests>false</tests>
          <dump>target/my  log dump</dump>
        </configuration>
      </plugin>
    </plugins>
  </build>
  <profiles>
    <profile>
      <id>fork</id>
      <activation><jdk>[17,)</jdk></activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <fork>true</fork>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
