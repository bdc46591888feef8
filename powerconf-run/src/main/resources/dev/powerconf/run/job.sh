# Arguments: the attempt, and on Slurm the task.
attempt=$1
task=${2:-null}
slurm_job=null
if [ "$task" = null ]; then
  # The launcher closes standard input once it has written its claim, or when it dies.
  echo
  read -r _
else
  slurm_job=\"${SLURM_ARRAY_JOB_ID}_$task\"
fi

# Without the claim, the instance is another launcher's.
grep -F "\"attempt\": \"$attempt\"" "$record" | grep -qv '"state": "done"' || exit 0

now() { date -u '+"%Y-%m-%dT%H:%M:%SZ"'; }

# Arguments: state, reason, exit status, time of the end. The rename shows readers a whole record or the one before.
write_record() {
  printf '{"version": 1, "id": "%s", "work": "%s", "attempt": "%s", "state": "%s", "reason": "%s", "host": "%s", "pid": %s, "slurm_task": %s, "slurm_job": %s, "exit_status": %s, "started": %s, "ended": %s}\n' \
    "$id" "$work" "$attempt" "$1" "$2" "$host" "$$" "$task" "$slurm_job" "$3" "$started" "$4" >"$record.$attempt" &&
    mv -f "$record.$attempt" "$record"
}

exec </dev/null >"$log" 2>&1
host=$(uname -n)
started=$(now)
# A program that is told to stop may well exit with 0, though its work is not done.
stopped=
trap 'stopped=yes' HUP INT TERM
write_record running '' null null || exit 1

status=143
if [ -z "$stopped" ]; then
  run
  status=$?
fi
trap '' HUP INT TERM

if [ -z "$stopped" ] && [ "$status" -eq 0 ]; then
  write_record 'done' '' 0 "$(now)"
  exit
fi
reason="exit status $status"
if [ "$task" = null ]; then
  [ -z "$stopped" ] || reason=interrupted
elif [ -n "$stopped" ] || [ "$status" -eq 143 ]; then
  reason='stopped on Slurm: cancelled or out of time'
fi
write_record failed "$reason" "$status" "$(now)"
exit 1
