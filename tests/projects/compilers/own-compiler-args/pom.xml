<?xml version="1.0" encoding="UTF-8"?>
<!-- An execution's arguments replace the plugin's, here the ones that start StreamFuse by hand. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>example</groupId>
    <artifactId>compilers</artifactId>
    <version>1</version>
  </parent>
  <artifactId>own-compiler-args</artifactId>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs>
            <arg>-Xplugin:StreamFuse strategy=safer</arg>
          </compilerArgs>
        </configuration>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <compilerArgs>
                <arg>-parameters</arg>
              </compilerArgs>
              <compilerArgument>-g:none</compilerArgument>
              <debug>false</debug>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
