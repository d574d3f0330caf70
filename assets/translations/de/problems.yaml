problem.file-missing: Die Datei gibt es nicht.
problem.file-or-lesson-missing: Weder eine Datei noch eine Lektion heißt so. „bogenschnell lessons“ zeigt die Lektionen.
problem.file-forbidden: Ihnen fehlt das Recht, die Datei zu lesen.
problem.file-is-folder: Das ist ein Ordner, keine Datei.
problem.file-unreadable: "Die Datei lässt sich nicht lesen: ${detail}"
problem.file-too-large: Die Datei ist größer als ${megabytes} MB.
problem.file-empty: Die Datei ist leer.
problem.not-text: Das ist keine Textdatei. Speichern Sie sie als Text in UTF-8.
problem.not-yaml: Der Inhalt ist kein lesbares YAML.
problem.syntax: Hier oder kurz davor stimmt die YAML-Schreibweise nicht. Prüfen Sie Einrückung, Klammern und Anführungszeichen (${detail}).
problem.tab: Die Zeile ist mit einem Tabulator eingerückt. YAML erlaubt dafür nur Leerzeichen.
problem.too-deep: Mehr als ${most} Klammern, Listen oder Einrückungen sind ineinander geschachtelt.
problem.second-document: Hier beginnt ein zweites YAML-Dokument. Eine Datei darf nur eines enthalten.
problem.unknown-alias: Der Verweis *${name} hat kein Ziel.
problem.more: … und ${count} weitere Probleme.

problem.key-missing: Der Schlüssel „${key}“ fehlt.
problem.key-twice: Der Schlüssel „${key}“ steht hier zum zweiten Mal.
problem.key-misspelt: Unbekannter Schlüssel „${key}“. Meinten Sie „${meant}“?
problem.key-unknown: "Unbekannter Schlüssel „${key}“. Möglich sind: ${choices}."
problem.value-missing: Bei „${key}“ fehlt der Wert.
problem.value-misspelt: „${value}“ ist bei „${key}“ unbekannt. Meinten Sie „${meant}“?
problem.value-unknown: "„${value}“ ist bei „${key}“ unbekannt. Möglich sind: ${choices}."
problem.not-single: „${key}“ braucht einen einzelnen Wert, keine Liste und keine weiteren Schlüssel.
problem.not-number: „${key}“ braucht eine Zahl, nicht „${value}“.
problem.not-whole: „${key}“ braucht eine ganze Zahl, nicht ${value}.
problem.not-bool: „${key}“ braucht true oder false, nicht „${value}“.
problem.not-list: „${key}“ braucht eine Liste; jeder Eintrag beginnt mit „- “.
problem.not-map: "Hier werden Schlüssel mit Werten erwartet, etwa „km: 12.5“, mit Leerzeichen nach dem Doppelpunkt."
problem.not-stretch: „${key}“ braucht einen Kilometer oder zwei in Klammern, etwa [11.5, 13.0]. Schreiben Sie dort Punkte statt Kommas.
problem.out-of-range: „${key}“ muss zwischen ${lowest} und ${highest} liegen, ist aber ${value}.
problem.format-too-new: Format ${value} stammt aus einer neueren Version von Bogenschnell. Diese liest Format 1.

problem.line-length: Von from_km bis to_km muss die Strecke ${shortest} bis ${longest} km lang sein.
problem.km-off-line: km ${value} liegt nicht auf der Strecke, die von km ${from} bis km ${to} führt.
problem.km-out-of-order: km ${value} liegt in Fahrtrichtung nicht hinter dem Eintrag davor (km ${previous}).
problem.first-speed: Die erste Geschwindigkeit muss am Anfang der Strecke stehen, bei km ${from}.
problem.es-below-rs: es (${value}) ist kleiner als rs (${rs}). Spalte 2b liegt nie unter Spalte 2a.
problem.radius: Ein Radius von ${value} m ist zu eng. Möglich sind 0 für gerades Gleis oder mindestens ${tightest} m.
problem.datapoint-gap: "Der Datenpunkt bei km ${value} reicht nur ${range} m weit, der nächste liegt weiter entfernt. Fügen Sie einen ein oder setzen Sie „last: true“."
problem.datapoint-no-last: "Der Datenpunkt bei km ${value} reicht nur ${range} m weit, die Strecke ist länger. Fügen Sie einen an oder setzen Sie „last: true“."

problem.line-not-scenario: Das ist eine Strecke, kein Szenario. Nennen Sie sie in einem Szenario unter „line“.
problem.line-unreadable: "Die Strecke ${path} lässt sich nicht öffnen. ${cause} Eingebaut sind: ${choices}."
problem.vehicle-not-offered: "Die Baureihe ${value} steht hier nicht zur Wahl. Möglich sind: ${choices}."
problem.edition-not-offered: "Die Ausgabe ${value} steht hier nicht zur Wahl. Möglich sind: ${choices}."
problem.too-many-units: Von der BR ${class} lassen sich höchstens ${most} Einheiten kuppeln, nicht ${value}.
problem.end-before-start: Das Ende der Fahrt muss in Fahrtrichtung hinter dem Start liegen.
problem.cold-but-moving: "Ein abgerüstetes Fahrzeug (state: cold) steht still; speed muss 0 sein."
problem.above-top-speed: Die BR ${class} fährt höchstens ${top} km/h, nicht ${value}.
problem.coils-in-edition: "Die Strecke hat bei km ${km} eine Gleiskoppelspule (coil). Die Ausgabe 2025 kennt nur Balisen; wählen Sie „edition: 2014“."
problem.event-without-trigger: "Dem Ereignis fehlt ein Auslöser: km, time oder when."
problem.event-off-run: Das Ereignis liegt außerhalb der Fahrt, die von km ${from} bis km ${to} führt.
problem.fault-not-on-vehicle: "Die Störung „${fault}“ gibt es auf der BR ${class} nicht. Möglich sind: ${faults}."
problem.fault-not-in-edition: Die Störung „${fault}“ betrifft die Fahrzeugkoppelspule. Die Ausgabe 2025 kennt nur Balisen; wählen Sie die Ausgabe 2014.
problem.no-remedy: „${fault}“ kann auf der BR ${class} nicht „curable“ sein, denn der Anhang nennt dafür keine Abhilfe.
problem.no-such-lamp: Die BR ${class} hat keinen Leuchtmelder „${lamp}“.
problem.no-such-signal: "Die Strecke hat kein Signal „${signal}“. Ihre Signale: ${signals}."
problem.order-not-in-edition: Das Abschalten der GNT auf Anordnung regelt erst die Ausgabe 2025.
problem.vehicle-not-in-edition: "Die BR ${class} hat ein ZUB 122, die Ausgabe 2025 gilt nur für das ZUB 262. Wählen Sie die Ausgabe 2014 („edition: 2014“)."
problem.key-does-not-fit: „${key}“ passt nicht zu diesem Ereignis.
problem.signal-twice: Ein Signal „${value}“ gibt es auf dieser Strecke schon.
problem.no-stations: Zwischen Start und Ende der Fahrt liegt keine Betriebsstelle, an der gehalten werden könnte.
problem.temporary-overlaps: Eine Langsamfahrstelle muss in Fahrtrichtung hinter ihrem Anfang enden und hinter der vorigen beginnen.
problem.programme-mismatch: "${value} Bremshundertstel passen nicht zur Zugart unter „pzb“. Lassen Sie eine der beiden Angaben weg."
problem.desk-but-moving: „desk“ beschreibt ein stehendes Fahrzeug; unter „start“ muss speed 0 sein.
problem.desk-but-ready: "Mit ausgeschalteter GNT ist das Fahrzeug nicht „ready“. Setzen Sie unter „start“ state: cold."

problem.json-syntax: Hier oder kurz danach stimmt die JSON-Schreibweise nicht. Prüfen Sie Kommas, Klammern und Anführungszeichen (${detail}).
problem.list-too-long: „${key}“ hat ${count} Einträge. Möglich sind höchstens ${most}.
problem.too-many-values: Die Datei enthält mehr als ${most} Werte.
problem.list-far-too-long: "Diese Liste ist zu lang: Sie hat mehr als ${most} Einträge."
problem.text-line-too-long: Diese Zeile ist länger als ${most} MB.
problem.too-many-marks: "Die Datei ist zu umfangreich: Sie hat zusammen mehr als ${most} Zeilen und Satzzeichen."
problem.too-many-keys: Hier stehen mehr als ${most} Schlüssel auf einer Ebene. Einträge einer Liste beginnen mit „- “.
problem.key-too-long: Vor dem Doppelpunkt stehen mehr als ${most} Zeichen. Setzen Sie einen Text mit Doppelpunkt in Anführungszeichen.
problem.question-mark: Ein Fragezeichen kann keinen Wert beginnen. Setzen Sie den Text in Anführungszeichen.
problem.too-many-aliases: Die Verweise (*) bis hierher stehen zusammen für mehr als ${most} Werte.
problem.too-many-empty: Bis hierher fehlt mehr als ${most} Schlüsseln oder Einträgen der Wert. Auch ein Dezimalkomma in geschweiften Klammern zählt so; schreiben Sie Punkte.
