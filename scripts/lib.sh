# shellcheck shell=bash
# What check-install and check-promises share: a scratch folder, and the log of the last step.
checkout=$(cd "$(dirname "$0")/.." && pwd -P)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
log=$work/log
: >"$log"
# The builds are too short for the optimising compiler to pay.
export MAVEN_OPTS="-XX:TieredStopAtLevel=1 ${MAVEN_OPTS:-}"

fail() {
  tail -n 40 "$log" >&2
  echo "FAILED: $1" >&2
  exit 1
}

# Requires each line of standard input in the log.
shows() { while IFS= read -r line; do grep -qF -- "$line" "$log" || fail "the output lacks: $line"; done; }

# Calls a function with the default JDK, and then with that of JAVA25_HOME. The JDK's programs are at $bin.
on_each_jdk() {
  [ -n "${JAVA25_HOME:-}" ] || echo "SKIPPED: JDK 25, because JAVA25_HOME is not set"
  for jdk in "${JAVA_HOME:-}" ${JAVA25_HOME:+"$JAVA25_HOME"}; do
    (
      [ -z "$jdk" ] || export JAVA_HOME=$jdk
      bin=${jdk:+$jdk/bin/}
      "$1"
    )
  done
}
