coach.battery: Schalten Sie die Batterie ein ({battery}).
coach.breaker: Der LSS ZUB ist aus, die GNT hat keinen Strom. Legen Sie ihn ein ({breaker}).
coach.direction: Legen Sie den Richtungsschalter über M nach V ({forward}).
coach.test: "Ü blinkt: Die Funktionsprüfung ist fällig. Starten Sie sie mit gelöster Bremse ({test})."
coach.testing: "Prüfen Sie mit: Blinken die Leuchtmelder? Fällt der HL-Druck, kommt der Ton, steigt der Druck wieder auf 5 bar?"
coach.confirm: Ü ist erloschen. Bestätigen Sie am Display, dass die Prüfung in Ordnung war ({confirm}).
coach.stop-and-test: Die GNT ist nicht geprüft und nimmt Sie nicht auf. Halten Sie an und führen Sie die Funktionsprüfung durch.
coach.set-off: Fahren Sie mit dem Fahrhebel an ({power-up} halten).
coach.release-brake: Solange die Bremse anliegt, gibt es keine Leistung. Lösen Sie sie ganz ({brake-down} halten).
coach.emergency: Die Schnellbremse ist eingelegt. Ein zweiter Druck nimmt sie zurück ({emergency}).
coach.traction-locked: Die Leistung ist nach der Zwangsbremsung gesperrt. Nehmen Sie den Fahrhebel auf null ({power-down} halten).

coach.g-on: "G leuchtet: Geschwindigkeitswechsel voraus. Bremsen Sie jetzt auf ${speed} km/h nach ${detail} ({brake-up})."
coach.g-flash: "G blinkt: Die Bremskurve läuft ab. Bremsen Sie, bis G bei ${speed} km/h erlischt ({brake-up})."
coach.too-fast: "Zu schnell: Nach ${detail} sind hier ${speed} km/h erlaubt. Leistung weg ({power-down}) und bremsen ({brake-up})."
coach.lower-speed: Ab km ${km} gelten ${speed} km/h. Die GNT kündigt das jetzt nicht an; bremsen Sie rechtzeitig.
coach.view-2b: "Ü leuchtet: Es gilt Spalte 2b. Rufen Sie die Fahrplandarstellung „für GNT“ auf ({timetable})."
coach.view-2a: "Ü ist dunkel: Es gilt Spalte 2a. Rufen Sie die Fahrplandarstellung „ohne GNT“ auf ({timetable})."

coach.release-curve: "Ü blinkt: Übertragungsstörung bei km ${km}. Bremsen Sie sofort kräftig unter ${speed} km/h ({brake-up} halten)."
coach.release-now: Sie sind unter ${speed} km/h. Befreien Sie sich jetzt mit der Freitaste ({frei}).
coach.release-by-stop: Auch die PZB überwacht, und die Freitaste wirkt auf beide. Halten Sie an; das beendet die Bremskurve ebenfalls.
coach.fallback: "Ü blinkt: Spalte 2b gilt nicht mehr. Bremsen Sie sofort, bis Ü und G erlöschen ({brake-up}). Keine Freitaste."
coach.st: Das Display meldet eine Störung. Rufen Sie die Diagnose mit „St“ ab ({st}).
coach.report-operations: "Melden Sie der betriebsleitenden Stelle: ${detail}, km ${km} ({report})."
coach.report-operator: "Melden Sie auch der auftraggebenden Stelle: ${detail}, km ${km} ({report})."

coach.wachsam: 1000-Hz-Magnet voraus. Drücken Sie Wachsam, sobald Sie ihn überfahren ({wachsam}).
coach.befehl: Wirksamer 2000-Hz-Magnet voraus. Vorbei kommen Sie nur unter 40 km/h mit gehaltener Befehlstaste ({befehl}).
coach.pzb: Die PZB überwacht. Fahren Sie deutlich unter ${speed} km/h.
coach.sifa: Die Sifa meldet sich. Drücken Sie die Sifa-Taste ({sifa}).

gnt.warning: Warnung der GNT
gnt.service: GNT-Zwangsbetriebsbremsung
gnt.emergency: GNT-Zwangsbremsung
braking.gnt.top-speed: Sie fuhren ${speed} km/h; die GNT überwacht eine Höchstgeschwindigkeit von ${limit} km/h.
braking.gnt.profile: Sie fuhren ${speed} km/h; die GNT überwachte an dieser Stelle ${limit} km/h.
braking.gnt.braking-curve: Sie fuhren ${speed} km/h; die Bremskurve vor dem Geschwindigkeitswechsel ließ nur noch ${limit} km/h zu.
braking.gnt.fallback: Sie fuhren ${speed} km/h; nach der Störung ließ die Kurve auf Spalte 2a nur noch ${limit} km/h zu.
braking.gnt.release-curve: Sie fuhren ${speed} km/h; nach der Übertragungsstörung ließ die Kurve zum Halt nur noch ${limit} km/h zu.
braking.pzb: PZB-Zwangsbremsung
braking.pzb.no-wachsam: Sie haben nach dem 1000-Hz-Magneten nicht rechtzeitig Wachsam gedrückt.
braking.pzb.too-fast: Sie waren schneller als die ${limit} km/h, die die PZB überwachte.
braking.pzb.magnet-2000: Sie haben einen wirksamen 2000-Hz-Magneten ohne Befehlstaste überfahren.
braking.pzb.forbidden-release: Sie hatten sich befreit und trafen dann auf einen wirksamen 500-Hz-Magneten.
braking.pzb.top-speed: Sie fuhren ${speed} km/h; die PZB überwacht in dieser Zugart höchstens ${limit} km/h.
braking.sifa: Sifa-Zwangsbremsung
braking.sifa.cause: Sie haben die Sifa 35 s lang nicht bedient.
braking.end.by-itself: Die Bremse löst von selbst, sobald Sie unter der überwachten Geschwindigkeit sind.
braking.end.frei: Der Zug bremst bis zum Stillstand. Lösen Sie dort mit der Freitaste ({frei}).
braking.end.sifa: Die Bremse löst, wenn Sie die Sifa-Taste drücken ({sifa}).
braking.end.locked: Die Bremse hat gelöst. Leistung gibt es wieder, wenn der Fahrhebel auf null war ({power-down}).
braking.end.over: Die Bremse hat gelöst. Sie können weiterfahren.
