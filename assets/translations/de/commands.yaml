cli.root: Bogenschnell übt die GNT nach Ril 483.0301. Ohne Befehl öffnet es das Fenster.
cli.usage: "Aufruf:"
cli.commands: "Befehle:"
cli.options: "Optionen:"
cli.scenario: ÜBUNG
cli.scenario.more: "ÜBUNG ist die Kennung einer Lektion, eine Szenariodatei, „exam“ oder „check-ride“: die Prüfungsfahrt\noder die Überwachungsfahrt, die --seed für --vehicle und --edition auslost. Eine Datei dieses Namens\nerreichen Sie als ./exam."
cli.no-exam: "Für die Baureihe ${class} gibt es keine Prüfungsfahrt nach der Ausgabe ${edition}. Möglich ist: ${choices}."
cli.files: DATEI...
cli.open: Eine Lektion, Szenariodatei oder Prüfungsfahrt im Fenster fahren
cli.lessons: Die Lektionen auflisten
cli.lessons.head: "Kennung\tTitel\tBaureihen"
cli.run: Ohne Fenster fahren lassen und die Auswertung ausgeben
cli.drive: Von einem anderen Programm aus fahren, mit JSON-Zeilen
cli.check: Strecken und Szenarien prüfen
cli.check.fine: "${file}: in Ordnung"
cli.flag.help: diese Hilfe zeigen
cli.flag.lang: "`SPRACHE`: de oder en"
cli.flag.data: "`ORDNER` für alle gespeicherten Daten"
cli.flag.vehicle: "`BAUREIHE`, etwa 612 oder 411"
cli.flag.edition: "`AUSGABE` der Ril 483.0301: 2025 oder 2014"
cli.flag.seed: "`ZAHL`, die den Ort der Störungen bestimmt oder die Prüfungsfahrt auslost"
cli.flag.driver: "`FAHRER`: model fährt nach Vorschrift (Vorgabe), idle tut nichts"
cli.flag.json: als JSON ausgeben
cli.unknown-command: Den Befehl „${name}“ gibt es nicht. „bogenschnell --help“ zeigt die Befehle.
cli.unknown-flag: Die Option „${name}“ gibt es hier nicht. --help zeigt die Optionen.
cli.flag-needs-value: Die Option --${name} braucht einen Wert.
cli.flag-invalid: „${value}“ ist kein gültiger Wert für --${name}.
cli.flag-choices: "„${value}“ ist kein gültiger Wert für --${name}. Möglich sind: ${choices}."
cli.arguments: "Die Zahl der Angaben stimmt nicht. Aufruf: ${usage}"

protocol.not-json: Die Zeile ist kein JSON-Objekt.
protocol.too-long: Die Zeile ist länger als 64 KiB.
protocol.not-object: "${key} braucht ein JSON-Objekt."
protocol.unknown-key: "Unbekannter Schlüssel ${key}. Möglich sind: ${choices}."
protocol.missing-key: "${key} fehlt."
protocol.not-number: "${key} braucht eine Zahl von ${lowest} bis ${highest}."
protocol.not-bool: "${key} braucht true oder false."
protocol.not-choice: "${key} braucht einen dieser Werte: ${choices}."
protocol.key-does-not-fit: "${key} passt nicht zu diesem Ereignis."
cli.lesson: LEKTION
cli.copy: Die Datei einer Lektion ausgeben, als Vorlage für eigene
cli.flag.output: in diese neue `DATEI` schreiben
cli.no-lesson: Die Lektion „${name}“ gibt es nicht. „bogenschnell lessons“ zeigt die Lektionen.
cli.file-exists: "${file}: Die Datei gibt es schon. Sie bleibt unverändert."
cli.file-unwritable: "${file}: Die Datei lässt sich nicht schreiben (${detail})."
