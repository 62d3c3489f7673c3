<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.streamfuse</groupId>
    <artifactId>streamfuse-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>streamfuse-trial</artifactId>
  <name>StreamFuse trial</name>
  <description>What ./try DIR runs: it builds copies of a project, and measures them.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <!-- The jar joins the class path of the project's Maven, so it bundles nothing. -->
  <dependencies>
    <dependency>
      <groupId>org.apache.maven</groupId>
      <artifactId>maven-core</artifactId>
      <version>${maven-api.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>streamfuse-trial</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <mainClass>dev.streamfuse.trial.Main</mainClass>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
            </manifest>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
