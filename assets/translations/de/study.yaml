store.full: "${file} lässt sich nicht schreiben, denn der Datenträger ist voll. Schaffen Sie Platz; Gespeichertes bleibt erhalten."
store.read-only: "${file} lässt sich nicht schreiben oder öffnen, denn Datei oder Ordner sind schreibgeschützt oder gesperrt. Heben Sie den Schutz auf oder wählen Sie einen anderen Ordner."
store.damaged: "${file} ist beschädigt oder keine Datenbank dieses Programms. Die Datei bleibt unverändert. Ersetzen Sie sie durch eine Sicherung oder benennen Sie sie um, um neu zu beginnen."
store.too-new: "${file} stammt aus einer neueren Version von Bogenschnell. Die Datei bleibt unverändert; öffnen Sie sie mit der neueren Version."
store.busy: "${file} wird von einem anderen Programm festgehalten. Schließen Sie es und versuchen Sie es erneut."
store.no-export: "${file} ist kein Export aus Bogenschnell oder ist beschädigt. Es wurde nichts übernommen."
store.missing: "${file}: Die Datei oder ihr Ordner fehlt."
store.other: "${file} lässt sich nicht verwenden (${detail})."

exam.title: Prüfungsfahrt

cli.results: gespeicherte Fahrten auflisten
cli.flag.trainee: das Ergebnis unter diesem Namen speichern
cli.flag.trainee-only: nur die Fahrten dieser Person
cli.flag.trainee-window: als diese Person üben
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
