<?xml version="1.0" encoding="UTF-8"?>
<!-- Not @Named: before 3.9.6, Maven silently overlooks annotations in the classes of Java 17. -->
<component-set>
  <components>
    <component>
      <role>org.apache.maven.execution.MojoExecutionListener</role>
      <role-hint>streamfuse-compiler</role-hint>
      <implementation>dev.streamfuse.maven.CompilerListener</implementation>
    </component>
    <component>
      <role>org.apache.maven.execution.MojoExecutionListener</role>
      <role-hint>streamfuse-javadoc</role-hint>
      <implementation>dev.streamfuse.maven.JavadocListener</implementation>
    </component>
    <component>
      <role>org.apache.maven.execution.ProjectExecutionListener</role>
      <role-hint>streamfuse</role-hint>
      <implementation>dev.streamfuse.maven.ModuleListener</implementation>
    </component>
  </components>
</component-set>
