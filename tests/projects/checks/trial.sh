# ./try on Maven projects. Sourced by tests/real-builds.

state_of() { find "$1" -printf '%p %s %T@\n' | sort; }
try() { "$work/clone/try" "$@" 2>&1; }
commit_all() { git -C "$1" init -q && git -C "$1" add . && git -C "$1" -c user.name=A -c user.email=a@example.com commit -qm Start; }

# expect_try TEXT DIR [ARGUMENT...]: no project may change. Leaves what ./try printed in $output.
expect_try() {
  local before
  before=$(state_of .)
  output=$(try "${@:2}") || fail "$output"
  expect_in "$output" "$1"
  [[ -s $(sed -n 's/^Page: //p' <<< "$output") ]] || fail "no page in: $output"
  [[ $before == "$(state_of .)" ]] || fail "./try changed a file outside its copy of $2"
}

expect_try_to_fail() {
  if output=$(try "${@:2}"); then fail "./try passed on $2"; fi
  expect_in "$output" "$1"
}

# The project names the Maven plugin itself. The shell starts two JVMs, one of which allocates.
expect_try '^Allocation: [5-9][0-9] % less .* in 2 JVMs$' measured --rounds 2 \
  --run 'java -version && java -Xint -cp target/classes shop.Till' -- compile
expect_in "$output" '^1 pipeline in 1 file: 1 fused'
expect_in "$output" '^Time: [0-9]* % \(less\|more\)'
expect_in "$output" '^Exit status: the same, 0$'
expect_in "$output" '^Output: the same$'
[[ -z $(find "$work/repository" -path '*/dev/streamfuse/*.jar') ]] || fail "./try installed the plugin"

# Class files that are up to date must not keep the copy from being compiled.
maven -f with-processor compile
expect_try '^2 pipelines in 2 files: 1 fused .* 1 kept' with-processor
expect_try '^2 pipelines in 2 files: 2 fused' own-maven-plugin

# One build reads from git, and the other writes to its configuration.
commit_all git-subfolder
expect_try '^1 pipeline in 1 file: 1 fused' git-subfolder/backend
commit_all git-worktree
git -C git-worktree worktree add -q ../linked
expect_try '^1 pipeline in 1 file: 1 fused' linked

expect_try_to_fail 'pom.xml: not a flight recording' measured --jfr measured/pom.xml
expect_not_in "$output" 'Building a copy'
mkdir empty
expect_try_to_fail 'nothing went through the plugin: .*no pom.xml' empty
cp maven/pom.xml empty
expect_try_to_fail 'nothing went through the plugin: .*no Java source' empty
