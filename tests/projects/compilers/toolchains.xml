<toolchains>
  <toolchain>
    <type>jdk</type>
    <provides><version>25</version></provides>
    <configuration><jdkHome>${env.JAVA25_HOME}</jdkHome></configuration>
  </toolchain>
</toolchains>
