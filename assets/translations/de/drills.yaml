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
step.frei: Sofort die Freitaste drücken
step.no-report: Ohne Meldung weiterfahren
