live.km-not-ahead: Dieser Kilometer liegt nicht vor dem Zug. Möglich ist km ${from} bis km ${to}.
live.no-datapoint: Vor dem Zug liegt kein Datenpunkt mehr.

debrief.interventions: Eingriffe während der Fahrt
cause.datapoint-missing: Datenpunkt fehlt
cause.reception-lost: GNT-Empfang fällt aus
cause.reception-unreliable: GNT-Empfang stockt
cause.announcing-faulty: DP „A“ gestört
cause.executing-faulty: DP „TR“ gestört
injection.isolate-gnt: "Anordnung: GNT abschalten"
injection.pass-signal: "Befehl 1: am Signal vorbei"
injection.wet: Schienen nass
injection.dry: Schienen trocken
injection.signal: "Signal ${signal}: ${aspect}"
injection.clear: "Aufheben: ${fault}"
injection.lamp: Melder ${lamp} dunkel
injection.curable: "${fault} (behebbar)"
aspect.proceed: Fahrt
aspect.slow: Langsamfahrt
aspect.stop: Halt

console.title: Ausbilderpult
console.idle.title: Gerade läuft keine Fahrt
console.idle: "Sobald im Hauptfenster eine Fahrt beginnt, sehen Sie hier die Strecke und den verborgenen Zustand der Geräte und können eingreifen.\n\nZiehen Sie das Hauptfenster auf den Beamer (F11 füllt ihn). Die Tasten des Führerraums wirken auch, während dieses Fenster vorn ist."
console.pick: Übung wählen …
console.save-last: Letzte Fahrt als Szenario …
console.resume: Weiter
console.rewind: Zurückspringen …
console.back: "${seconds} s zurück"
console.before: vor „${what}“
console.start: zum Anfang
console.save: Als Szenario speichern …
console.saved-title: "${title} mit Eingriffen"
console.saved: "Das Szenario steht jetzt unter „Eigene Szenarien“ und lässt sich unter „Szenarien“ bearbeiten.\n${file}"
console.when.now: Sofort
console.when.datapoint: Nächster Datenpunkt
console.when.km: Bei km
console.curable: Behebbar
console.done: "Eingegeben: ${what}"
console.planned: "Vorgemerkt: ${what}"
console.active: Aktive und vorgemerkte Störungen
console.clear: Aufheben
console.withdraw: Verwerfen
console.scripted: "Laut Szenario: ${what}"
console.findings: Fehler bisher
console.open: "Noch offen: ${what}"
state.speed: "${speed} km/h"
state.train: Zug
state.gnt: GNT
state.permitted: GNT überwacht
state.pzb: PZB
state.allowed: Erlaubt
state.by.top-speed: Höchstgeschwindigkeit
state.by.profile: Profil
state.by.braking-curve: Bremskurve
state.by.fallback: Absenkung auf Spalte 2a
state.by.release-curve: Bremskurve auf 0, Befreiung möglich
state.by.stop-curve: Bremskurve auf 0, ohne Befreiung
state.gnt.none: nicht vorhanden
state.gnt.isolated: mit dem Störschalter abgeschaltet
state.gnt.off: ausgeschaltet
state.gnt.held: hält den Zug fest
state.gnt.test: Funktionsprüfung fällig oder im Gang
state.gnt.braking: bremst zwangsweise
state.gnt.es: aufgenommen, Spalte 2b
state.gnt.rs: aufgenommen, verdeckt Spalte 2a
state.gnt.unadmitted: bereit, nicht aufgenommen
state.pzb.isolated: mit dem Störschalter abgeschaltet
state.pzb.braking: Zwangsbremsung
state.pzb.restrictive: restriktiv, ${speed} km/h
state.pzb.supervising: überwacht ${speed} km/h
state.pzb.released: befreit, läuft verdeckt weiter
state.pzb.idle: keine Beeinflussung
console.cleared: "Aufgehoben: ${what}"
