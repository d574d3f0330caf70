# The part of try.sh that tries the Windows zip, in a Wine prefix of its own.
# shellcheck shell=bash disable=SC2154

start_wine() {
  export WINEPREFIX=$work/wine WINEDEBUG=-all WINEDLLOVERRIDES="mscoree,mshtml,winemenubuilder.exe=" LC_ALL=C.UTF-8
  own_prefix=$WINEPREFIX
  wineboot --init >"$work/output" 2>&1 || fail "FAIL Wine does not start: $(<"$work/output")"
  local shim=$WINEPREFIX/drive_c/windows/system32/bcryptprimitives.dll
  [ -e "$shim" ] || "$mingw-gcc" -shared -o "$shim" "$checkout/packaging/windows/bcryptprimitives.c" -ladvapi32
}

# stop_wine ends what runs in that prefix, and nothing else.
stop_wine() {
  [ -n "${own_prefix:-}" ] || return 0
  WINEPREFIX=$own_prefix wineserver --kill || true
  WINEPREFIX=$own_prefix wineserver --wait
}

try_windows() {
  local folder="$work/Übung 1/$windows_name"
  unzip -q "$checkout/dist/$windows_name.zip" -d "$work/Übung 1"
  has_documents "$folder"
  cd "$folder" || return
  windows_files
  new_screen
  start_wine
  windows_commands
  windows_window
  windows_without_opengl
  cd "$work" || return
}

windows_files() {
  expect 0 "(Windows GUI)" "$mingw-objdump" -p bogenschnell.exe
  expect 0 "(Windows CUI)" "$mingw-objdump" -p bogenschnell.com
  local resource
  for resource in GLFW_ICON PerMonitorV2 "\"ProductVersion\", \"$version\""; do
    expect 0 "$resource" "$mingw-windres" -J coff -i bogenschnell.exe -O rc
  done
  ok "the .exe has an icon, a version and a manifest, and asks for no console"
}

windows_commands() {
  runs_lessons wine bogenschnell.com
  runs_lessons wine bogenschnell.exe
  ok "under Wine, the .com and the .exe run lessons"

  printf '@bogenschnell run tilt --driver idle >result.txt\r\n@echo code %%errorlevel%%\r\n@exit /b 0\r\n' >trial.cmd
  expect 0 "code 1" wine cmd /c trial.cmd
  [ -s result.txt ] || fail "FAIL cmd does not wait for the result"
  # script gives Wine a terminal, of which that makes a Windows console.
  local program
  for program in bogenschnell bogenschnell.exe; do
    printf '@%s run %%1\r\n@exit /b 0\r\n' $program >trial.cmd
    expect 0 "größer" script -qec "wine cmd /c trial.cmd größer" /dev/null </dev/null
  done
  ok "cmd waits, gets the exit code, and shows umlauts in its console"
}

windows_window() {
  wine start bogenschnell.exe open tilt >"$work/output" 2>&1
  shows_the_cab windows
  stop_wine
  ok "under Wine, the window opens and Return leads into the cab"

  wine cmd /c USB-Stick.cmd >"$work/output" 2>&1 &
  await "the window" find_window
  await "the home screen" drawn windows-home 300
  stop_wine
  ok "USB-Stick.cmd opens the home screen"
}

# Like Explorer, "start" passes on no standard streams. Like remote desktop, the driver offers only an old OpenGL.
windows_without_opengl() {
  MESA_GL_VERSION_OVERRIDE=1.4 wine start bogenschnell.exe >"$work/output" 2>&1
  await "the message box" find_window
  await "its text" drawn windows-no-opengl 20
  eval "$(xdotool getwindowgeometry --shell "$window")"
  [ "$HEIGHT" -lt 400 ] || fail "FAIL the window is no message box"
  stop_wine
  ok "without OpenGL 2.1, a double click ends in a message box"
}
