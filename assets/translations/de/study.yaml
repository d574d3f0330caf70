store.full: "${file} lässt sich nicht schreiben, denn der Datenträger ist voll. Schaffen Sie Platz; Gespeichertes bleibt erhalten."
store.read-only: "${file} lässt sich nicht schreiben oder öffnen, denn Datei oder Ordner sind schreibgeschützt oder gesperrt. Heben Sie den Schutz auf oder wählen Sie einen anderen Ordner."
store.damaged: "${file} ist beschädigt oder keine Datenbank dieses Programms. Die Datei bleibt unverändert. Ersetzen Sie sie durch eine Sicherung oder benennen Sie sie um, um neu zu beginnen."
store.too-new: "${file} stammt aus einer neueren Version von Bogenschnell. Die Datei bleibt unverändert; öffnen Sie sie mit der neueren Version."
store.busy: "${file} ist in einem anderen Programm geöffnet. Schließen Sie die Datei dort und versuchen Sie es erneut."
store.no-export: "${file} ist kein Export aus Bogenschnell oder ist beschädigt. Es wurde nichts übernommen."
store.missing: "${file}: Die Datei oder ihr Ordner fehlt."
store.away: "${file} ist nicht mehr erreichbar. Stecken Sie den USB-Stick wieder ein oder verbinden Sie das Laufwerk; ein Neustart ist nicht nötig."
store.unsaved.title: Nicht gespeicherte Fahrten
store.unsaved: "Fahrten von ${name}, die nicht im Datenordner gespeichert werden konnten: ${count}. Beim Beenden gehen sie verloren. Speichern Sie sie an einem anderen Ort als Datei, die Sie später importieren können."
store.unsaved.save: Als Datei speichern
store.unsaved.discard: Fahrten verwerfen
store.other: "${file} lässt sich nicht verwenden (${detail})."

exam.title: Prüfungsfahrt

cli.results: gespeicherte Fahrten auflisten
cli.flag.trainee: das Ergebnis unter `NAME` speichern
cli.flag.trainee-only: nur die Fahrten der Person `NAME`
cli.flag.trainee-window: als die Person `NAME` üben
cli.flag.version: die Version zeigen
results.not-stored: Die Fahrt wurde nicht gespeichert.
results.none: Es sind keine Fahrten gespeichert.
results.head: "Datum\tPerson\tÜbung\tFahrzeug\tArt\tPunkte\tErgebnis"
person.bad-name: Ein Name braucht 1 bis ${longest} Zeichen, ohne Steuerzeichen.
layout.date: "02.01.2006"
variant.short: BR ${class} · Ril 483.0301 (${edition})
mode.practice: Übung
mode.exam: Prüfung
mode.rewound: zurückgesetzt
mode.earlier-rules: Regeln der Version ${version}
mode.by-model: vom Musterfahrer
mode.by-idle: ohne Fahrer
mode.by-script: ferngesteuert

record.version: Erstellt mit Version ${version}.
record.run: "${name} · ${moment} · ${variant} · ${conditions}"
record.findings: Fehler
record.merits: Richtig gemacht
record.place: Ort
record.time: Zeit
record.what: Was geschah, und was richtig ist
record.rule: Fundstelle
record.training: Übungsnachweis
record.as-of: "Stand: ${date}. Gespeicherte Fahrten: ${runs}."
record.nothing: Es wurde noch keine Fahrt bestanden.
record.count: "Bestandene Lektionen: ${passed} von ${lessons}. Bestandene Prüfungsfahrten: ${exams} von ${taken}."
record.lesson: Lektion oder Fahrt
record.date: Datum
record.score: Punkte
record.conditions: Art
record.how: Genannt ist je Lektion die beste bestandene Fahrt. Bestanden ist eine Fahrt mit mindestens 80 von 100 Punkten und ohne kritischen Fehler. „Zurückgesetzt“ heißt, dass sie ab einer früheren Stelle wiederholt wurde.
record.sign.place: Ort, Datum
record.sign.instructor: Name und Unterschrift der Ausbilderin oder des Ausbilders

deed.key: "Gedrückt: ${action}"
deed.battery.on: Batterie eingeschaltet
deed.battery.off: Batterie ausgeschaltet
deed.breaker.on: LSS ZUB eingeschaltet
deed.breaker.off: LSS ZUB ausgeschaltet
deed.isolate-gnt.on: GNT mit dem Störschalter abgeschaltet
deed.isolate-gnt.off: GNT-Störschalter auf „Betrieb“ gelegt
deed.isolate-pzb.on: PZB mit dem Störschalter abgeschaltet
deed.isolate-pzb.off: PZB-Störschalter auf „Betrieb“ gelegt
deed.direction: Richtungsschalter nach ${position} gelegt
deed.country: Länderwahlschalter auf ${position} gestellt
deed.view: Fahrplan „${view}“ aufgerufen
deed.train-data: Zugdaten eingegeben

person.guest: Gast
welcome.title: Willkommen
welcome.name: Ihr Name oder ein Pseudonym
welcome.private: Er bleibt mit Ihren Ergebnissen auf diesem Rechner.
welcome.no-name: Bitte geben Sie einen Namen ein.
welcome.name-taken: Diesen Namen gibt es an diesem Rechner schon.
welcome.tour: Eine geführte Fahrt von zwei Minuten zeigt Ihnen die Bedienung. Alles lässt sich später ändern.
welcome.start: Einführungsfahrt beginnen  ↵
welcome.skip: Einführung auslassen

people.title: Wer übt?
people.new: Neue Person
people.where: "Alles bleibt auf diesem Rechner, in ${folder}. Ein Export nimmt alle Daten einer Person in einer Datei mit: auf einen anderen Rechner oder zum Ausbilder."
people.export: Exportieren …
people.export.title: Daten von ${name} exportieren
people.exported: "Exportierte Fahrten: ${runs}\n${file}"
people.import: Export einlesen …
people.import.title: Export einlesen
people.merge: "${name} gibt es an diesem Rechner schon. Sollen die Fahrten aus der Datei (${runs}) dazukommen? Nichts wird doppelt gespeichert."
people.merge.yes: Zusammenführen
people.imported: "Fahrten von ${name} in der Datei: ${runs}. Davon neu: ${added}."
people.delete: Löschen …
people.delete.title: "${name} löschen?"
people.delete.question: Alle Fahrten und der Fortschritt dieser Person werden von diesem Rechner gelöscht, auch ihre Fahrten in Gruppen. Das lässt sich nicht rückgängig machen; exportieren Sie vorher, was Sie behalten wollen.
people.delete.yes: Endgültig löschen

tour.title: Einführungsfahrt
tour.step: "${number}/${steps}  ${words}"
tour.power: "Fahren Sie an: Halten Sie {power-up} gedrückt, bis der Fahrhebel ganz vorn steht, oder schieben Sie ihn mit der Maus."
tour.dial: Der große Zeiger zeigt Ihre Geschwindigkeit. Beim Üben markiert Rot, was das Fahrzeug überwacht. Beschleunigen Sie auf 50 km/h.
tour.coast: Nehmen Sie die Leistung ganz zurück ({power-down} halten). Der Zug rollt weiter.
tour.timetable: "Rechts steht der Fahrplan. Lesen Sie ihn von unten nach oben: Die blaue Zeile ist Ihr Zug, darüber kommt, was vor Ihnen liegt. Die große Zahl gilt. Gleich geht es weiter."
tour.view: Leuchtet der blaue Melder Ü, dürfen Sie nach Spalte 2b fahren. Rufen Sie dann den Fahrplan „für GNT“ auf ({timetable}).
tour.wachsam: Mit „Wachsam“ bestätigen Sie der PZB binnen 4 s, dass Sie eine Ankündigung gesehen haben; dabei ertönt die Hupe. Probieren Sie es ({wachsam}).
tour.frei: Die Freitaste beendet manche Überwachung. Die Lektionen sagen Ihnen, wann das Pflicht und wann es verboten ist. Probieren Sie sie hier ({frei}).
tour.report: Störungen melden Sie über Funk. Öffnen Sie die Auswahl ({report}); der Zug fährt dabei weiter.
tour.close: "Am linken Bildschirm wählen Sie mit Ziffern, wen Sie rufen, was Sie beobachtet und was Sie getan haben. Heute ist nichts gestört: Schließen Sie die Auswahl mit Esc."
tour.brake: "Bremsen Sie bis zum Stillstand: Halten Sie {brake-up} gedrückt. Für den Notfall gibt es die rote Schnellbremse."
tour.release: Lösen Sie die Bremse wieder ({brake-down} halten). Solange sie anliegt, zieht der Zug nicht.
tour.help: Geschafft. Mit {pause} halten Sie jede Fahrt an, {help} erklärt jeden Melder, und {time-lapse} rafft leere Strecken.
tour.done.title: Sie kennen die Bedienung
tour.done: "Die Schaltfläche „Weiter“ führt Sie von jetzt an durch den Kurs: zuerst zu dem, was schiefging, dann zu fälligen Wiederholungen, dann zu Neuem. Jede Lektion können Sie sich erst vorfahren lassen."
tour.first: Lektion öffnen

next.passed: "${passed} von ${lessons} Lektionen bestanden"
next.went-wrong: Als Nächstes, weil es zuletzt nicht klappte
next.changed: Als Nächstes, weil die Lektion seit Ihrem Bestehen geändert wurde
next.due: Als Nächstes, weil die Wiederholung fällig ist
next.untried: Als Nächstes, neu für Sie
next.exam: Nichts ist fällig. Zeit für eine
next.button: Weiter
level.new: Neu
level.shaky: Noch üben
level.passed: Bestanden
level.firm: Gefestigt
level.mastered: Sicher
progress.map: Was schon sitzt
progress.point: Zeigen Sie auf eine Lektion, um mehr zu sehen. Ein Klick öffnet sie.
progress.due: fällig
progress.changed: fällig, weil die Lektion seither geändert wurde
progress.due-on: fällig am ${date}
progress.untried: Noch nicht gefahren. Eine Lektion steigt eine Stufe, wenn Sie sie nach einer Pause von Tagen wieder bestehen.
progress.standing: "${level} · Fahrten: ${runs} · zuletzt ${score} Punkte am ${date} · ${due}"
progress.exams: Ihre letzten Prüfungsfahrten
progress.not-ready: Wer fünf in Folge besteht, ist gut vorbereitet.
progress.ready: "Fünf in Folge bestanden: Sie sind gut vorbereitet."
progress.record: Übungsnachweis als PDF …
progress.history: Ihre Fahrten
progress.newer: Neuere
progress.older: Ältere
progress.no-runs: Hier steht jede Fahrt mit Auswertung und Wiedergabe, sobald Sie eine beendet haben.

exam.briefing: "Sie fahren ohne Hinweise. Vielleicht tritt eine Störung auf, vielleicht keine: Sie wird ausgelost, ebenso die Strecke."
exam.grading: Sie beginnen mit 100 Punkten und bestehen mit mindestens 80, wenn kein Fehler kritisch war. Wer abbricht, hat nicht bestanden.
exam.start: Prüfungsfahrt beginnen  ↵
exam.no-help: In der Prüfung gibt es keine Hilfe.
exam.another: Nächste Prüfungsfahrt
exam.practise: Lektion dazu üben
exam.drew: "Die Störung dieser Fahrt: ${fault}"
exam.drew-nothing: Auf dieser Fahrt trat keine Störung auf.

replay.play: Abspielen
replay.pause: Anhalten
replay.faster: Vierfaches Tempo
replay.model: Musterfahrt darüberlegen
replay.how: Ziehen Sie im Diagramm oder am Schieber. ← und → springen 5 s, die Leertaste spielt ab.
replay.inexact: Das Fahrzeug verhält sich heute anders. Sie sehen die gespeicherten Orte, Geschwindigkeiten und Melder und können nicht selbst weiterfahren.
replay.drive: Ab hier selbst fahren
