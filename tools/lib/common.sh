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

has_new_emcc() {
  local version
  version=$(emcc -dumpversion 2>/dev/null) || return 1
  [ "$(printf '%s\n' 3.1.69 "$version" | sort -t . -k 1,1n -k 2,2n -k 3,3n | sed -n 1p)" = 3.1.69 ]
}

# Uses whatever tools/setup has had to unpack.
use_emscripten() {
  if ! [ -d "$PLANLOOM_TOOLCHAIN/emscripten" ]; then return; fi
  export PATH="$PLANLOOM_TOOLCHAIN/emscripten:$PATH"
  export EMCC_SKIP_SANITY_CHECK=1
}

cores() { getconf _NPROCESSORS_ONLN; }
