unit.km: km
unit.kmh: km/h
cab.brake-pipe: HL bar
cab.display: Diagnose
cab.radio: Zugfunk GSM-R
cab.sound: "Ton: ${names}"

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

sound.buzzer: Schnarre, kurz
sound.buzzer-intermittent: Schnarre, intermittierend
sound.buzzer-continuous: Schnarre, Dauerton
sound.voice-gnt: Sprachausgabe „GNT“
sound.voice-achtung-gnt: Sprachausgabe „Achtung GNT“
sound.pzb-horn: PZB-Hupe
sound.sifa-tone: Sifa-Warnton

message.none: Keine Störung
message.fault-waiting: "Störung: mit Taste „St“ quittieren"
message.transmission-fault: "GNT: Übertragungsstörung"
message.tilt-fault: Neigetechnik (GSt) gestört
message.gnt-isolated: GNT mit Störschalter abgeschaltet
message.pzb-isolated: PZB mit Störschalter abgeschaltet
message.test-due: "GNT: Funktionsprüfung erforderlich"
message.test-running: "GNT: Funktionsprüfung läuft"
message.test-finished: "GNT: Prüfung beendet, bestätigen"
softkey.test: GNT prüfen
softkey.confirm: Bestätigen
softkey.st: St

control.power: Fahren
control.power-locked: "Gesperrt: Hebel auf 0"
control.brake: Bremsen
control.direction: Richtung
control.befehl: Befehl
control.frei: Frei
control.wachsam: Wachsam
control.sifa: Sifa
control.emergency: Schnellbremse
control.battery: Batterie
control.breaker: LSS ZUB
control.isolate-gnt: Störsch. GNT
control.isolate-pzb: Störsch. PZB
control.report: Meldung
control.pause: Pause
control.help: Hilfe
position.power.left: aus
position.power.right: ein
position.isolation.left: Betrieb
position.isolation.right: gestört

key.test: Prüftaste
key.confirm: Bestätigen
key.st: St
key.frei: Freitaste
key.wachsam: Wachsam
key.befehl: Befehl
key.sifa: Sifa
keyboard.named: Taste ${key}
keyboard.BackSpace: Rück
keyboard.End: Ende
keyboard.Next: Bild↓
keyboard.Delete: Entf
keyboard.Space: Leertaste
keyboard.Escape: Esc

view.2a: ohne GNT
view.2b: für GNT
column.2a: Spalte 2a
column.2b: Spalte 2b
column.2a.name: Spalte 2a
column.2b.name: Spalte 2b
timetable.remarks: Betriebsstelle
timetable.here: Ihr Zug
timetable.gnt-start: "Anfang"
timetable.gnt-end: "Ende"
timetable.finish: Ende der Übung
track.group: Balisengruppe
track.single: Einzelbalise
track.coil: Gleiskoppelspule
track.magnet: PZB-Magnet ${hz} Hz
track.finish: Ende der Übung
sound.radio-call: Signalton des Zugfunks
message.no-texts: Dieses Display zeigt keine Texte der GNT
message.coil-antenna: "GNT: Fahrzeugkoppelspule ausgefallen"
message.balise-antenna: "GNT: Balisenantenne ausgefallen"
message.test-failed: "GNT: Funktionsprüfung fehlerhaft"
message.not-ready: GNT nicht betriebsbereit
message.mg-brake: Mg-Bremse gestört
message.dynamic-brake: Dynamische Bremse gestört
message.mvb: Fahrzeugbus (MVB) ausgefallen
message.odometry: "GNT: Wegmessung ausgefallen"
message.gnt-unit: GNT-Fahrzeuggerät ausgefallen
message.pzb-unit: PZB ausgefallen
message.pzb-link: "GNT: Schnittstelle zur PZB gestört"
cab.no-display: Fahrzeug ohne Diagnosedisplay
control.train-data: Zugdaten
control.change_cab: Führerraum wechseln
key.change_cab: Führerraum wechseln
timetable.lf2: "${board}: La ${speed} km/h"
timetable.lf3: "${board}: Ende der La"
timetable.stop: "Halt: ${station}"
track.main.proceed: "${signal}: Fahrt"
track.main.slow: "${signal}: Fahrt mit ${speed} km/h"
track.main.stop: "${signal}: Halt"
track.distant.proceed: Fahrt erwarten
track.distant.slow: "${speed} km/h erwarten"
track.distant.stop: Halt erwarten
timetable.points-end: "letzte Weiche"
cab.supervised: überwacht ${speed}
cab.bench: "Prüfstand: ${speed} km/h"
control.time-lapse: Zeitraffer
timetable.derived: "* nur abgeleitet"
keyboard.Tab: Tab
keyboard.Prior: Bild↑
keyboard.Home: Pos1
keyboard.Insert: Einfg
keyboard.Up: ↑
keyboard.Down: ↓
keyboard.Left: ←
keyboard.Right: →
keyboard.LeftShift: Umschalt links
keyboard.RightShift: Umschalt rechts
keyboard.LeftControl: Strg links
keyboard.RightControl: Strg rechts
keyboard.LeftAlt: Alt
keyboard.RightAlt: Alt Gr
keyboard.CapsLock: Feststell
sound.pzb-horn-intermittent: PZB-Hupe, Intervallton
cab.wheel-slide: "Gleit-\nschutz"
