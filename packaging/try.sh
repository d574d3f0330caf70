#!/usr/bin/env bash
# Tries the packages in dist/ as a user would, away from the checkout.
#   try.sh [windows] [deb] [tarball] [source]   all, unless some are named
# Screenshots are left in bin/tried/.
source "$(dirname "$0")/common.sh"
source packaging/try-windows.sh
shots=$checkout/bin/tried
work=$(mktemp -d)
started=()
deb_installed=false
as_root=()
[ "$(id -u)" -eq 0 ] || as_root=(sudo)

clean_up() {
  stop_wine
  [ ${#started[@]} -eq 0 ] || kill "${started[@]}" 2>/dev/null || true
  wait
  if $deb_installed; then "${as_root[@]}" dpkg --purge bogenschnell >/dev/null; fi
  rm -rf "$work"
}
trap clean_up EXIT

ok() { echo "ok   $*"; }

# await WHAT COMMAND...: repeats the command until it succeeds.
await() {
  local what=$1 deadline=$((SECONDS + 120))
  shift
  until "$@"; do
    [ $SECONDS -lt $deadline ] || fail "FAIL $what never came"
    sleep 0.3
  done
}

# expect CODE TEXT COMMAND...: the command ends with this exit code, and has printed this text.
expect() {
  local want=$1 text=$2 code=0
  shift 2
  timeout 180 "$@" >"$work/output" 2>&1 || code=$?
  if [ $code -ne "$want" ] || ! grep -qF -- "$text" "$work/output"; then
    cat "$work/output" >&2
    fail "FAIL $*: exit code $code; wanted $want and the text $text"
  fi
}

# runs_lessons PROGRAM...: each exit code, and German text through a pipe.
runs_lessons() {
  expect 0 "Lektion" "$@" --help --lang de
  expect 0 "Ü" "$@" lessons --lang de
  expect 0 '"score"' "$@" run tilt --json
  expect 1 '"score"' "$@" run tilt --json --driver idle
  expect 2 "größer" "$@" run größer
  expect 1 '"result"' "$@" drive tilt <<<'{"finish": true}'
}

has_documents() {
  local file work_of_others
  for file in LICENSE.txt LIESMICH.txt README.txt docs/install.md; do
    [ -s "$1/$file" ] || fail "FAIL $1 lacks $file"
  done
  for work_of_others in "Go go1" fyne.io/fyne/v2 glfw/LICENSE.md Inter-Regular.otf NotoSans-Regular.ttf; do
    grep -qF "$work_of_others" "$1/THIRD-PARTY-LICENSES.txt" || fail "FAIL $1 lacks the licence of $work_of_others"
  done
}

# new_screen starts a virtual screen, and points DISPLAY to it.
new_screen() {
  rm -f "$work/display"
  Xvfb -displayfd 3 -noreset -nolisten tcp -screen 0 1440x900x24 3>"$work/display" 2>/dev/null &
  started+=($!)
  await "the virtual screen" test -s "$work/display"
  DISPLAY=:$(<"$work/display")
  export DISPLAY
}

find_window() { window=$(xdotool search --onlyvisible --limit 1 --name '^Bogenschnell$' 2>/dev/null); }
no_window() { ! find_window; }

# drawn NAME COLOURS: takes a screenshot, which has more colours than that.
drawn() { import -silent -window root "$shots/$1.png" && [ "$(identify -format %k "$shots/$1.png")" -gt "$2" ]; }

# changed NAME BEFORE: takes a screenshot, of which a quarter differs from an earlier one.
changed() {
  drawn "$1" 300 &&
    [ "$(convert "$shots/$1.png" "$shots/$2.png" -compose difference -composite -threshold 2% -format '%[fx:mean>0.25]' info:)" = 1 ]
}

# shows_the_cab NAME: the program is starting with a briefing, from which Return leads into the cab.
shows_the_cab() {
  await "the window" find_window
  await "the briefing" drawn "$1-briefing" 300
  xdotool windowfocus --sync "$window" key Return
  await "the cab" changed "$1-cab" "$1-briefing"
}

try_tarball() {
  tar -xzf "$checkout/dist/$linux_name.tar.gz"
  has_documents "$linux_name"
  runs_lessons "$linux_name/bogenschnell" --data "$work/data"
  ok "the tarball runs lessons"
}

try_deb() {
  local entry=/usr/share/applications/bogenschnell.desktop command
  if dpkg -s bogenschnell &>/dev/null; then fail "Bogenschnell is installed. Remove it first, or leave out the .deb."; fi
  deb_installed=true
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$(deb_file)" >"$work/output" 2>&1 ||
    fail "FAIL the .deb does not install: $(<"$work/output")"
  dpkg-deb -x "$(deb_file)" unpacked # a small system installs no documents
  has_documents unpacked/usr/share/doc/bogenschnell
  desktop-file-validate $entry
  runs_lessons /usr/bin/bogenschnell --data "$work/data"
  ok "the .deb installs and runs lessons"

  new_screen
  read -ra command < <(sed -n 's/^Exec=//p' $entry)
  PATH=/usr/bin "${command[@]}" open tilt --data "$work/data" 2>"$work/output" &
  started+=($!)
  shows_the_cab deb
  kill "${started[-1]}"
  await "the end of the window" no_window
  ok "the command of its desktop entry opens the cab"

  "${as_root[@]}" dpkg --purge bogenschnell >/dev/null
  deb_installed=false
  [ ! -e /usr/bin/bogenschnell ] || fail "FAIL the .deb leaves its program behind"
  ok "the .deb is removed"
}

try_source() {
  git -c advice.detachedHead=false clone -q --depth 1 "file://$checkout" clone
  (cd clone && GOBIN=$work/gobin go install .)
  rm -rf clone
  runs_lessons gobin/bogenschnell --data "$work/data"
  ok "go install from a clone of the last commit runs lessons"
}

mkdir -p "$shots"
cd "$work"
[ $# -gt 0 ] || set -- tarball deb windows source
for trial; do
  [ "$(type -t "try_$trial")" = function ] || fail "Usage: try.sh [windows] [deb] [tarball] [source]"
  [ "$trial" = source ] || [ -f "$checkout/dist/SHA256SUMS" ] || fail "There are no packages yet. Run: make package"
  "try_$trial"
done
echo "All is well. The screenshots are in bin/tried/."
