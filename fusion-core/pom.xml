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

  <artifactId>fusion-core</artifactId>
  <name>StreamFuse core</name>
  <description>Recognizes pipelines, models them and emits loops.</description>
</project>
