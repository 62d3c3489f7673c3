# What mvn install publishes, and the Maven examples. Sourced by tests/real-builds.

(cd "$work/clone" && maven -Dquick -Dmaven.test.skip -pl maven-plugin -am install)
artifact=$work/clone/javac-plugin/target
for jar in streamfuse streamfuse-sources streamfuse-javadoc; do
  [[ -f $artifact/$jar.jar ]] || fail "no $jar.jar"
done
if grep -E '<(parent|dependency)>' "$artifact/.flattened-pom.xml"; then fail "the pom is not clean"; fi

for example in maven maven-by-hand; do
  maven -f $example test-compile
  expect_fused $example/target/classes/shop/Prices.class
  expect_fused $example/target/test-classes/shop/PricesCheck.class
  java -cp $example/target/classes:$example/target/test-classes shop.PricesCheck
done

cd maven-modules
expect_in "$(maven test-compile streamfuse:report)" '3 pipelines in 3 files: 3 fused'
[[ -s target/streamfuse/report.html ]] || fail "streamfuse:report wrote no page"
[[ $(java -p prices/target/classes:app/target/classes -m app/app.App 3 -1 4) == 7 ]] || fail "wrong total"

expect_in "$(maven test-compile streamfuse:report -Dstreamfuse.tests=false)" '2 pipelines in 2 files: 2 fused'
expect_fused prices/target/classes/prices/Prices.class
expect_unfused prices/target/test-classes/prices/PricesCheck.class

sed -i 's/cents.stream()/cents.parallelStream()/' prices/src/main/java/prices/Prices.java
if output=$(maven compile -pl prices); then fail "the guard let a parallel stream pass"; fi
expect_in "$output" 'Prices.java:\[12,.*(parallel)'
