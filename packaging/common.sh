# What package.sh and try.sh share. It moves to the root of the checkout.
# shellcheck shell=bash disable=SC2034
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
checkout=$PWD

fail() {
  echo "$*" >&2
  exit 1
}

version=$(sed -n 's/.*\bNumber *= "\(.*\)".*/\1/p' internal/version/version.go)
[[ $version =~ ^[0-9]+\.[0-9]+\.[0-9]+$ ]] || fail "internal/version/version.go: Number is not like 1.2.3"

mingw=x86_64-w64-mingw32
windows_name=bogenschnell-$version-windows-amd64
linux_name=bogenschnell-$version-linux-$(go env GOHOSTARCH)
deb_file() { echo "$checkout/dist/bogenschnell_${version}_$(dpkg --print-architecture).deb"; }
