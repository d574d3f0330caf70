language: Deutsch
variant: BR ${class} · ${unit} · Ril 483.0301 (${edition})
app.disclaimer: Bogenschnell übt Teilaufgaben. Es ist weder von der DB noch von einer Behörde zugelassen und ersetzt weder Regelwerk noch Ausbildung.
app.no-sound: Kein Tongerät gefunden. Das Programm läuft ohne Ton; jeder Ton erscheint als Untertitel.
app.no-display: Es ist kein Bildschirm erreichbar, daher lässt sich kein Fenster öffnen. Ohne Fenster fährt „bogenschnell run tilt“ eine Lektion im Terminal.
app.no-opengl: "Das Fenster braucht OpenGL 2.1, das hier fehlt, zum Beispiel über Remotedesktop. Starten Sie das Programm direkt am Rechner oder installieren Sie den Grafiktreiber (Linux: libgl1-mesa-dri)."
app.settings-unreadable: "${file} ist nicht lesbar (${detail}). Es gelten die Voreinstellungen; die Datei bleibt unverändert."
app.settings-unsaved: Ihre Wahl gilt nur bis zum Programmende, denn ${file} lässt sich nicht speichern (${detail}).
button.home: Zur Übersicht
button.open: Öffnen
button.cancel: Abbrechen

home.subtitle: Übungsprogramm für die GNT nach Ril 483.0301
home.headline: Störungen üben, bevor sie kommen
home.introduction: Die GNT überwacht Neigetechnikzüge, die schneller durch Bögen fahren als andere. Hier fahren Sie selbst, erleben ihre Anzeigen, Töne und Störungen und erfahren danach zu jedem Punktabzug den Grund und die Fundstelle.
home.edition: Ausgabe der Ril 483.0301
home.how: Anklicken, oder mit den Pfeiltasten wählen und mit ↵ öffnen
home.length: "${km} km"
home.changed: "${standing} · geändert, fällig"
home.open: Datei öffnen …
home.help: Hilfe (F1)
vehicle.612: "Baureihe 612: ZUB 262, Schnarre, Display mit Taste „St“"
vehicle.411: "Baureihe 411: ICE T, siebenteilig, Sprachausgabe, Softkeys"
edition.2025: 2025 (gültig)
edition.2014: "2014"
problems.title: Die Datei lässt sich so nicht verwenden
note.capped: Spalte 2b nennt mehr als 160 km/h. Die GNT überwacht dort höchstens 160 km/h (Ril 483.0301 von 2014, 3 (1)); die Spalte wird darauf begrenzt.
note.in-file: "${file}: Hinweis: ${note}"
note.out-of-service: Die BR 611 ist nach der Ausgabe 2025 nicht mehr mit GNT im Einsatz (Ril 483.0300 4 (1)). Zum Üben fährt sie hier trotzdem.
note.out-of-service.short: Nicht mehr im GNT-Einsatz (Ril 483.0300 4 (1)); fährt hier trotzdem.

briefing.task: Ihr Auftrag
briefing.skill: Ein schwerer Fehler darin zählt als kritisch.
briefing.general: "Fahren Sie nach Fahrplan: nach Spalte 2b, solange Ü leuchtet, sonst nach Spalte 2a. Behandeln und melden Sie Störungen nach Ril 483.0301."
briefing.goals: Ziele
briefing.route: Von km ${from} bis km ${to} fahren und dabei die Regeln einhalten
briefing.grading: Sie beginnen mit 100 Punkten und bestehen mit mindestens 80, wenn kein Fehler kritisch war. Hinweise über der Strecke führen Sie durch die Fahrt.
briefing.keys: Die wichtigsten Tasten
briefing.mouse: Jede Taste steht auch am Pult. Alles geht ebenso mit der Maus.
briefing.start: Üben  ↵

drive.model: Musterfahrt
drive.train: Zug ${number}
drive.train-unnamed: Übungszug
pause.title: Pause
pause.resume: Weiterfahren (Esc)
pause.restart: Von vorn beginnen
pause.finish: Abbrechen und auswerten
pause.leave-model: Zurück zur Auswertung

report.no-km: Bitte Kilometer eingeben.
report.to-dispatcher: Meldung an den Fahrdienstleiter …
recipient.operations.name: Betriebsleitende Stelle
recipient.operator.name: Auftraggebende Stelle
recipient.operations: betriebsleitende Stelle
recipient.operator: auftraggebende Stelle

fault.datapoint-missing: Übertragungsstörung
fault.reception-lost: Übertragungsstörung
fault.reception-unreliable: Übertragungsstörung
fault.coil-antenna: Fahrzeugkoppelspule gestört
fault.balise-antenna: Balisenantenne gestört
fault.test-fails: Prüfung fehlerhaft
fault.not-ready: GNT nicht bereit
fault.tilt: Neigetechnik gestört
fault.mg-brake: Mg-Bremse gestört
fault.dynamic-brake: Dyn. Bremse gestört
fault.mvb: MVB ausgefallen
fault.odometry: Wegmessung gestört
fault.gnt-unit: GNT-Gerät gestört
fault.pzb-unit: PZB ausgefallen
fault.pzb-link: PZB-Schnittstelle gestört
fault.lamp-dark: Leuchtmelder dunkel
fault.ue-implausible: Ü leuchtet unplausibel
fault.ue-stuck: Ü trotz Störschalter
fault.brake-stuck: Bremsung nicht lösbar
fault.service-brake-ineffective: Keine Zwangsbetriebsbremsung

debrief.title: "Auswertung: ${title}"
debrief.time: Fahrzeit ${time}
debrief.score: "${score} von 100 Punkten · ${verdict} · Fahrzeit ${time}"
debrief.passed: Bestanden
debrief.failed: Nicht bestanden
debrief.main: Das Wichtigste
debrief.flawless: Fehlerfrei gefahren
debrief.flawless.advice: Unten steht, was Sie richtig gemacht haben, und der Hintergrund dazu.
debrief.again: Noch einmal fahren
debrief.next: Nächste Lektion
debrief.model: Musterfahrt ansehen
debrief.background: Hintergrund
debrief.cost: "${what} (${severity}, −${points})"
debrief.km: km ${km}
severity.critical: kritisch
severity.major: schwer
severity.minor: leicht
chart.driven: gefahren
chart.supervised: GNT überwacht
vehicle.610: "Baureihe 610: ZUB 122, Schnarre, kein Display"
vehicle.611: "Baureihe 611: ZUB 262, Schnarre, keine GNT-Texte"
vehicle.415: "Baureihe 415: ICE T, fünfteilig, Sprachausgabe, Softkeys"
chapter.running: Regelbetrieb
chapter.pzb: PZB 90 und Sifa
chapter.start-faults: Störungen beim Einschalten
chapter.transmission: Störungen der Übertragung
chapter.vehicle-faults: Störungen während der Fahrt
chapter.exemption: Ohne wirksame PZB, mit zu wenig Bremshundertsteln
chart.temporary: La

reading.km: km ${value}
reading.percent: "${value} Brh"
reading.length: "${value} m"
traindata.sheet: Bremszettel
traindata.sheet.percent: "Vorhandene Bremshundertstel"
traindata.sheet.length: "${length} m, Einheiten: ${units}"
traindata.minimum.programme-u: "Für Zugart U nötig"
traindata.minimum.substitute-data: "PZB-Ersatzdaten, nicht änderbar"
traindata.minimum.lzb-data: "Grunddaten der LZB"
traindata.programmes: Zugart O ab 111, M von 66 bis 110, U bis 65 Brh
traindata.percent: Bremshundertstel
traindata.length: Zuglänge
traindata.keys: "Tasten: ↑ ↓ und 0–9"
traindata.enter: Eingeben
traindata.locked: Die PZB läuft mit Ersatzdaten und nimmt keine Eingabe an.
traindata.moving: Zugdaten lassen sich nur im Stillstand eingeben.
traindata.implausible: Möglich sind 1 bis ${percent} Brh und ${shortest} bis ${longest} m.
traindata.receipt: Zugdaten übernommen. Die PZB überwacht in Zugart ${programme}.
chart.limit: Signal, La oder Störung
drive.model.hint: "Musterfahrt: ${hint}"
drive.model.watching: "Musterfahrt: Sie sehen zu."
traindata.copy: Wie Bremszettel
briefing.view: Binnen 15 s die Fahrplandarstellung aufrufen, die zu Ü passt ({timetable})
home.open.title: Szenariodatei (.yaml) öffnen
home.edition.only: Die Ausgabe 2025 gilt nicht für das ZUB 122
verbatim: "${words}"
button.save: Speichern
button.back: Zurück
button.remove: Entfernen
button.choose: Datei wählen …
app.failed: Das hat nicht geklappt
app.saved: Gespeichert
app.in-memory: Sie können fahren, doch Ergebnisse bleiben nur bis zum Programmende; exportieren Sie sie vorher über Ihren Namen unten links.
app.run-unsaved: Die Fahrt ist noch nicht gespeichert. Das Programm versucht es nach der nächsten Fahrt und beim Beenden erneut.
app.crashed: Bogenschnell wurde zuletzt durch einen Fehler beendet. Ihre Ergebnisse sind erhalten. Der Bericht dazu liegt in ${file}.
home.exam: Prüfungsfahrt
home.own: Eigene Szenarien
home.course: "Kurs: ${title}"
briefing.watch: Erst zusehen
briefing.keep: In den Katalog übernehmen
briefing.kept: Das Szenario steht jetzt bei den Lektionen unter „Eigene Szenarien“.
briefing.open-route: Ab km ${from} so weit fahren, wie Sie mögen, höchstens bis km ${to}
briefing.tour: Diese Fahrt zeigt Ihnen Schritt für Schritt die Bedienung. Sie wird nicht bewertet.
briefing.bench: Der Schieber am Pult gibt die Geschwindigkeit vor; Bremsen ändern sie nicht. So lassen sich Anzeigen und Töne in Ruhe zeigen. Störungen geben Sie am Ausbilderpult ein. Nichts wird bewertet.
manner.practice: Übung
manner.exam: Ohne Hinweise
manner.watch: Musterfahrt
manner.tour: Ohne Bewertung
manner.bench: Prüfstand
drive.taking-over: Sie übernehmen ab hier.
drive.no-lapse: "Kein Zeitraffer: Die Fahrt braucht Sie gerade."
pause.finish-free: Beenden und auswerten
pause.leave: Verlassen, ohne zu werten
pause.end: Fahrt beenden
pause.console: Ausbilderpult öffnen
pause.held: Der Ausbilder hat die Fahrt angehalten.
debrief.replay: Wiedergabe
debrief.pdf: Als PDF speichern
debrief.retry: Vor dem Fehler einsteigen
debrief.intervention: Eingriff des Ausbilders
chart.derived: Spalte 2b (abgeleitet)
chart.capped: Spalte 2b (auf 160 begrenzt)
timetable.capped: "* auf 160 begrenzt"
chart.datapoint: Datenpunkt

files.name: Dateiname oder ganzer Pfad
files.home: Persönlicher Ordner
files.desktop: Desktop
files.documents: Dokumente
files.downloads: Downloads
files.drive: "Laufwerk ${letter}:"
files.computer: Rechner
files.up: ↑  Übergeordneter Ordner
files.unreadable: "${file} lässt sich nicht lesen."
files.no-name: Wählen Sie eine Datei oder geben Sie einen Namen ein.
files.exists.title: Datei ersetzen?
files.exists: "${file} gibt es schon."
files.replace: Ersetzen


settings.language: Sprache
settings.volume: "Lautstärke: ${percent} %"
settings.quieter: Leiser
settings.louder: Lauter
settings.appearance: Darstellung (der Führerraum bleibt dunkel)
settings.appearance.system: Wie das System
settings.appearance.light: Hell
settings.appearance.dark: Dunkel
settings.scale: Größe der Darstellung; alles wächst mit dem Fenster
settings.window: Fenster
settings.full-screen: Vollbild (F11)
settings.tour: Einführungsfahrt wiederholen
settings.about: "Bogenschnell ${version}\nDatenordner: ${folder}"
settings.keys: Tastenbelegung
settings.keys.how: Wählen Sie eine Zeile und drücken Sie die neue Taste. Ist sie vergeben, tauschen beide.
settings.keys.reset: Tasten zurücksetzen
settings.key.title: "Neue Taste: ${action}"
settings.key.press: Drücken Sie die Taste. Esc bricht ab.
settings.key.fixed: Diese Taste ist fest vergeben. Wählen Sie eine andere.

free.title: "Freie Fahrt: ${line}"
free.line: Strecke
free.start: Frei fahren
free.about: Ohne Störungen und mit Hinweisen, so weit Sie mögen. Über die Pause (Esc) beenden Sie die Fahrt und sehen die Auswertung.
free.bench: Prüfstand
free.bench.about: Ein Schieber gibt die Geschwindigkeit vor. So zeigen Sie am Beamer, wann welcher Melder leuchtet und wann die GNT eingreift.
line.about: km ${from} bis ${to} · ${kind}
line.plain: ohne GNT
line.gnt: mit GNT
line.derived: mit GNT, Spalte 2b abgeleitet
line.capped: mit GNT, Spalte 2b auf 160 km/h begrenzt
line.border: mit Grenzübergang
option.state: Fahrzeug zu Beginn
option.state.no: Fahrbereit
option.state.yes: Abgestellt
option.sifa: Sifa
option.sifa.no: Aus
option.sifa.yes: Ein
quoted: „${words}“
problems.in-line: "Zeile ${line}: ${words}"
pause.break-off.title: Fahrt abbrechen?
pause.break-off: Eine abgebrochene Fahrt wird gespeichert und gilt als nicht bestanden.
pause.break-off.yes: Fahrt abbrechen
pause.break-off.no: Zurück zur Fahrt
briefing.cold: Das Fahrzeug ist abgestellt. Schalten Sie es ein und prüfen Sie die GNT, bevor Sie abfahren.
briefing.standing: Der Zug steht fahrbereit.
briefing.moving: Sie übernehmen den Zug während der Fahrt, bei ${speed} km/h.
fault.test-no-venting: Prüfung ohne Druckabsenkung
fault.test-no-refill: HL füllt nach Prüfung nicht
fault.test-no-sound: Prüfung ohne Ton
fault.pzb-braking: PZB-Zwangsbremsung
fault.standstill: Außerplanmäßiger Halt
fault.withdrawal: Widerruf der letzten Meldung
recipient.dispatcher.name: Fahrdienstleiter
