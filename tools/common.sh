# shellcheck shell=bash
# What the project's scripts share. Source it.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# packages_of GROUP...: lists those groups of tools/packages, a package a line.
packages_of() {
    local group
    for group; do sed -n "s/^$group: //p" "$root/tools/packages"; done | tr ' ' '\n'
}

# install_packages GROUP...: installs what is missing of them.
install_packages() {
    local package missing=() as_root=()
    for package in $(packages_of "$@"); do
        [[ $(dpkg-query -W -f '${Status}' "$package" 2>/dev/null) == *'ok installed'* ]] ||
            missing+=("$package")
    done
    ((${#missing[@]})) || return 0

    if ! command -v apt-get >/dev/null; then
        echo "This is not Debian. bibrender needs your system's equivalents of: ${missing[*]}" >&2
        return 0
    fi
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "Ask an administrator to run: apt-get install ${missing[*]}" >&2
            return 2
        fi
        as_root=(sudo)
    fi
    echo "Installing ${missing[*]}" >&2
    "${as_root[@]}" apt-get update -qq >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

# configure FOLDER OPTION...: sets a build folder up, once for each choice of options.
configure() {
    local folder=$1 again=()
    shift
    [[ -f $folder/build.ninja && $(cat "$folder/options" 2>/dev/null) == "$*" ]] && return 0
    [[ -f $folder/build.ninja ]] && again=(--reconfigure)
    mkdir -p "$folder"
    if ! meson setup "${again[@]}" "$@" "$folder" "$root" >"$folder/setup.log" 2>&1; then
        tail -n 20 "$folder/setup.log" >&2
        return 2
    fi
    echo "$*" >"$folder/options"
}

# compile FOLDER [TARGET...]: builds, showing progress on a terminal and otherwise only faults.
compile() {
    local folder=$1 quiet=(--quiet)
    shift
    [[ -t 2 ]] && quiet=()
    ninja "${quiet[@]}" -C "$folder" "$@" >&2
}
