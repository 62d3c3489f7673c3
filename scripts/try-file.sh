# ./try File.java: compiles one file with and without the plugin, and compares. Sourced by ./try.

try_file() {
  local source=$1 dump name class side status
  ensure_plugin
  work=$(mktemp -d)
  trap 'rm -rf "$work"' EXIT
  "${bin}javac" -proc:none -cp "$plugin" -d "$work/plain" "$source"
  echo "== Pipelines"
  "${bin}javac" -proc:none -cp "$plugin" -d "$work/fused" -processorpath "$plugin" \
    "-Xplugin:StreamFuse log=very-verbose dump=$work/dump" "$source" 2>&1

  dump=$(find "$work/dump" -name '*.java')
  if [[ -n $dump ]]; then
    printf '\n== Each pipeline (-) and the loop it became (+)\n'
    diff -U 1 -b "$source" "$dump" | tail -n +3 || true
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
