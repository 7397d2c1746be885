# shellcheck shell=bash
# Sourced by every tool: moves to the project root and names the shared paths.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

# Outside the checkout, so that a second clone installs nothing again.
export PLANLOOM_TOOLCHAIN=${PLANLOOM_TOOLCHAIN:-${XDG_CACHE_HOME:-$HOME/.cache}/planloom}

say() { printf '== %s\n' "$*" >&2; }

fail() {
  printf 'error: %s\n' "$*" >&2
  exit 2
}

have() { command -v "$1" >/dev/null; }

# Prints the first of the given commands that exists.
first_of() {
  local name
  for name in "$@"; do
    if command -v "$name"; then return; fi
  done
  fail "none of these is installed: $*"
}

# Puts the unpacked Emscripten on PATH, unless the user has one of their own.
use_emscripten() {
  if have emcc; then return; fi
  export PATH="$PLANLOOM_TOOLCHAIN/emscripten:$PATH"
  export EMCC_SKIP_SANITY_CHECK=1
  export PLANLOOM_SOURCES=$PLANLOOM_TOOLCHAIN/sources
}

cores() { getconf _NPROCESSORS_ONLN; }
