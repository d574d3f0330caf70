step.release: Auf höchstens ${speed} km/h bremsen und die Freitaste drücken, oder anhalten
step.fall-back: Sofort bremsen, bis G erlischt, und nach Spalte 2a weiterfahren
step.stop: Bis zum Stillstand bremsen
step.stop-for-vehicle: "Wiederholt sich die Störung oder bleibt die Aufnahme aus: anhalten"
step.stop-in-station: Nach Spalte 2a bis zum nächsten Bahnhof fahren und dort halten
step.direction-off: Richtungsschalter kurz nach 0 und zurück
step.breaker-cycle: LSS ZUB aus- und wieder einschalten
step.repeat-test: Funktionsprüfung wiederholen
step.isolate: GNT mit dem Störschalter abschalten
step.isolate-pzb: PZB mit dem Störschalter abschalten
step.breaker-off: LSS ZUB ausschalten
step.switch-by-hand: Von Hand auf das richtige System umschalten
step.set-country: Länderwahlschalter richtig stellen
step.end-braking: Zwangsbremsung im Stillstand aufheben
step.keep-to: Mit höchstens ${speed} km/h weiterfahren
step.report-operations: Betriebsleitende Stelle verständigen
step.report-operator: Auftraggebende Stelle verständigen
step.report-control: Betriebszentrale verständigen
step.report-dispatcher: Fahrdienstleiter verständigen
step.frei: Sofort die Freitaste drücken
step.no-report: Ohne Meldung weiterfahren

drills.introduction: "Der Führerraum zeigt eine Störung, mit Meldern und Ton. Sie benennen sie und bringen die Maßnahmen in die richtige Reihenfolge.\n\nEine Runde hat bis zu acht Fragen und dauert wenige Minuten. Was Sie noch nicht sicher wissen, kommt zuerst wieder."
drills.start: Runde beginnen  ↵
drills.number: Frage ${number} von ${questions}
drills.look: Achten Sie auf Melder, Display und Ton.
drills.look.more: Die Szene beginnt kurz vor der Störung und wiederholt sich.
drills.which: Welche Störung ist das?
drills.named: "Richtig: ${fault}"
drills.misnamed: "Nein, richtig ist: ${fault}"
drills.measures: Was tun Sie?
drills.measures.how: Die Störung bleibt bestehen. Wählen Sie die Maßnahmen in ihrer Reihenfolge; nicht alle sind richtig. Ein zweiter Klick nimmt eine zurück.
drills.check: Prüfen
drills.right: Die Maßnahmen stimmen
drills.wrong: "Nicht ganz. So ist es richtig:"
drills.outcome: "${right} von ${questions} Fragen ganz richtig"
sign.on: "${lamp} leuchtet"
sign.off: "${lamp} erlischt"
sign.flash: "${lamp} blinkt"
sign.message: "Display: „${words}“"
sign.display-dark: Das Display wird dunkel
sign.radio: "Der Zugfunk zeigt es an: ${fault}."
sign.lamp-dark: Ein Melder bleibt bei der Funktionsprüfung dunkel, während die anderen blinken; hier ${lamp}.
sign.ue-implausible: Ü leuchtet, obwohl kein Datenpunkt den Zug aufgenommen haben kann.
sign.ue-stuck: Ü leuchtet, obwohl die GNT mit dem Störschalter abgeschaltet ist.
sign.test-fails: Nach der Funktionsprüfung blinkt Ü weiter.
sign.brake-stuck: S leuchtet weiter, und die Zwangsbremsung löst nicht, obwohl der Zug langsam genug ist.
sign.announcing-missing: Am DP „A“ bleibt die Ankündigung des Systemwechsels aus.
sign.executing-missing: Am DP „TR“ geschieht nichts; das System wechselt erst nach dem Versatz.
sign.no-transition: Das System wechselt nicht, und es folgt keine Zwangsbremsung.

reference.introduction: "Links steht jede Störung, jeder Melder und jeder Ton Ihres Fahrzeugs. Jede Seite führt vor, was geschieht. Am Ende der Liste steht, wie bewertet wird und was Bogenschnell annimmt oder nicht simuliert.\n\nTippen Sie ein Stichwort, etwa „blinkt“, „Schnarre“ oder „Freitaste“; ↵ öffnet den ersten Treffer. Das Fahrzeug und die Ausgabe wählen Sie unter „Lektionen“."
reference.search: Suchen
reference.nothing: Nichts gefunden.
reference.mentions: Im Text erwähnt
reference.faults: Störungen
reference.editions: Ausgaben
reference.changes: Was sich von 2014 zu 2025 geändert hat
reference.at-test: "${fault} (bei der Prüfung)"
reference.signs: Woran Sie es erkennen
reference.measures: Was zu tun ist
reference.again: Noch einmal zeigen
reference.lesson: Lektion dazu öffnen
change.equipment.name: Fahrzeuggerät
change.equipment: 2014 gilt für ZUB 122 und ZUB 262, 2025 nur noch für das ZUB 262. Die Baureihe 610 kommt deshalb nur unter 2014 vor.
change.datapoints.name: Datenpunkte
change.datapoints: 2014 kennt Gleiskoppelspulen und Balisen, 2025 nur noch Balisen. Damit entfallen die Störungen des Koppelspulenkanals.
change.pzb.name: Ausfall der PZB
change.pzb: Die GNT überwacht danach 100 km/h (2014) oder 50 km/h (2025, Abschnitt 3 (1)). Fahren dürfen Sie in beiden Fällen höchstens 50 km/h; 2014 folgt das aus der Ausnahme 02.
change.link.name: Ausfall der Schnittstelle zur PZB
change.link: 2014 sind 100 km/h erlaubt und überwacht, 2025 nur 50 km/h.
change.boards.name: Signale, die bei leuchtendem Ü nicht gelten
change.boards: "2014: Lf 6 und Lf 7 sowie Lf 4 und Lf 5 der DV 301. 2025: Lf 4 bis Lf 7 ohne diese Einschränkung."
change.reports.name: Meldungen
change.reports: 2014 verständigen Sie die betriebsleitende Stelle. 2025 kommt die auftraggebende Stelle dazu, wo Abschnitt 6 (3) und (4) es verlangen.
change.view.name: Fahrplandarstellung
change.view: Seit 2025 ist es Pflicht, die Darstellung aufzurufen, die zum Melder Ü passt (Abschnitt 5 (1)).
change.order.name: Abschalten auf Anordnung
change.order: Seit 2025 schalten Sie die GNT auch ab, wenn es angeordnet wird (Abschnitt 5 (7)).
change.annexes.name: Störungstabellen
change.annexes: 2014 stehen sie in den Anhängen 1 bis 3. 2025 überlässt sie dem Verkehrsunternehmen; Bogenschnell übt weiter nach den Anhängen und nennt sie als Fundstelle.
drills.not-these: "Das gehört nicht dazu:"
