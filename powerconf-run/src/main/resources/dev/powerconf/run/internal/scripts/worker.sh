# Runs the local jobs that the launcher sends to standard input, and answers each with the fields that end its record.
# The launcher then writes the record, which saves starting programs for that. Argument: the attempt.
pc_attempt=$1 pc_task=null pc_slurm_job=null pc_status='' pc_submitted=''

pc_run_plainly() {
  "$@"
  pc_status=$?
}

# Arguments: the shell and the script.
pc_run() {
  pc_status=143
  if [ -z "$pc_stopped" ]; then
    pc_status=null pc_reason='not started: cannot write its log'
    { pc_run_with_files pc_run_plainly "$@"; } </dev/null >"$pc_log" 2>&1
  fi
  [ -z "$pc_stopped" ] || exit 1
  printf '{"reason": "%s", "exit_status": %s, %s}\n' "$pc_reason" "$pc_status" "$pc_files_left"
}

# The launcher may have died, or be about to, with the last job unrecorded.
pc_leave() {
  trap '' HUP INT TERM
  if [ -n "$pc_status" ] && pc_own_record | grep -qF '"state": "running"'; then
    pc_record_end interrupted
  fi
}

trap 'pc_stopped=yes' HUP INT TERM
trap : PIPE
trap pc_leave EXIT
echo ready
