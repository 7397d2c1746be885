# shellcheck shell=bash
# Runs steps side by side, so that no core waits for a download or for one last file to link.

background_steps=

# Each step is a process group, which is ended whole if the script stops early.
end_background_steps() {
  local step
  for step in $background_steps; do kill -- "-${step#*=}" 2>/dev/null || true; done
}
trap end_background_steps EXIT

# begin NAME COMMAND…: its output is held in build/logs/NAME until `finish NAME`.
begin() {
  mkdir -p build/logs
  set -m
  "${@:2}" </dev/null >"build/logs/$1" 2>&1 &
  set +m
  background_steps+=" $1=$! "
}

finish() {
  local status=0 process=${background_steps#* "$1"=}
  process=${process%% *}
  wait "$process" || status=$?
  background_steps=${background_steps/ $1=$process /}
  cat "build/logs/$1"
  return "$status"
}
