# Looks at the files of one job before it starts and after it has ended. The launcher defines pc_files, which calls
# the functions below for each of them. A name that they take is JSON text without its quotes.
pc_sha=sha256sum
command -v sha256sum >/dev/null || pc_sha='shasum -a 256'

# Sets pc_digest, as the launcher's FileDigests would.
pc_digest_of() {
  if [ -f "$1" ]; then
    pc_digest=$($pc_sha <"$1")
  elif [ -d "$1" ]; then
    # shellcheck disable=SC2086 # The program has an option.
    pc_digest=$(cd "$1" && find -L . -name .powerconf -prune -o -type f -exec $pc_sha {} + |
      sed '/^\\/{s/^\\//;s/\\\\/\\/g;}' | awk '{ print substr($0, 69) "\t" substr($0, 1, 32) }' | LC_ALL=C sort |
      awk -F '\t' '{ printf "%s%s=%s", (NR > 1 ? ", " : "{"), $1, $2 } END { printf "%s}", (NR ? "" : "{") }' | $pc_sha)
  else
    pc_digest=absent
    return
  fi
  pc_digest=${pc_digest%"${pc_digest#????????????????????????????????}"}
}

# Arguments: a number for a path, and the path. Notes its times before the job, and after it says whether they differ.
pc_touched() {
  if [ ! -e "$2" ]; then
    pc_times=
  elif [ -n "$3" ] && [ -f "$2" ] && [ "$pc_record" -nt "$2" ]; then
    # This saves starting two programs for each script that a job only reads.
    pc_times=old
  else
    pc_times=there$(find -L "$2" -type f -exec stat -L -c '%i %s %y %z' {} + 2>/dev/null ||
      find -L "$2" -type f -exec stat -L -f '%i %z %Fm %Fc' {} + 2>/dev/null)
  fi
  eval "[ $pc_phase = after ] || pc_times_$1=\$pc_times; [ \"\$pc_times\" != \"\$pc_times_$1\" ]"
}

pc_fail() { [ -n "$pc_reason" ] || pc_reason=$1; }

pc_note_found() { pc_found="$pc_found${pc_found:+, }\"$1\": \"$2\""; }

# Arguments: a tool's name, and the record of its job that this one needs.
pc_need() {
  [ "$pc_phase" = before ] || return 0
  grep -qsF '"state": "done"' "$2" && ! grep -qF '"rerun": true' "$2" ||
    pc_fail "not started: the job of $1 that it needs has not succeeded"
}

# Argument: an output. What an earlier attempt left there would be appended to, or passed on with the new files.
pc_clear() {
  [ "$pc_phase" = before ] && [ -z "$pc_reason" ] || return 0
  rm -rf "$1" || pc_fail 'not started: cannot remove an earlier output'
}

# Arguments: a name, the output of a job that this one needs, and where its copy goes.
pc_receive() {
  [ "$pc_phase" = before ] && [ -z "$pc_reason" ] || return 0
  rm -rf "$3" && cp -RL "$2" "$3" || pc_fail "not started: cannot copy $1"
  pc_digest_of "$3"
  pc_note_found "$1" "$pc_digest"
}

# Arguments: a name, a number, and a path that the job reads. It may have changed in Slurm's queue, or during the job.
pc_read() {
  if pc_touched "$2" "$3" cheaply; then
    pc_note_found "$1" changed
  elif [ "$pc_phase" = before ] && [ -n "$pc_submitted" ] &&
    { [ ! -e "$3" ] || [ -n "$(find -L "$3" -cnewer "$pc_submitted" 2>&1)" ]; }; then
    pc_digest_of "$3"
    pc_note_found "$1" "$pc_digest"
  fi
}

# Arguments: a name, a number, a result file, what to record if the job leaves it alone, and its name as an output.
pc_write() {
  pc_result=$4
  if pc_touched "$2" "$3" ''; then
    pc_digest_of "$3"
    pc_result="$pc_digest $pc_signature"
    [ -e "$3" ] || [ -z "$5" ] || pc_fail "it did not write its output $5"
  elif [ "$pc_phase" = after ] && [ -n "$5" ]; then
    pc_fail "it did not write its output $5"
  fi
  [ "$pc_phase" = before ] || pc_results="$pc_results${pc_results:+, }\"$1\": \"$pc_result\""
}

# Argument: an extended regular expression that no line of the log may match.
pc_fail_if() {
  [ "$pc_phase" = after ] || return 0
  pc_line=$(LC_ALL=C grep -a -E -m 1 -e "$1" "$pc_log")
  if [ $? -ne 1 ]; then
    printf 'powerconf: this line matches fail_if: %s\n' "$pc_line" >>"$pc_log"
    pc_fail 'a line of its log matches fail_if'
  fi
}

# Arguments: what runs the job and sets pc_status. Sets pc_reason if the job has failed, and pc_files_left.
pc_run_with_files() {
  pc_reason='' pc_found='' pc_results='' pc_phase=before
  pc_files
  if [ -n "$pc_reason" ]; then
    pc_status=null
    return
  fi
  "$@"
  [ -z "$pc_stopped" ] || return
  [ "$pc_status" -eq 0 ] || pc_reason="exit status $pc_status"
  pc_phase=after
  pc_files
  pc_files_left="\"results\": {$pc_results}, \"found\": {$pc_found}"
}
