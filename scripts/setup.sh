#!/usr/bin/env bash
# Installs the Debian or Ubuntu packages that are missing.
#   setup.sh build     to build and run
#   setup.sh test      to run the tests as well
#   setup.sh package   to make the packages as well
#   setup.sh try       to try the packages as well
set -euo pipefail

packages=(make gcc pkg-config libgl1-mesa-dev libgl1-mesa-dri xorg-dev libxkbcommon-dev libasound2-dev)
case ${1:-build} in
  test) packages+=(xvfb xdotool imagemagick pulseaudio pulseaudio-utils libasound2-plugins poppler-utils dbus-daemon openbox x11-utils x11-xkb-utils umockdev) ;;
  package) packages+=(gcc-mingw-w64-x86-64 imagemagick zip dpkg-dev) ;;
  try) packages+=(gcc-mingw-w64-x86-64 imagemagick unzip wine wine64 xvfb xdotool git desktop-file-utils) ;;
esac

if ! command -v go >/dev/null; then
  echo "Go is missing. Install Go 1.26 or newer, then try again." >&2
  exit 2
fi
if ! command -v dpkg-query >/dev/null; then
  echo "This is not Debian or Ubuntu, so nothing is installed. If the build fails, install what"
  echo "your system has for: ${packages[*]}"
  exit 0
fi

missing=()
for package in "${packages[@]}"; do
  status=$(dpkg-query -W -f='${Status}' "$package" 2>/dev/null || true)
  [[ $status == *"install ok installed"* ]] || missing+=("$package")
done
[ ${#missing[@]} -gt 0 ] || exit 0

echo "These system packages are missing, and will now be installed with apt-get:"
echo "  ${missing[*]}"
as_root=()
if [ "$(id -u)" -ne 0 ]; then
  if ! command -v sudo >/dev/null; then
    echo "That needs root, and there is no sudo. As root, run: apt-get install ${missing[*]}" >&2
    exit 2
  fi
  echo "sudo may ask for your password."
  as_root=(sudo)
fi
"${as_root[@]}" apt-get update -qq
"${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
