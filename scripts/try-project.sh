# ./try DIR: builds a copy of a project with the plugin, and runs the report tool. Sourced by ./try.

give_up() {
  echo "try: $*" >&2
  exit 1
}

has_gradle_build() {
  local file
  for file in "$1"/{build,settings}.gradle{,.kts}; do
    [[ ! -f $file ]] || return 0
  done
  return 1
}

# Lists what earlier builds left, without taking a Java package named "build" or "target" for it.
build_output() {
  local folder
  find . -name .git -prune -o -name src -prune -o \
    -type d \( -name target -o -name build -o -name .gradle \) -print | while IFS= read -r folder; do
    case $folder in
      */.gradle) echo "$folder" ;;
      */target) [[ ! -f $folder/../pom.xml || -f $folder/pom.xml ]] || echo "$folder" ;;
      */build) [[ ! -d $folder/classes && ! -d $folder/tmp ]] || echo "$folder" ;;
    esac
  done
}

copy_project() {
  local link target
  mkdir -p "$copy"
  (cd "$project" && build_output) | sed 's/[][*?\\]/\\&/g' > "$work/left-out"
  tar -C "$project" -X "$work/left-out" -cf - . | tar -C "$copy" -xf - || give_up "cannot copy $project"
  chmod -R u+w "$copy"
  # Through a link, the build could write to the original. Each is turned to the copy, or copied.
  (cd "$copy" && find . -type l) | while IFS= read -r link; do
    rm "$copy/$link"
    target=$(realpath "$project/$link" 2> /dev/null) && [[ -e $target ]] || continue
    if [[ $target/ == "$project"/* ]]; then
      ln -s "$copy${target#"$project"}" "$copy/$link"
    elif [[ $project != "${target%/}"/* ]]; then
      cp -RL "$target" "$copy/$link"
    fi
  done
}

# Prints the project's wrapper if that works, else the installed tool.
build_tool() {
  local wrapper=$copy/$1 installed=$2
  if [[ -f $wrapper ]] && chmod +x "$wrapper" && (cd "$copy" && "$wrapper" --version) >> "$log" 2>&1; then
    echo "$wrapper"
  else
    command -v "$installed" || give_up "$installed is not installed, and the project has no $1 that works"
  fi
}

# Makes a jar that starts the plugin in every javac of a JVM, so that no pom has to be edited.
make_agent() {
  local class=dev.streamfuse.plugin.trial.TrialPlugin
  mkdir -p "$work/agent/META-INF/services"
  echo $class > "$work/agent/META-INF/services/com.sun.source.util.Plugin"
  echo "Premain-Class: $class\$Agent" > "$work/manifest"
  cp "$plugin" "$work/agent.jar"
  "${bin}jar" -u -f "$work/agent.jar" -m "$work/manifest" -C "$work/agent" META-INF/services
}

# A Maven repository with this checkout's jar, for a project that names StreamFuse as a dependency.
make_repository() {
  local version artifact
  version=$(sed -n 's#^  <version>\(.*\)</version>#\1#p' "$root/pom.xml")
  artifact=$work/repository/dev/streamfuse/streamfuse/$version
  mkdir -p "$artifact"
  cp "$plugin" "$artifact/streamfuse-$version.jar"
  echo "<project><modelVersion>4.0.0</modelVersion><groupId>dev.streamfuse</groupId>
    <artifactId>streamfuse</artifactId><version>$version</version></project>" > "$artifact/streamfuse-$version.pom"
}

# Maven has one local repository, so ours gets links to all else that the user's holds.
link_own_repository() {
  local own entry
  own=$(cd "$work" && { "$1" -B -X -o validate 2>&1 || true; } | sed -n 's/.*Using local repository at //p' | head -n 1)
  if [[ -d $own ]]; then
    for entry in "$own"/* "$own"/dev/*; do
      [[ ! -e $entry || -e $work/repository${entry#"$own"} ]] || ln -s "$entry" "$work/repository${entry#"$own"}"
    done
  fi
}

build_with_maven() {
  local maven options=(-B -Dstyle.color=never -Dmaven.build.cache.enabled=false)
  maven=$(build_tool mvnw mvn) || exit
  make_agent
  if grep -rqs --include=pom.xml 'dev\.streamfuse' "$copy"; then
    link_own_repository "$maven"
    options+=("-Dmaven.repo.local=$work/repository")
  fi
  run_maven() {
    (cd "$copy" && JAVA_TOOL_OPTIONS="${JAVA_TOOL_OPTIONS:-} \"-javaagent:$work/agent.jar\"" \
      "$maven" "${options[@]}" "$@") > "$log" 2>&1 < /dev/null
  }
  if [[ $# -gt 0 ]]; then
    run_maven "$@"
  elif ! run_maven compile; then
    # A module may need another's jar, such as one that holds an annotation processor.
    grep -qE 'Could not (resolve|find artifact)|not been packaged|Resolution of annotationProcessorPath' "$log" &&
      run_maven package -DskipTests -Dmaven.javadoc.skip
  fi
}

build_with_gradle() {
  local gradle
  gradle=$(build_tool gradlew gradle) || exit
  [[ $# -gt 0 ]] || set -- classes
  (cd "$copy" && TRY_PLUGIN=$plugin TRY_REPOSITORY=$work/repository "$gradle" --no-daemon \
    --no-build-cache --rerun-tasks --console=plain --init-script "$root/scripts/try.gradle" "$@") > "$log" 2>&1 < /dev/null
}

show_failure() {
  echo "The build failed. From its log, $log:"
  { grep -E -A 2 -m 4 '^\[(ERROR|FATAL)|error:|What went wrong' "$log" || tail -n 10 "$log"; } |
    sed '/Picked up JAVA_TOOL_OPTIONS/d; s/^/  /' | cut -c 1-300
}

# The plugin makes the report folder when it starts, so without one it never ran.
why_nothing_went_through() {
  local succeeded=$1
  if grep -q 'UnsupportedClassVersionError.*streamfuse\|dev/streamfuse.*more recent version' "$log"; then
    echo "the build uses a JDK older than 17"
  elif ! $succeeded; then
    echo "the build failed before a class was compiled"
  elif [[ -z $(find "$copy" -name '*.java' -print -quit) ]]; then
    echo "the project has no Java source"
  elif grep -rqsE --include=pom.xml '<compilerId>(eclipse|jdt|groovy|aspectj)' "$copy"; then
    echo "the project is compiled by another compiler than javac (see compilerId in its pom)"
  elif [[ -z $(find "$copy" -name '*.class' -newer "$work/left-out" -print -quit) ]]; then
    echo "the build compiled nothing. If it takes other goals or tasks, give them after --. See $log"
  else
    echo "the classes were not compiled by a javac that the plugin could join. See $log"
  fi
}

try_project() {
  local tool_options=() kind succeeded=true
  project=$(cd "$1" && pwd -P)
  shift
  while [[ $# -gt 0 ]]; do
    case $1 in
      --) shift && break ;;
      --jfr)
        [[ -f ${2:-} ]] || misused "--jfr needs a recording, and '${2:-}' is not a file"
        tool_options=(--jfr "$2")
        shift 2
        ;;
      *) misused "unknown argument '$1'" ;;
    esac
  done
  if [[ -f $project/pom.xml ]]; then
    kind=maven
  elif has_gradle_build "$project"; then
    kind=gradle
  else
    give_up "nothing went through the plugin: $project has no pom.xml, build.gradle or settings.gradle"
  fi
  ensure_plugin
  ensure_built "$tool" report

  results=$(cd "$(mktemp -d "${TMPDIR:-/tmp}/streamfuse-try.XXXXXX")" && pwd -P)
  if [[ $results == "$project"/* ]]; then
    rmdir "$results"
    give_up "the folder for temporary files is inside $project; set TMPDIR to another"
  fi
  work=$results/work
  copy=$work/copy/$(basename "$project")
  log=$results/build.log
  trap 'rm -rf "$work"' EXIT
  echo "Building a copy of $project with the plugin. The log is $log"
  copy_project
  make_repository
  STREAMFUSE_REPORT=$results/report/ "build_with_$kind" "$@" || succeeded=false

  $succeeded || show_failure >&2
  if [[ ! -d $results/report ]] || { ! $succeeded && [[ -z $(ls "$results/report") ]]; }; then
    give_up "nothing went through the plugin: $(why_nothing_went_through $succeeded)"
  fi
  echo
  "${bin}java" -jar "$tool" "$results/report" --html "$results/report.html" ${tool_options[@]+"${tool_options[@]}"}
  $succeeded || give_up "the build failed, so this covers only what was compiled before that"
}
