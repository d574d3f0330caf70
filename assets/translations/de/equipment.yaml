fault.test-expired: Prüfung älter als 24 h
fault.test-overdue: Prüfung älter als 48 h
fault.pzb-unexplained: Zwangsbremsung ohne Ursache
fault.pzb-repeated: Wiederholte Zwangsbremsungen
fault.magnet-live: 1000 Hz ständig wirksam
fault.magnet-live-2000: 2000 Hz ständig wirksam
fault.magnet-dead: 1000 Hz unwirksam
fault.sifa-failed: Sifa gestört
fault.timetable-fails: Fahrplananzeige ausgefallen
fault.brake-percent: Bremshundertstel fehlen
message.test-refused: "Prüfung nicht möglich: Bremse nicht gelöst"
message.test-expired: "GNT: letzte Prüfung vor über 24 h"
message.test-overdue: "GNT: Anfahrsperre, letzte Prüfung vor über 48 h"
message.sifa-failed: Sifa gestört
message.brake-percent: "Bremsausfall: Mindest-Brh nicht erreicht"
picker.about.test-expired: Beim nächsten Halt verlangt die GNT eine neue Prüfung und sperrt bis dahin Spalte 2b.
picker.about.test-overdue: Beim nächsten Halt sperrt die GNT die Anfahrt, bis sie neu geprüft ist.
picker.about.pzb-unexplained: Die PZB bremst einmal bis zum Halt, fern von jedem Magneten. Zustimmung einholen und melden.
picker.about.pzb-repeated: Die PZB bremst nach jeder Anfahrt wieder. Neu starten; hilft das nicht, abschalten und 50 km/h.
picker.about.magnet-live: Am nächsten Vorsignal, das Fahrt ankündigt, wirkt der Gleismagnet trotzdem.
picker.about.magnet-live-2000: Am nächsten Hauptsignal, das Fahrt zeigt, löst der Gleismagnet eine Zwangsbremsung aus.
picker.about.magnet-dead: Am nächsten Vorsignal in Warnstellung bleibt die Beeinflussung aus.
picker.about.sifa-failed: Der Melder Sifa blinkt. Betriebszentrale verständigen, weiter mit 50 km/h.
picker.about.timetable-fails: Der Fahrplan verschwindet. Anhalten, melden, weiter nach dem Ersatzfahrplan mit 40 km/h.
picker.about.brake-percent: Die GNT senkt auf Spalte 2a ab. Die Betriebszentrale gibt eine niedrigere Geschwindigkeit vor.
sign.pzb-repeated: Die PZB bremst nach der Anfahrt erneut bis zum Halt, obwohl kein Magnet gewirkt hat und Sie nicht zu schnell waren.
sign.magnet-live: Das Vorsignal kündigt Fahrt an, und doch folgt 4 s danach eine PZB-Zwangsbremsung.
sign.magnet-live-2000: Das Hauptsignal zeigt Fahrt, und doch bremst die PZB genau dort.
sign.magnet-dead: Sie drücken Wachsam am Vorsignal in Warnstellung, aber „1000 Hz“ bleibt dunkel und der blaue Melder blinkt nicht.
sign.timetable-fails: Die Führerraumanzeige zeigt keinen Fahrplan mehr.
step.restart-pzb: "PZB neu starten: Hauptschalter mindestens 10 s aus"
phrase.await-second-person: "Fahren Sie mit höchstens ${speed} km/h, bis ein Triebfahrzeugbegleiter zusteigt."
phrase.use-substitute: "Nach dem Halt fahren Sie ohne Fahrplan-Mitteilung weiter: Ersatzfahrplan, Spalte ${speed} km/h."
phrase.timetable-notice: "Fahrplan-Mitteilung: bis zum Endbahnhof höchstens ${speed} km/h."
recipient.operations-by-dispatcher: betriebsleitende Stelle (Fahrdienstleiter)
rule.company: Ril 483.0300, ${number}
rule.pzb-annex: Ril 483.0101A05
rule.magnet: Ril 483.0101, 15 (9); Ril 408.2651, 1 (1)
finding.test-conditions: Abgefahren, obwohl die Funktionsprüfung bei angelegter Bremse nicht anlief
finding.test-conditions.advice: Die Prüfung braucht eine gelöste Bremse und etwa 5 bar in der Hauptluftleitung. Lösen Sie, warten Sie den Druck ab und starten Sie die Prüfung erneut.
finding.test-expired: Mit abgelaufener Funktionsprüfung abgefahren
finding.test-expired.advice: Liegt die letzte Prüfung mehr als 24 h zurück, lässt die GNT Spalte 2b nicht mehr zu. Führen Sie die Prüfung vor der Abfahrt durch.
finding.restart-missing: "PZB nicht neu gestartet: ${fault}"
finding.restart-missing.short: PZB-Hauptschalter kürzer als 10 s ausgeschaltet
finding.restart-missing.advice: "Vor der Weiterfahrt und vor dem Störschalter kommt der Neustart: Richtungsschalter nach 0, PZB-Hauptschalter mindestens 10 s aus, wieder ein, Richtungsschalter nach V."
finding.restarted: PZB im Stillstand neu gestartet
finding.restarted.advice: Der Hauptschalter war mindestens 10 s aus. Erst wenn das nicht hilft, wird die PZB abgeschaltet.
finding.pzb-main-off: Mit ausgeschaltetem PZB-Hauptschalter gefahren
finding.pzb-main-off.advice: Der Hauptschalter dient dem Neustart im Stillstand und wird vor der Weiterfahrt wieder eingeschaltet. Eine gestörte PZB schalten Sie mit dem Störschalter ab.
finding.timetable-stop: Nach dem Ausfall der Fahrplananzeige angehalten
finding.timetable-stop.advice: Wie es weitergeht, ordnet die Betriebszentrale an.
finding.timetable-stop-late: Nach dem Ausfall der Fahrplananzeige zu spät angehalten
finding.timetable-stop-late.advice: Ohne Fahrplan kennen Sie die zulässige Geschwindigkeit vor Ihnen nicht. Halten Sie mit einer Betriebsbremsung an, ohne auf einen Bahnhof zu warten.
finding.timetable-stop-missing: Ohne Fahrplananzeige weitergefahren
finding.timetable-stop-missing.advice: Fällt die Anzeige aus, halten Sie an, auch wenn Ü leuchtet und Sie die Strecke kennen. Verständigen Sie dann Ihre Leitstelle und die Betriebszentrale.
finding.no-instruction: Ohne Anordnung der Betriebszentrale weitergefahren
finding.no-instruction.advice: Nach dem Ausfall der Fahrplananzeige ordnet die Betriebszentrale an, wie Sie weiterfahren. Melden Sie ihr den Ausfall, bevor Sie anfahren.
coach.test-brake: Die Funktionsprüfung braucht 5 bar in der HL. Lösen Sie die Bremse ganz ({brake-down}); eine Haltebremse sichert hier den Zug.
coach.restart.inactive: Starten Sie die PZB neu. Legen Sie zuerst den Richtungsschalter nach 0 ({backward}).
coach.restart.off: Schalten Sie den PZB-Hauptschalter aus ({pzb-main}).
coach.restart.wait: Lassen Sie den PZB-Hauptschalter mindestens 10 s ausgeschaltet.
coach.restart.on: Die 10 s sind um. Schalten Sie den PZB-Hauptschalter wieder ein ({pzb-main}).
coach.restart.moving: Der PZB-Hauptschalter ist aus. Halten Sie an und schalten Sie ihn im Stillstand wieder ein ({pzb-main}).
coach.report-dispatcher: "Melden Sie dem Fahrdienstleiter: ${detail}, km ${km} ({report})."
braking.pzb.unexplained: Kein Magnet hat gewirkt, und Sie waren nicht zu schnell. Sie haben nichts falsch gemacht.
braking.pzb.live-magnet: Ein Gleismagnet hat gewirkt, obwohl sein Signal freie Fahrt erlaubte. Er gilt als gestört.
timetable.failed: Keine Fahrplandaten
timetable.substitute: Ersatzfahrplan, Spalte ${speed} km/h
timetable.notice: "Fahrplan-Mitteilung: höchstens ${speed} km/h"
coach.live-magnet: Laut Befehl ist der Magnet am Vorsignal ständig wirksam. Drücken Sie dort Wachsam ({wachsam}), gleich was es zeigt.
coach.pzb-main: Der PZB-Hauptschalter ist aus. Schalten Sie ihn ein ({pzb-main}).
step.follow-instruction: Nach der Weisung der Betriebszentrale weiterfahren
problem.not-at-border: Die Störung „${fault}“ gibt es für dieses Fahrzeug nur auf einer Strecke ohne Grenze.
