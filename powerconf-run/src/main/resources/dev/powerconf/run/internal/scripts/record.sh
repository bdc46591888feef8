# Keeps the record of one job. Names start with pc_, so that none changes a variable that the job inherits.
pc_stopped=

pc_now() { date -u '+"%Y-%m-%dT%H:%M:%SZ"'; }

# Prints the record, unless it is another attempt's.
pc_own_record() { grep -F "\"attempt\": \"$pc_attempt\"" "$pc_record"; }

# Arguments: state, reason, exit status, time of the end. The rename shows readers a whole record or the one before.
pc_write_record() {
  printf '{"version": 1, "id": "%s", "work": "%s", "input": %s, "attempt": "%s", "state": "%s", "reason": "%s", "host": "%s", "pid": %s, "slurm_task": %s, "slurm_job": %s, "exit_status": %s, "started": %s, "ended": %s, %s, %s}\n' \
    "$pc_id" "$pc_work" "$pc_input" "$pc_attempt" "$1" "$2" "$(uname -n)" "$$" "$pc_task" "$pc_slurm_job" "$3" \
    "$pc_started" "$4" "$pc_claim" "$pc_files_left" >"$pc_record.$pc_attempt" &&
    mv -f "$pc_record.$pc_attempt" "$pc_record"
}

# Argument: the reason to give if the job was told to stop. It may well exit with 0 then, though its work is not done.
pc_record_end() {
  if [ -n "$pc_stopped" ]; then
    pc_write_record failed "$1" "$pc_status" "$(pc_now)"
  elif [ -n "$pc_reason" ]; then
    pc_write_record failed "$pc_reason" "$pc_status" "$(pc_now)"
  else
    pc_write_record 'done' '' 0 "$(pc_now)"
    return
  fi
  return 1
}
