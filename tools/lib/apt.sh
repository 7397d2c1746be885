# shellcheck shell=bash
# Installs Debian packages, each at most once.

as_root() {
  if [ "$(id -u)" = 0 ]; then
    "$@"
  elif have sudo; then
    sudo "$@"
  else
    fail "installing packages needs root or sudo. Ask an administrator to run: $*"
  fi
}

apt_index_is_fresh=
refresh_apt_index() {
  if [ -z "$apt_index_is_fresh" ]; then as_root apt-get update -qq; fi
  apt_index_is_fresh=1
}

need_packages() {
  if ! have apt-get; then
    say "This is not Debian: install the equivalents of these yourself: $*"
    return
  fi
  local package missing=()
  for package in "$@"; do
    if [ "$(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null)" != installed ]; then
      missing+=("$package")
    fi
  done
  if [ ${#missing[@]} = 0 ]; then return; fi
  say "Installing Debian packages: ${missing[*]}"
  refresh_apt_index
  as_root env DEBIAN_FRONTEND=noninteractive \
    apt-get install -qq -y --no-install-recommends "${missing[@]}" >/dev/null
}

# need_command COMMAND PACKAGE: a copy that the user installed some other way will do.
need_command() {
  if ! have "$1"; then need_packages "$2"; fi
}
