# The Maven plugin on the modules of compilers/, with Maven 3 and 4. Sourced by tests/real-builds.

# Leaves what Maven printed in $output.
build() { output=$("$@" -B -t toolchains.xml 2>&1) || fail "$output"; }

expect_all_fused() {
  local module
  for module; do
    expect_fused "$module/target/classes/shop/Shop.class"
    expect_fused "$module/target/test-classes/shop/ShopCheck.class"
    [[ $(grep -c "StreamFuse: .*($module)" <<< "$output") == 1 ]] || fail "not one line for $module: $output"
    expect_in "$output" "StreamFuse: 2 of 2 pipelines fused ($module)"
  done
}

expect_nothing_disturbed() {
  expect_all_fused lombok-on-class-path processor-path own-compiler-args named-module published
  java -cp lombok-on-class-path/target/classes:lombok-on-class-path/target/test-classes shop.ShopCheck
  expect_in "$(javap -v own-compiler-args/target/classes/shop/Shop.class)" MethodParameters
  expect_in "$(cat own-compiler-args/target/streamfuse/ShopCheck-*)" '"strategy":"safer"'

  expect_fused forked/target/classes/shop/Shop.class
  expect_unfused forked/target/test-classes/shop/ShopCheck.class
  [[ -s 'forked/target/my  log dump/shop/Shop.java' ]] || fail "the forked compiler wrote no dump"

  expect_not_in "$(javap named-module/target/classes/module-info.class)" streamfuse
  expect_not_in "$(jar tf published/target/published-1.jar)" streamfuse
  expect_not_in "$(sed '/<build>/,/<\/build>/d' published/dependency-reduced-pom.xml)" streamfuse
  expect_in "$(jar tf published/target/published-1-javadoc.jar)" shop/Shop.html
}

# Error Prone needs these flags, and compiler plugin 4 the folder.
cp -r "$work/clone/.mvn" compilers
cp -r compilers compilers-4

cd compilers
build mvn package -DskipTests -T 2
expect_nothing_disturbed
expect_all_fused no-processing own-processor-argument toolchain error-prone old-compiler-plugin
expect_in "$output" PrivateConstructorForUtilityClass
expect_unfused old-javac/target/classes/shop/Shop.class
expect_in "$output" 'WARN.*cannot join default-compile of old-javac.* is javac 11'

some=(test-compile -pl no-processing,old-compiler-plugin)
build mvn "${some[@]}"
expect_not_in "$output" 'Compiling [0-9]'
expect_all_fused no-processing old-compiler-plugin
STREAMFUSE_OPTIMIZE=off build mvn "${some[@]}"
for module in no-processing old-compiler-plugin; do
  expect_unfused $module/target/classes/shop/Shop.class
  expect_unfused $module/target/test-classes/shop/ShopCheck.class
done

# From the clone, whose pom fixes the version of the dependency plugin.
maven -f "$work/clone" -N -Dquick dependency:unpack -DoutputDirectory="$work" \
  -Dartifact=org.apache.maven:apache-maven:4.0.0-rc-5:tar.gz:bin
maven4=("$work"/apache-maven-4*/bin/mvn -Daether.remoteRepositoryFilter.prefixes=false -Pmaven-4)

# The modules that are left out do not depend on Maven's version.
cd ../compilers-4
JAVA_HOME=$JAVA25_HOME build "${maven4[@]}" package streamfuse:report -DskipTests -T 2 \
  -pl '!no-processing,!own-processor-argument,!toolchain,!error-prone,!old-compiler-plugin,!old-javac'
expect_nothing_disturbed
expect_all_fused compiler-plugin-4 compiler-plugin-4-module
expect_in "$output" 'pipelines in [0-9]* files: [1-9][0-9]* fused'
build "${maven4[@]}" compile -pl forked,compiler-plugin-4 -Dstreamfuse.strategy=none
expect_unfused forked/target/classes/shop/Shop.class
expect_unfused compiler-plugin-4/target/classes/shop/Shop.class
