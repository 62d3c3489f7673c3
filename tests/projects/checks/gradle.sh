# ./try on a Gradle project, and the Gradle examples. Sourced by tests/real-builds.

if ! command -v gradle > /dev/null; then
  echo "gradle: skipped, as it is not installed"
  exit 0
fi
version=$(gradle --version 2> /dev/null | sed -n 's/^Gradle //p')
rm with-processor/pom.xml
expect_try '^2 pipelines in 2 files: 1 fused .* 1 kept' with-processor
if [[ $version != 4.* ]]; then
  (cd gradle && gradle --no-daemon -q compileJava)
  expect_fused gradle/build/classes/java/main/shop/Prices.class
fi
# The variable is an input of this example, so the cache must not serve the first build's classes.
cd gradle-4
STREAMFUSE_OPTIMIZE=off gradle --no-daemon --build-cache -q compileJava
expect_unfused build/classes/java/main/shop/Prices.class
gradle --no-daemon --build-cache -q compileJava
expect_fused build/classes/java/main/shop/Prices.class
