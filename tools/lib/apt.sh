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
  local package missing=
  for package in "$@"; do
    if [ "$(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null)" != installed ]; then
      missing+=" $package"
    fi
  done
  if [ -z "$missing" ]; then return; fi
  say "Installing Debian packages:$missing"
  refresh_apt_index
  # shellcheck disable=SC2086 # one word a package
  as_root env DEBIAN_FRONTEND=noninteractive \
    apt-get install -qq -y --no-install-recommends $missing >/dev/null
}

# need_command COMMAND PACKAGE: a copy that the user installed some other way will do.
need_command() {
  if ! have "$1"; then need_packages "$2"; fi
}

# apt_offers PACKAGE LEAST: whether this system has that version or a later one, installed or not.
apt_offers() {
  local version
  have apt-get || return 1
  version=$(dpkg-query -W -f='${Version}' "$1" 2>/dev/null) || true
  if [ -z "$version" ]; then
    refresh_apt_index
    version=$(LC_ALL=C apt-cache policy "$1" | sed -n 's/^ *Candidate: \([0-9].*\)/\1/p')
  fi
  [ -n "$version" ] && dpkg --compare-versions "$version" ge "$2"
}

is_debian() { grep -qs '^ID=debian$' /etc/os-release; }

debian_mirror() {
  local mirror
  refresh_apt_index >&2
  # shellcheck disable=SC2016 # apt expands $(REPO_URI) itself
  mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' | sort -u | sed -n 1p)
  [ -n "$mirror" ] || fail "no Debian mirror is configured."
  echo "$mirror"
}
