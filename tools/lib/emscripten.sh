# shellcheck shell=bash
# Provides Emscripten 3.1.69 or later. Debian 12's lacks much of C++20, so there Debian 13's is unpacked into a folder and
# run on clang-19. The system's apt sources stay as they are.

scratch=$PLANLOOM_TOOLCHAIN/downloads

debian13_apt() {
  apt-get -qq -o Dir::Etc::SourceList="$scratch/sources.list" -o Dir::Etc::SourceParts="$scratch/empty" \
    -o Dir::State::Lists="$scratch/lists" -o Dir::State::status="$scratch/status" \
    -o Dir::Cache="$scratch/cache" -o APT::Sandbox::User="$(id -un)" "$@"
}

index_debian13() {
  local mirror keyring=/usr/share/keyrings/debian-archive-keyring.gpg
  mirror=$(debian_mirror)
  mkdir -p "$scratch"/{lists/partial,cache/archives/partial,empty}
  : >"$scratch/status"
  echo "deb [signed-by=$keyring] $mirror trixie main" >"$scratch/sources.list"
  debian13_apt update --error-on=any
}

unpack_compiler() {
  local home=$PLANLOOM_TOOLCHAIN/emscripten
  debian13_apt download emscripten
  mkdir -p "$home/node_modules"
  dpkg-deb --fsys-tarfile emscripten_3.1.69+*_all.deb | tar x -C "$home" --strip-components=4 \
    --exclude='*/wasm32-emscripten/pic' --exclude='*/wasm32-emscripten/lto-pic' \
    --exclude=./usr/share/emscripten/test ./usr/share/emscripten
  dpkg-deb --fsys-tarfile emscripten_3.1.69+*_all.deb | tar xO ./usr/share/doc/emscripten/copyright >"$home/LICENSE"
  ln -s "$(dpkg -L node-acorn | grep 'nodejs/acorn$')" "$home/node_modules/acorn"
  # A "type": "module" in any parent folder would break optimised links.
  echo '{"type":"commonjs"}' >"$home/package.json"
  cat >"$home/.emscripten" <<CONFIG
LLVM_ROOT = '$(llvm-config-19 --bindir)'
BINARYEN_ROOT = '$PLANLOOM_TOOLCHAIN/binaryen'
NODE_JS = '$(command -v node)'
FROZEN_CACHE = True
CONFIG
}

# Debian 13's Binaryen needs a newer glibc, so it runs under Debian 13's own loader.
unpack_binaryen() {
  local home=$PLANLOOM_TOOLCHAIN/binaryen archive tool loader
  debian13_apt download binaryen libc6 libstdc++6 libgcc-s1
  mkdir -p "$home/bin"
  for archive in binaryen_120-*.deb libc6_*.deb libstdc++6_*.deb libgcc-s1_*.deb; do
    dpkg-deb -x "$archive" "$home/root"
  done
  loader=$(find "$home/root/usr/lib" -type f -name 'ld-linux*' -print -quit)
  for tool in "$home"/root/usr/bin/wasm*; do
    printf '#!/bin/sh\nexec "%s" --library-path "%s" "%s" "$@"\n' "$loader" "${loader%/*}" "$tool" \
      >"$home/bin/${tool##*/}"
    chmod +x "$home/bin/${tool##*/}"
  done
}

need_emscripten() {
  if ! has_new_emcc && ! [ -d "$PLANLOOM_TOOLCHAIN/emscripten" ] && apt_offers emscripten 3.1.69; then
    need_packages emscripten
  fi
  if has_new_emcc; then
    rm -rf "${PLANLOOM_TOOLCHAIN:?}"/{stamp,emscripten,binaryen}
    return
  fi
  is_debian || fail "Emscripten 3.1.69 or later is not on PATH. Install emsdk and source its emsdk_env.sh."
  need_packages xz-utils debian-archive-keyring clang-19 lld-19 llvm-19 node-acorn python3
  local stamp
  stamp=$(sha256sum <tools/lib/emscripten.sh)
  if [ "$(cat "$PLANLOOM_TOOLCHAIN/stamp" 2>/dev/null)" = "$stamp" ]; then return; fi
  say "Unpacking Debian 13's Emscripten into $PLANLOOM_TOOLCHAIN"
  rm -rf "${PLANLOOM_TOOLCHAIN:?}"/{stamp,downloads,emscripten,binaryen}
  index_debian13
  (
    cd "$scratch" || exit
    unpack_compiler
    unpack_binaryen
  )
  rm -rf "$scratch"
  echo "$stamp" >"$PLANLOOM_TOOLCHAIN/stamp"
}
