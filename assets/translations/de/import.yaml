cli.import: Fahrplantabelle oder Streckendaten in eine Strecke umwandeln
cli.import.file: DATEI
cli.import.flag.output: die Strecke in diese `DATEI` schreiben
cli.import.flag.template: DATEI als Vorlage zum Ausfüllen anlegen (.xlsx oder .csv)
cli.import.template-and-output: "--template schreibt die Vorlage in die genannte Datei. Lassen Sie -o weg."
cli.import.template-ending: "${file}: Der Name der Vorlage muss auf .xlsx oder .csv enden."
cli.import.same-file: "${file}: Das ist die Datei, die gelesen wird. Wählen Sie für die Strecke einen anderen Namen."
cli.import.not-a-file: "${file}: Das ist ein Ordner oder ein Gerät. Nennen Sie bei -o eine Datei."

import.template.sheet: Strecke
import.template.title: "Streckenvorlage für Bogenschnell: Ersetzen Sie die Beispielzeilen durch Ihre Strecke."
import.template.rows: Jede Zeile gilt ab ihrem Kilometer. Eine leere Zelle behält den Wert davor. Die letzte Zeile ist das Ende der Strecke.
import.template.columns: Die Kilometer dürfen steigen oder fallen. Steigungen in Fahrtrichtung sind positiv. Bleibt 2b ganz leer, wird die Spalte abgeleitet.

import.note.derived: Die Datei hat keine Spalte 2b. Sie wurde aus 2a abgeleitet (bis 30 % mehr, höchstens 160 km/h) und entspricht keinem echten Fahrplan.
import.note.derived-from-radii: Die Datei hat keine Spalte 2b. Sie wurde aus 2a und den Bogenradien abgeleitet (bis 30 % mehr, höchstens 160 km/h) und entspricht keinem echten Fahrplan.
import.note.columns-ignored: "Unbekannte Spalten wurden nicht übernommen: ${names}."
import.note.columns-unnamed: "Spalten ohne Überschrift wurden nicht übernommen: ${names}."
import.note.remarks: "Zeilen, die nur Anmerkungen enthalten, wurden nicht übernommen: ${rows}."
import.note.hidden-rows: "Auch ausgeblendete Zeilen wurden gelesen: ${rows}."
import.note.last-row: Zeile ${row} beendet die Strecke bei km ${km}, ihre Geschwindigkeiten gelten also nirgends. Führt die Strecke weiter, fügen Sie eine Zeile mit dem letzten Kilometer an.
import.note.es-kept: "In diesen Zeilen sinkt 2a, während die leere Spalte 2b ihren Wert behält: ${rows}. Prüfen Sie, ob das so gemeint ist."
import.note.sheet: "Gelesen wurde das Blatt „${name}“. Nicht übernommen: ${others}."
import.note.active-sheet: "Gelesen wurde das Blatt „${name}“, das beim Speichern geöffnet war. Nicht übernommen: ${others}. Für ein anderes Blatt öffnen Sie dieses und speichern erneut."
import.note.first-path: Die Datei enthält ${count} Laufwege. Gelesen wurde nur der erste, „${name}“.
import.note.points-of-interest: Die Punkte unter „points_of_interest“ wurden nicht übernommen.
import.note.unknown-schema: "Die Datei folgt dem railtoolkit-Schema ${version}, das dieses Programm nicht kennt. Sie wurde wie die bekannten gelesen (${known}); prüfen Sie die Werte."
import.note.beyond-end: Einträge hinter dem letzten Halt (km ${km}) wurden nicht übernommen.

problem.import.unknown-format: Dieses Dateiformat lässt sich nicht importieren. Möglich sind Tabellen als XLSX oder CSV, OpenStreetMap (.osm, .osm.pbf), TTOBench (JSON) und railtoolkit running-path (YAML).
problem.import.unknown-document: Das ist weder eine TTOBench-Strecke (mit „stops“ und „speed limits“) noch ein Laufweg von railtoolkit (mit „paths“).
problem.import.unknown-schema: "Die Datei folgt dem railtoolkit-Schema ${version}, das dieses Programm nicht lesen kann. Möglich sind: ${known}."
problem.import.own-file: Das ist schon eine Strecke oder ein Szenario für Bogenschnell. Sie können die Datei ohne Import verwenden.
problem.import.old-excel: Das ist eine alte Excel-Datei (.xls) oder eine mit Kennwort. Speichern Sie sie ohne Kennwort als XLSX oder CSV.
problem.import.other-spreadsheet: Tabellen als ODS, XLSB oder Numbers lassen sich nicht lesen. Speichern Sie die Datei als XLSX oder CSV.
problem.import.damaged: Die Datei ist beschädigt oder keine Excel-Arbeitsmappe. Öffnen Sie sie in Ihrer Tabellenkalkulation und speichern Sie sie neu als XLSX.
problem.import.unpacked-too-large: Entpackt ist die Arbeitsmappe größer als ${megabytes} MB oder hat mehr als ${parts} Teile. Kopieren Sie nur die Tabelle in eine neue Mappe.
problem.import.workbook-too-large: Die Arbeitsmappe hat zu viele Blätter oder Zellen; auch leere Zellen vor einer weit entfernten zählen. Kopieren Sie nur die Tabelle in eine neue Mappe.
problem.import.too-many-cells: Die Tabelle hat mehr als ${most} Zellen.
problem.import.too-many-rows: Die Tabelle hat mehr als ${most} Zeilen.
problem.import.too-many-columns: Die Tabelle hat mehr als ${most} Spalten.
problem.import.which-sheet: "Mehrere Blätter enthalten eine Strecke: ${names}. Öffnen Sie das gewünschte Blatt und speichern Sie die Mappe erneut."

problem.import.no-header: Die Kopfzeile fehlt. Über den Werten müssen die Spalten „km“, „2a“ und „2b“ benannt sein, wahlweise auch „Neigung“ und „Betriebsstelle“. In einer CSV-Datei trennt sie ein Semikolon, Komma oder Tabulator.
problem.import.column-missing: "Die Spalte „${column}“ fehlt. Unbekannte Überschriften: ${others}"
problem.import.column-misspelt: Unbekannte Spalte „${name}“. Meinten Sie „${meant}“?
problem.import.column-twice: „${name}“ ist eine zweite Spalte für „${column}“. Löschen Sie eine der beiden.
problem.import.column-until: "Eine Spalte „${name}“ ist nicht vorgesehen: Jede Zeile gilt bis zur nächsten. Löschen Sie die Spalte und fügen Sie eine Zeile mit dem letzten Kilometer an."
problem.import.unit: Die Spalte „${column}“ ist in ${unit} angegeben. Rechnen Sie sie in ${wanted} um.
problem.import.two-rows: "Unter der Kopfzeile braucht es mindestens zwei Zeilen: den Anfang und das Ende der Strecke."
problem.import.open-quote: Ein Anführungszeichen wird nicht geschlossen, sodass die folgenden Zeilen in diese Zelle geraten.
problem.import.commas: Die Zeile hat mehr Felder als die Kopfzeile. Wo Kommas die Spalten trennen, braucht ein Wert mit Komma Anführungszeichen; oder trennen Sie mit Semikolons.
problem.import.too-many-fields: Die Zeile hat mehr Felder als die Kopfzeile. Vermutlich steht ein Trennzeichen zu viel darin.
problem.import.km-missing: In dieser Zeile fehlt der Kilometer.
problem.import.not-km: „${value}“ ist kein Kilometer. Schreiben Sie etwa 12,4 oder 12+400.
problem.import.not-number: Die Spalte „${column}“ braucht eine Zahl, nicht „${value}“.
problem.import.dash: Ein Strich in der Spalte „${column}“ ist mehrdeutig. Tragen Sie eine Zahl ein, oder lassen Sie die Zelle leer, damit der Wert davor weiter gilt.
problem.import.date: In der Spalte „${column}“ steht ein Datum oder eine Uhrzeit („${value}“). Excel macht aus einer Eingabe wie 12.4 den 12. April. Formatieren Sie die Spalte als Zahl und geben Sie den Wert neu ein, etwa 12,4.
problem.import.scaled: In der Spalte „${column}“ zeigt das Zellformat („${value}“) eine andere Zahl, als gespeichert ist, etwa in Prozent. Formatieren Sie die Spalte als Zahl und prüfen Sie die Werte.
problem.import.formula: In der Spalte „${column}“ steht eine Formel ohne gespeichertes Ergebnis. Öffnen Sie die Datei in Ihrer Tabellenkalkulation und speichern Sie sie neu.
problem.import.thousands: „${value}“ ist mehrdeutig, denn andere Kilometer haben ein anderes Dezimalzeichen. Schreiben Sie alle gleich und ohne Tausenderzeichen.
problem.import.out-of-range: In der Spalte „${column}“ sind ${lowest} bis ${highest} möglich, nicht ${value}.
problem.import.radius: Ein Radius von ${value} ist zu eng. Möglich sind mindestens ${tightest} m.
problem.import.name-too-long: Der Name „${value}“ ist länger als ${most} Zeichen.
problem.import.first-speed: In der ersten Zeile fehlt die Geschwindigkeit in der Spalte „2a“.
problem.import.es-below-rs: 2b (${es}) ist kleiner als 2a (${rs}). Spalte 2b liegt nie unter Spalte 2a.
problem.import.kept-es-below-rs: 2b ist leer und behält damit ${es}, liegt aber nie unter 2a (${rs}). Tragen Sie 2b hier ein.
problem.import.km-twice: km ${km} steht schon in Zeile ${row}, mit anderen Angaben.
problem.import.km-order: km ${km} liegt in Fahrtrichtung nicht hinter der Zeile davor (km ${previous}). Die Kilometer müssen durchgehend steigen oder fallen; teilen Sie die Strecke an einem Kilometersprung.
problem.import.length: Die Strecke führt von km ${from} bis km ${to}, muss aber ${shortest} bis ${longest} km lang sein. Prüfen Sie die Einheit und den letzten Eintrag.

problem.import.two-places: "„${key}“ braucht mindestens zwei Einträge: den Anfang und das Ende der Strecke."
problem.import.row-width: Ein Eintrag von „${key}“ braucht ${width} Werte in eckigen Klammern. Schreiben Sie dort Punkte statt Dezimalkommas.
problem.import.position-order: Die Position ${value} liegt in Fahrtrichtung nicht hinter dem Eintrag davor.
problem.import.before-start: Die Position ${value} liegt vor dem ersten Halt (km ${from}).
problem.import.too-many-stations: Die Strecke hat mehr als ${most} Betriebsstellen.
problem.import.unloadable: Die erzeugte Strecke lässt sich nicht laden. ${cause}
