# Sourced by the scripts beside it. Everything here writes to standard error only.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
cores=$(getconf _NPROCESSORS_ONLN)

# need JOB…: installs the missing packages of those jobs in packages.txt.
need() {
  local job package wanted=() missing=() as_root=()
  for job in "$@"; do
    read -r -a wanted -d '' < <(echo "${wanted[*]}"; sed -n "s/^$job://p" "$root/tools/packages.txt") || true
  done
  if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
    if [[ ! -x $root/build/gbref ]]; then
      echo "This is not Debian, so nothing is installed. These packages, or their like, are needed:" >&2
      echo "  ${wanted[*]}" >&2
      for package in c++ cmake; do
        command -v "$package" >/dev/null || { echo "$package is missing." >&2; exit 2; }
      done
    fi
    return
  fi
  local installed
  installed=$(dpkg-query -W -f='${db:Status-Status} ${Package}\n' "${wanted[@]}" 2>/dev/null) || true
  for package in "${wanted[@]}"; do
    grep -qxF "installed $package" <<<"$installed" || missing+=("$package")
  done
  ((${#missing[@]} > 0)) || return 0
  echo "Installing the missing Debian packages: ${missing[*]}" >&2
  if ((EUID != 0)); then
    command -v sudo >/dev/null || { echo "That needs root, and there is no sudo. Install them, and run this again." >&2; exit 2; }
    as_root=(sudo)
  fi
  "${as_root[@]}" apt-get update -qq </dev/null >&2 &&
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
      apt-get install -y -qq --no-install-recommends "${missing[@]}" </dev/null >&2 || exit 2
}

# Shows a command's output only if it fails.
quietly() {
  local output
  output=$("$@" 2>&1 </dev/null) || { echo "$output" >&2; exit 2; }
}

# configure FOLDER [CMAKE FLAG…]
configure() {
  local folder=$root/$1 generator=()
  shift
  if [[ ! -f $folder/CMakeCache.txt ]] && command -v ninja >/dev/null; then generator=(-G Ninja); fi
  quietly cmake -S "$root" -B "$folder" "${generator[@]}" "$@"
}

# The version of a program of LLVM that packages.txt names, or else whichever is there.
llvm() { command -v "$1-22" || echo "$1"; }

# configure_with_clang FOLDER [CMAKE FLAG…]
configure_with_clang() {
  # A folder keeps the compiler with which it was first configured.
  grep -qs '^GBREF_PRECOMPILE:BOOL=ON' "$root/$1/CMakeCache.txt" || rm -rf "${root:?}/$1"
  CXX=$(llvm clang++) configure "$@" -DGBREF_PRECOMPILE=ON
}

# build FOLDER [TARGET…]
build() {
  local folder=$root/$1
  shift
  [[ -x $folder/gbref ]] || echo "Building in $folder; the first time takes a few minutes." >&2
  quietly cmake --build "$folder" --parallel "$cores" --target "${@:-all}"
}
