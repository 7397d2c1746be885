# shellcheck shell=bash
# Provides Emscripten 3.1.69 or later, and on Debian the libraries' sources. Debian 12's Emscripten lacks much of C++20,
# so there Debian 13's is unpacked into a folder and run on clang-19. The system's apt sources stay as they are.

# Folder, Debian 13 source package, tarball, SHA-256. Versions match cmake/dependencies.cmake.
pinned_sources=(
  "sdl2 libsdl2 libsdl2_2.32.4+dfsg.orig.tar.gz d364cded8bf41f3f503014d3fb6473f1a7077ff468da1638dae4a6bec6ef2277"
  "imgui imgui imgui_1.90.1+ds.orig.tar.xz ecce377df0f90b292f15dcbd83d438bddc162b2388c881132bde18c787572a1c"
  "cli11 cli11 cli11_2.4.1+ds.orig.tar.xz 0b8fbf2398875f15f30a675c7f412123a2aaa38df2863e991de72004fd5f1292"
  "fmt fmtlib fmtlib_10.1.1+ds1.orig.tar.gz 7000f214d2628f04174822f8048c573f1608194408d7931121595a03f1c18a17"
  "json nlohmann-json3 nlohmann-json3_3.11.3.orig.tar.gz 0d8ef5af7f9794e3263480193c491549b2ba6cc74bb018906202ada498a79406"
  "lua lua5.4 lua5.4_5.4.7.orig.tar.gz 9fbf5e28ef86c69858f6d3d34eccc32e911c1a28b4120ff3e84aaa70cfbf1e30"
  "zlib zlib zlib_1.3.dfsg+really1.3.1.orig.tar.gz 60dd315c07f616887caa029408308a018ace66e3d142726a97db164b3b8f69fb"
)

debian13_apt() {
  apt-get -qq -o Dir::Etc::SourceList="$scratch/sources.list" -o Dir::Etc::SourceParts="$scratch/empty" \
    -o Dir::State::Lists="$scratch/lists" -o Dir::State::status="$scratch/status" \
    -o Dir::Cache="$scratch/cache" -o APT::Sandbox::User="$(id -un)" "$@"
}

index_debian13() {
  local mirror keyring=/usr/share/keyrings/debian-archive-keyring.gpg
  refresh_apt_index
  # shellcheck disable=SC2016 # apt expands $(REPO_URI) itself
  mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' | sort -u | sed -n 1p)
  [ -n "$mirror" ] || fail "no Debian mirror is configured. Put emsdk's emcc on PATH."
  mkdir -p "$scratch"/{lists/partial,cache/archives/partial,empty}
  : >"$scratch/status"
  printf '%s [signed-by=%s] %s trixie main\n' deb "$keyring" "$mirror" deb-src "$keyring" "$mirror" \
    >"$scratch/sources.list"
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

unpack_sources() {
  local pin folder package tarball hash address
  for pin in "${pinned_sources[@]}"; do
    read -r folder package tarball hash <<<"$pin"
    # Only the upstream tarball: Debian's patches are not used, and change with each of its revisions.
    address=$(debian13_apt source --print-uris "$package/trixie" | grep -F " $tarball " | cut -d "'" -f 2)
    /usr/lib/apt/apt-helper -qq -o APT::Sandbox::User="$(id -un)" download-file "$address" "$PWD/$tarball" "SHA256:$hash"
    mkdir -p "$PLANLOOM_TOOLCHAIN/sources/$folder"
    tar xf "$tarball" -C "$PLANLOOM_TOOLCHAIN/sources/$folder" --strip-components=1
  done
}

need_emscripten() {
  if ! has_new_emcc && ! [ -d "$PLANLOOM_TOOLCHAIN/emscripten" ] && apt_offers emscripten 3.1.69; then
    need_packages emscripten
  fi
  if ! grep -qs '^ID=debian$' /etc/os-release; then
    has_new_emcc || fail "Emscripten 3.1.69 or later is not on PATH. Install emsdk and source its emsdk_env.sh."
    # CMake fetches the sources.
    need_command git git
    return
  fi
  local stamp unpacks=sources scratch=$PLANLOOM_TOOLCHAIN/downloads
  need_packages xz-utils debian-archive-keyring
  if ! has_new_emcc; then
    need_packages clang-19 lld-19 llvm-19 node-acorn python3
    unpacks="compiler binaryen sources"
  fi
  stamp="$unpacks $(sha256sum <tools/lib/emscripten.sh)"
  if [ "$(cat "$PLANLOOM_TOOLCHAIN/stamp" 2>/dev/null)" = "$stamp" ]; then return; fi
  say "Unpacking from Debian 13 into $PLANLOOM_TOOLCHAIN: $unpacks"
  rm -rf "${PLANLOOM_TOOLCHAIN:?}"/{stamp,downloads,emscripten,binaryen,sources}
  index_debian13
  (
    cd "$scratch" || exit
    for part in $unpacks; do "unpack_$part"; done
  )
  rm -rf "$scratch"
  echo "$stamp" >"$PLANLOOM_TOOLCHAIN/stamp"
}
