#!/usr/bin/env bash
# Writes the packages to dist/.
#   package.sh [windows] [linux]   both, unless one is named
source "$(dirname "$0")/common.sh"
umask 022
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Fyne ships its emoji font without a licence, and no text of ours needs it.
tags=release,migrated_fynedo,no_emoji,no_animations
for_windows=(env GOOS=windows GOARCH=amd64 CGO_ENABLED=1 "CC=$mingw-gcc")
for_linux=(env CGO_ENABLED=1)

# fill FILE: the file with the version in place of @VERSION@ and @VERSION_COMMAS@.
fill() { sed -e "s/@VERSION@/$version/g" -e "s/@VERSION_COMMAS@/${version//./,},0/g" "$1"; }

# documents FOLDER LICENCE...: what every package holds. The list of Go packages comes on the input.
documents() {
  local folder=$1
  shift
  mkdir -p "$folder"
  go run ./packaging/licences "Go $(go env GOVERSION)=$go_licence" "$@" >"$folder/THIRD-PARTY-LICENSES.txt"
  cp LICENSE "$folder/LICENSE.txt"
  fill packaging/LIESMICH.txt >"$folder/LIESMICH.txt"
  fill packaging/README.txt >"$folder/README.txt"
  cp -r docs "$folder/docs"
  chmod -R u=rwX,go=rX "$folder"
}

# The packages go to strangers, so they must not tell how this machine is laid out.
refuse_local_paths() {
  local path
  for path in "$checkout" "$work" "$(go env GOMODCACHE)" "$(go env GOCACHE)" "$(go env GOROOT)"; do
    # A checkout as short as /app is also the end of an import path.
    [[ $path == /*/* ]] || continue
    if grep -rlF -- "$path/" "$1"; then fail "These files hold the path $path."; fi
  done
}

windows() {
  local folder=$work/$windows_name
  echo "Building for Windows. The first time, that takes about ten minutes."
  "${for_windows[@]}" go list -tags $tags -deps -json . |
    documents "$folder" "MinGW-w64 runtime=/usr/share/doc/mingw-w64-common/copyright"
  cp packaging/windows/USB-Stick.cmd "$folder"
  sed -i 's/$/\r/' "$folder"/*.txt "$folder"/*.cmd
  sed -i '1s/^/\xef\xbb\xbf/' "$folder"/*.txt # tells an older Notepad that this is UTF-8

  convert assets/icon.png -strip -define icon:auto-resize=256,64,48,32,24,16 "$work/icon.ico"
  fill packaging/windows/manifest.xml >"$work/manifest.xml"
  fill packaging/windows/resources.rc >"$work/resources.rc"
  (cd "$work" && $mingw-windres resources.rc resources.o)

  # internal/console says why the program is there twice.
  local link="-s -w -extldflags '-static \"$work/resources.o\"'"
  "${for_windows[@]}" go build -trimpath -tags $tags -ldflags "$link -H windowsgui" -o "$folder/bogenschnell.exe" .
  "${for_windows[@]}" go build -trimpath -tags $tags -ldflags "$link" -o "$folder/bogenschnell.com" .
  if $mingw-objdump -p "$folder/bogenschnell.exe" | grep -i 'DLL Name: lib'; then
    fail "The program needs these DLLs of MinGW, which Windows lacks."
  fi
  refuse_local_paths "$folder"
  (cd "$work" && zip -qrX "$windows_name.zip" "$windows_name")
  mv "$work/$windows_name.zip" dist/
}

linux() {
  local folder=$work/$linux_name
  echo "Building for Linux."
  "${for_linux[@]}" go list -tags $tags -deps -json . | documents "$folder"
  "${for_linux[@]}" go build -trimpath -tags $tags -ldflags "-s -w" -o "$folder/bogenschnell" .
  refuse_local_paths "$folder"
  tar -C "$work" --sort=name --owner=0 --group=0 --numeric-owner -czf "$work/$linux_name.tar.gz" "$linux_name"
  mv "$work/$linux_name.tar.gz" dist/
  deb "$folder"
}

# deb FOLDER: the tarball's files, each in the place that Debian has for it.
deb() {
  local root=$work/debian/bogenschnell
  local share=$root/usr/share
  local doc=$share/doc/bogenschnell
  mkdir -p "$root/DEBIAN" "$root/usr/bin" "$share/doc"
  cp -r "$1" "$doc"
  mv "$doc/bogenschnell" "$root/usr/bin/"
  # Small systems drop all of this folder but the file "copyright".
  { cat "$doc/LICENSE.txt" && echo && cat "$doc/THIRD-PARTY-LICENSES.txt"; } >"$doc/copyright"
  install -Dm644 packaging/linux/bogenschnell.desktop "$share/applications/bogenschnell.desktop"
  install -Dm644 assets/icon.png "$share/icons/hicolor/256x256/apps/bogenschnell.png"
  install -Dm644 assets/icon.svg "$share/icons/hicolor/scalable/apps/bogenschnell.svg"

  local linked
  touch "$work/debian/control" # dpkg-shlibdeps wants to be in a source package
  linked=$(cd "$work" && dpkg-shlibdeps -O debian/bogenschnell/usr/bin/bogenschnell)
  fill packaging/linux/control | sed -e '/^#/d' -e "s/@LINKED@/${linked#*=}/" -e "s/@ARCHITECTURE@/$(dpkg --print-architecture)/" \
    -e "s/@SIZE@/$(du -sk --apparent-size "$root/usr" | cut -f1)/" >"$root/DEBIAN/control"
  (cd "$root" && find usr -type f -print0 | sort -z | xargs -0 md5sum >DEBIAN/md5sums)
  refuse_local_paths "$root"
  dpkg-deb --root-owner-group -Zgzip -z6 --build "$root" "$(deb_file)" >/dev/null
}

# Debian's own Go keeps its licence with the other documents.
go_licence=$(go env GOROOT)/LICENSE
[ -f "$go_licence" ] || go_licence=/usr/share/doc/golang-$(go env GOVERSION | grep -oE '[0-9]+\.[0-9]+' | head -1)-go/copyright

[ $# -gt 0 ] || set -- windows linux
mkdir -p dist
for system; do
  case $system in
    windows) windows ;;
    linux) linux ;;
    *) fail "Usage: package.sh [windows] [linux]" ;;
  esac
done
(cd dist && sha256sum bogenschnell[-_]"$version"[-_]* >SHA256SUMS && du -h bogenschnell[-_]"$version"[-_]*)
