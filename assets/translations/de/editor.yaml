tool.new: Neues Szenario
tool.new.about: Fahrzeug und Strecke wählen; Signale, Halte und Störungen setzen; Auftrag schreiben.
tool.lesson: Lektion abwandeln
tool.lesson.about: Mit der Kopie einer Lektion beginnen, samt ihren Texten.
tool.file: Szenariodatei bearbeiten
tool.file.about: Eine Datei öffnen, die Sie erhalten haben. Sie bearbeiten eine Kopie.
tool.import: Strecke einlesen
tool.import.about: Aus einem Fahrplanblatt (Excel, CSV), aus OpenStreetMap oder aus TTOBench- und railtoolkit-Daten.
tool.template: Vorlage für ein Fahrplanblatt
tool.template.about: "Eine Tabelle zum Ausfüllen: Kilometer, Spalte 2a und 2b, Neigung, Betriebsstellen, Signale, La und Zeiten."
tool.course: Neuer Kurs
tool.course.about: Lektionen und eigene Szenarien in eine Reihenfolge bringen.
tool.console: Ausbilderpult
tool.console.about: Ein zweites Fenster, um in eine laufende Fahrt einzugreifen.
tool.class: Unterricht starten
tool.class.about: Teilnehmer im selben Netz verbinden sich; Sie verteilen Aufgaben und sehen alle.
template.file: Fahrplanblatt
template.xlsx: Für Excel (.xlsx)
template.csv: Als CSV
instructor.where: Die Dateien liegen in ${folder}.
instructor.scenarios: Szenarien
instructor.courses: Kurse
instructor.lines: Strecken
instructor.none: Noch keine.
instructor.broken: Die Datei lässt sich nicht lesen.
instructor.problems: Fehler zeigen
instructor.edit: Bearbeiten
instructor.drive: Fahren
instructor.use: Szenario bauen
instructor.delete: "${file} wird gelöscht. Gespeicherte Fahrten bleiben erhalten."
import.preview: Vorschau der Strecke
import.laid: "Abschnitte der Spalte 2a: ${speeds}. Betriebsstellen: ${stations}. Dazu verlegt wurden Datenpunkte (${datapoints}), Lf-Signale (${boards}) und PZB-Magnete (${magnets}). Vor dem ersten und hinter dem letzten Datenpunkt gilt Spalte 2a."
import.keep: Strecke übernehmen
import.keep-and-edit: Übernehmen und Szenario bauen
course.title: Kurs
course.length: "Übungen: ${count}"
course.missing: "${name} (fehlt)"
course.add: Übungen hinzufügen …
course.incomplete: Ein Kurs braucht einen Titel und mindestens eine Übung.

editor.title: Szenario-Editor
editor.untitled: Neues Szenario
editor.copy: "${title} (Kopie)"
editor.unsaved: Nicht gespeichert
editor.undo: Rückgängig
editor.redo: Wiederholen
editor.test: Testen
editor.try: Probefahrt
editor.hand-out: Weitergeben
editor.hand-out.title: Als eine Datei weitergeben, die Strecke inbegriffen
editor.name: Titel
editor.diagram: "Klick in eine Zeile: neuer Eintrag · Ziehen: verschieben"
editor.what: Was geschieht?
editor.when: Wann?
editor.or: oder
editor.another: Oder …
editor.random: "Mit „bis“ lost jede Fahrt einen Wert dazwischen aus, mit „Oder …“ eine von mehreren Störungen. „Behebbar“: Die Abhilfe der Richtlinie wirkt."
editor.teaching: Texte der Lektion …
editor.teaching.drop: Hinweise entfernen
editor.teaching.keep: Alles behalten
editor.teaching.about: Aus der Lektion stammen noch Hinweise, Ziele und die Erklärung für die Auswertung. Entfernen Sie sie, wenn sie nicht mehr zu Ihren Ereignissen passen; die allgemeinen Hinweise bleiben.
editor.fine: ✓ Keine Probleme. „Testen“ zeigt, ob die Fahrt zu bestehen ist und jedes Ereignis eintritt.
editor.problems: Beheben Sie zuerst diese Probleme
editor.ask.title: Änderungen speichern?
editor.ask: Ihre Änderungen sind noch nicht gespeichert.
editor.discard: Verwerfen
editor.go-on: Weiter bearbeiten
trigger.km: An einem Ort
trigger.time: Nach einer Fahrzeit
trigger.speed_above: Schneller als
trigger.speed_below: Langsamer als
trigger.after: Nach einem Ereignis
trigger.when: Unter einer Bedingung
trigger.until: bis
trigger.seconds: "${value} s"
trigger.km.short: km ${value}
trigger.time.short: nach ${value} s
trigger.speed_above.short: über ${value} km/h
trigger.speed_below.short: unter ${value} km/h
trigger.after.short: nach Ereignis ${value}
trial.fine: Test bestanden
trial.warning: Der Test hat etwas gefunden
trial.passed: "Fahrten des Musterfahrers: ${runs}, davon bestanden: ${passed}. Fahrzeit etwa ${minutes} min."
trial.loses: "Auch er verliert Punkte, bei ${place}: ${what}"
trial.fails: "So ist die Fahrt wohl nicht zu bestehen. Bei ${place}: ${what}"
trial.missed: Ereignis ${number} bleibt in ${times} von ${runs} Fahrten aus. Prüfen Sie, wann es geschehen soll.
trial.unseen: Die Störung aus Ereignis ${number} zeigt sich in ${times} von ${runs} Fahrten nicht. Manche zeigen sich nur bei der Funktionsprüfung, an einem Datenpunkt oder nach einer Zwangsbremsung.
editor.class: Baureihe ${class}
editor.line.question: Auf einer anderen Strecke entfallen Beginn und Ende, Halte, Zeiten und Langsamfahrstellen, Ereignisse an Signalen, Hinweise und Ziele sowie Ihre Änderungen an dieser Strecke.
editor.line.change: Strecke wechseln
editor.metres.bad: „${typed}“ ist keine Zahl von ${least} bis ${most}.
