# Runs the instances of one Slurm task, whose ids are the arguments.
pc_task=$SLURM_ARRAY_TASK_ID
pc_slurm_job=\"${SLURM_ARRAY_JOB_ID}_$pc_task\"
pc_child='' pc_signalled='' pc_woken='' pc_failed=0

pc_forward() {
  pc_signalled=yes pc_woken=yes
  case $pc_signal in HUP | INT | TERM) pc_stopped=yes ;; esac
  [ -z "$pc_child" ] || kill "-$pc_signal" "$pc_child"
}

# Passes on the signal, if Slurm is to send one. A shell runs a trap at once only while it is in wait.
pc_run_forwarding() {
  if [ -z "$pc_signal" ]; then
    "$@"
    pc_status=$?
    return
  fi
  # A command in the background starts with these two ignored, and could not trap them.
  if env --default-signal=INT,QUIT true 2>/dev/null; then
    set -- env --default-signal=INT,QUIT "$@"
  fi
  "$@" &
  pc_child=$!
  [ -z "$pc_signalled" ] || pc_forward
  while :; do
    pc_woken=
    wait "$pc_child"
    pc_status=$?
    [ -n "$pc_woken" ] && [ "$pc_status" -gt 128 ] || break
  done
  pc_child=
}

# Arguments: the shell and the script.
pc_run() {
  # Without the claim, the instance is another launcher's.
  pc_own_record | grep -qv '"state": "done"' || return 0
  pc_started=null
  if [ -n "$pc_signalled" ]; then
    pc_write_record failed "not started: its Slurm task had been sent the signal $pc_signal" null null
    return 1
  fi
  pc_started=$(pc_now)
  pc_write_record running '' null null || return 1
  pc_status=143
  if [ -z "$pc_stopped" ]; then
    pc_status=null pc_reason='not started: cannot write its log'
    { pc_run_with_files pc_run_forwarding "$@"; } </dev/null >"$pc_log" 2>&1
  fi
  (
    trap '' HUP INT TERM
    # Slurm's signal may reach the job before it reaches this shell.
    [ "$pc_status" != 143 ] || pc_stopped=yes
    pc_record_end 'stopped on Slurm: cancelled or out of time'
  )
}

trap 'pc_stopped=yes pc_woken=yes' HUP INT TERM
[ -z "$pc_signal" ] || trap pc_forward "$pc_signal"

for pc_next; do
  # shellcheck disable=SC1090 # Each names its instance, and calls pc_run.
  . "$pc_jobs/$pc_next.sh" || pc_failed=1
  [ -z "$pc_stopped" ] || exit 143
done
exit "$pc_failed"
