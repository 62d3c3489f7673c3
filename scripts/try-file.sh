# ./try File.java [--full]: compiles one file with and without the plugin, and compares. Sourced by ./try.

# The short view: one loop for each pipeline.
show_loops() {
  "${bin}javac" -proc:none -cp "$plugin" -d "$work/fused" -processorpath "$plugin" \
    "-Xplugin:StreamFuse report=$work/report/" "$1" 2>&1
  "${bin}java" -jar "$tool" --loops "$work/report"
}

# Every decision, and all the code that javac goes on to compile.
show_everything() {
  local dump
  echo "== Pipelines"
  "${bin}javac" -proc:none -cp "$plugin" -d "$work/fused" -processorpath "$plugin" \
    "-Xplugin:StreamFuse log=very-verbose dump=$work/dump" "$1" 2>&1
  dump=$(find "$work/dump" -name '*.java')
  if [[ -n $dump ]]; then
    printf '\n== Each pipeline (-) and the loop it became (+)\n'
    diff -U 1 -b "$1" "$dump" | tail -n +3 || true
  fi
}

try_file() {
  local source=$1 flag=${2:-} name class side status
  ensure_plugin
  ensure_built "$tool" report report
  work=$(mktemp -d)
  trap 'rm -rf "$work"' EXIT
  "${bin}javac" -proc:none -cp "$plugin" -d "$work/plain" "$source"
  if [[ $flag == --full ]]; then
    show_everything "$source"
  else
    show_loops "$source"
    printf '\nFor the code of every case: ./try %q --full\n' "${source#"$PWD"/}"
  fi

  name=$(basename "$source" .java)
  class=$(cd "$work/plain" && find . -name "$name.class" | sed 's#^\./##; s#\.class$##; s#/#.#g')
  if [[ -z $class ]] || ! "${bin}javap" -p -cp "$work/plain" "$class" | grep ' main(' > /dev/null; then
    printf '\n%s has no main method, so there is no output to compare.\n' "$name"
    exit 0
  fi

  for side in plain fused; do
    status=0
    "${bin}java" -cp "$work/$side" "$class" < /dev/null > "$work/$side.raw" 2>&1 || status=$?
    # Stack frames are the one thing that fusion is meant to change.
    { grep -av $'^\t\\(at \\|\\.\\.\\. \\)' "$work/$side.raw" || true; echo "(exit status $status)"; } > "$work/$side.out"
  done
  printf '\n== Output\n'
  cat "$work/fused.out"
  if diff "$work/plain.out" "$work/fused.out"; then
    printf '\nThe output is the same with and without StreamFuse.\n'
  else
    printf '\nThe output differs: lines with < are without StreamFuse, lines with > are with it.\n'
    exit 1
  fi
}
