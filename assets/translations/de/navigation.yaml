sections.practise: Üben
sections.instruct: Ausbilden
section.lessons: Lektionen
section.exam: Prüfung
section.drills: Schnelltraining
section.free: Frei fahren
section.free.about: Eine Strecke ohne Auftrag fahren, oder die GNT am Prüfstand zeigen
section.progress: Fortschritt
section.reference: Nachschlagen
section.class: Teilnehmen
section.teaching: Unterricht
section.teaching.about: Mit einer Klasse im Netz, oder zu zweit an einem Rechner
section.scenarios: Szenarien
section.scenarios.about: Eigene Übungen erstellen und zu Kursen ordnen
section.lines: Strecken
section.lines.about: Eigene Strecken für Szenarien und freie Fahrten
section.settings: Einstellungen
section.settings.about: Sprache, Ton, Fenster und Tasten
section.people.about: Jede Person hat ihren eigenen Fortschritt
exam.how: So läuft die Prüfungsfahrt
exam.marks: So wird bewertet
exam.vehicle: Ihr Fahrzeug
drills.how: So läuft eine Runde
drills.leave: Runde beenden
tool.running-class: Zum laufenden Unterricht
tool.running-class.about: Zeigt wieder die Adresse, den Code und alle Plätze.
teaching.steps: So läuft ein Unterricht
teaching.step.start: Starten
teaching.step.start.about: Ihr Rechner zeigt eine Adresse und einen Code. Die Teilnehmer geben beides unter „Teilnehmen“ ein.
teaching.step.assign: Aufgaben verteilen
teaching.step.assign.about: Geben Sie allen oder einzelnen Plätzen eine Aufgabe.
teaching.step.watch: Zusehen und eingreifen
teaching.step.watch.about: Jeder Platz zeigt Geschwindigkeit, Leuchtmelder und Fehler. Sie können einen Führerraum am Beamer zeigen und Störungen auslösen.
teaching.step.debrief: Gemeinsam auswerten
teaching.step.debrief.about: Alle Fahrten liegen in einem Diagramm, darunter stehen die häufigsten Fehler. Die Ergebnisse lassen sich exportieren.
