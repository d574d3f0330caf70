unit.km: km
unit.kmh: km/h
cab.brake-pipe: BP bar
cab.display: Diagnosis
cab.radio: Train radio GSM-R
cab.sound: "Sound: ${names}"

lamp.gnt: GNT
lamp.ue: "Ü\nGNT"
lamp.g: "G\nGNT"
lamp.s: "S\nGNT"
lamp.test: "Störung\nPrüfen"
lamp.gst_on: "GSt\nEin"
lamp.gst_fault: "GSt\nStörung"
lamp.brake_fault: "Brems-\nstörung"
lamp.pzb_55: "55"
lamp.pzb_70: "70"
lamp.pzb_85: "85"
lamp.pzb_1000: "1000\nHz"
lamp.pzb_500: "500\nHz"
lamp.pzb_befehl: "Befehl\n40"
lamp.sifa: Sifa

sound.buzzer: Buzzer, short
sound.buzzer-intermittent: Buzzer, intermittent
sound.buzzer-continuous: Buzzer, continuous
sound.voice-gnt: Voice “GNT”
sound.voice-achtung-gnt: Voice “Achtung GNT”
sound.pzb-horn: PZB horn
sound.sifa-tone: Sifa tone

message.none: No fault
message.fault-waiting: "Fault: acknowledge with key “St”"
message.transmission-fault: "GNT: transmission fault"
message.tilt-fault: Tilting system (GSt) failed
message.gnt-isolated: GNT isolated
message.pzb-isolated: PZB isolated
message.test-due: "GNT: function test required"
message.test-running: "GNT: function test running"
message.test-finished: "GNT: test finished, confirm"
softkey.test: Test GNT
softkey.confirm: Confirm
softkey.st: St

control.power: Power
control.power-locked: "Locked: lever to 0"
control.brake: Brake
control.direction: Direction
control.befehl: Befehl
control.frei: Frei
control.wachsam: Wachsam
control.sifa: Sifa
control.emergency: Emergency
control.battery: Battery
control.breaker: Breaker ZUB
control.isolate-gnt: Isolate GNT
control.isolate-pzb: Isolate PZB
control.report: Report
control.pause: Pause
control.help: Help
position.power.left: "off"
position.power.right: "on"
position.isolation.left: normal
position.isolation.right: isolated

key.test: Test key
key.confirm: Confirm
key.st: St
key.frei: Freitaste
key.wachsam: Wachsam
key.befehl: Befehl
key.sifa: Sifa
keyboard.named: key ${key}
keyboard.BackSpace: Backspace
keyboard.End: End
keyboard.Next: PgDn
keyboard.Delete: Del
keyboard.Space: Space
keyboard.Escape: Esc

view.2a: without GNT
view.2b: with GNT
column.2a: column 2a
column.2b: column 2b
column.2a.name: Column 2a
column.2b.name: Column 2b
timetable.remarks: Place
timetable.here: Your train
timetable.gnt-start: "begins"
timetable.gnt-end: "ends"
timetable.finish: End of exercise
track.group: Balise group
track.single: Single balise
track.coil: Track coil
track.magnet: PZB magnet ${hz} Hz
track.finish: End of exercise
sound.radio-call: Radio tone
message.no-texts: This display shows no GNT texts
message.coil-antenna: "GNT: coil antenna failed"
message.balise-antenna: "GNT: balise antenna failed"
message.test-failed: "GNT: function test failed"
message.not-ready: GNT not ready
message.mg-brake: Magnetic track brake failed
message.dynamic-brake: Dynamic brake failed
message.mvb: Vehicle bus (MVB) failed
message.odometry: "GNT: odometry failed"
message.gnt-unit: GNT unit failed
message.pzb-unit: PZB failed
message.pzb-link: "GNT: link to the PZB failed"
cab.no-display: No diagnosis display on this vehicle
control.train-data: Train data
control.change_cab: Change cabs
key.change_cab: Change cabs
timetable.lf2: "${board}: limit ${speed} km/h"
timetable.lf3: "${board}: limit ends"
timetable.stop: "Stop: ${station}"
track.main.proceed: "${signal}: proceed"
track.main.slow: "${signal}: proceed at ${speed} km/h"
track.main.stop: "${signal}: stop"
track.distant.proceed: Expect proceed
track.distant.slow: "Expect ${speed} km/h"
track.distant.stop: Expect stop
timetable.points-end: "last points"
cab.supervised: supervised ${speed}
cab.bench: "Test bench: ${speed} km/h"
control.time-lapse: Time-lapse
timetable.derived: "* derived only"
keyboard.Tab: Tab
keyboard.Prior: PgUp
keyboard.Home: Home
keyboard.Insert: Ins
keyboard.Up: ↑
keyboard.Down: ↓
keyboard.Left: ←
keyboard.Right: →
keyboard.LeftShift: Left Shift
keyboard.RightShift: Right Shift
keyboard.LeftControl: Left Ctrl
keyboard.RightControl: Right Ctrl
keyboard.LeftAlt: Alt
keyboard.RightAlt: Right Alt
keyboard.CapsLock: Caps Lock
sound.pzb-horn-intermittent: PZB horn, intermittent
cab.wheel-slide: "Wheel\nslide"
