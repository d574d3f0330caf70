coach.battery: Schalten Sie die Batterie ein ({battery}).
coach.breaker: Der LSS ZUB ist aus, die GNT hat keinen Strom. Legen Sie ihn ein ({breaker}).
coach.direction: Legen Sie den Richtungsschalter über M nach V ({forward}).
coach.test: Die Funktionsprüfung ist fällig. Starten Sie sie bei 5 bar in der HL ({test}); eine Haltebremse sichert hier den Zug.
coach.testing: "Prüfen Sie mit: Blinken die Leuchtmelder? Fällt der HL-Druck, kommt der Ton, steigt der Druck wieder auf 5 bar?"
coach.confirm: Die Prüfung ist zu Ende. Bestätigen Sie am Display nur, wenn Leuchtmelder, HL-Druck und Ton in Ordnung waren ({confirm}).
coach.stop-and-test: Die GNT ist nicht geprüft. Halten Sie an und führen Sie die Funktionsprüfung durch.
coach.set-off: Fahren Sie mit dem Fahrhebel an ({power-up} halten).
coach.release-brake: Solange die Bremse anliegt, gibt es keine Leistung. Lösen Sie sie ganz ({brake-down} halten).
coach.emergency: Die Schnellbremse ist eingelegt. Ein zweiter Druck nimmt sie zurück ({emergency}).
coach.traction-locked: Die Leistung ist nach der Zwangsbremsung gesperrt. Nehmen Sie den Fahrhebel auf null ({power-down} halten).

coach.g-on: "G leuchtet: Geschwindigkeitswechsel voraus. Bremsen Sie jetzt auf ${speed} km/h nach ${detail} ({brake-up})."
coach.g-flash: "G blinkt: Die Bremskurve läuft ab. Bremsen Sie, bis G bei ${speed} km/h erlischt ({brake-up})."
coach.too-fast: "Zu schnell: Nach ${detail} sind hier ${speed} km/h erlaubt. Leistung weg ({power-down}) und bremsen ({brake-up})."
coach.lower-speed: Ab km ${km} gelten ${speed} km/h. Die GNT kündigt das nicht an; bremsen Sie rechtzeitig.
coach.view-2b: "Ü leuchtet: Es gilt Spalte 2b. Rufen Sie die Fahrplandarstellung „für GNT“ auf ({timetable})."
coach.view-2a: Es gilt Spalte 2a. Rufen Sie die Fahrplandarstellung „ohne GNT“ auf ({timetable}).

coach.release-curve: "Ü blinkt: Übertragungsstörung bei km ${km}. Bremsen Sie sofort kräftig unter ${speed} km/h ({brake-up} halten)."
coach.release-now: Sie sind unter ${speed} km/h. Befreien Sie sich jetzt mit der Freitaste ({frei}).
coach.release-by-stop: Auch die PZB überwacht, und aus ihr dürfen Sie sich hier nicht befreien. Lassen Sie die Freitaste und halten Sie an; das beendet die Bremskurve ebenfalls.
coach.fallback: "Störung: Die GNT senkt die überwachte Geschwindigkeit. Bremsen Sie sofort, bis G erlischt ({brake-up}). Keine Freitaste."
coach.st: Das Display meldet eine Störung. Rufen Sie die Diagnose mit „St“ ab ({st}).
coach.report-operations: "Melden Sie der betriebsleitenden Stelle: ${detail}, km ${km} ({report})."
coach.report-operator: "Melden Sie auch der auftraggebenden Stelle: ${detail}, km ${km} ({report})."

coach.wachsam: 1000-Hz-Magnet voraus. Drücken Sie nach der Vorbeifahrt innerhalb von 4 s Wachsam ({wachsam}).
coach.befehl: Fahren Sie höchstens ${speed} km/h und halten Sie die Befehlstaste, bis Sie am 2000-Hz-Magneten vorbei sind ({befehl}).
coach.pzb: Die PZB überwacht. Fahren Sie höchstens ${speed} km/h, also 5 km/h unter ihrer Überwachungsgeschwindigkeit.
coach.sifa: Die Sifa meldet sich. Drücken Sie die Sifa-Taste ({sifa}).

gnt.warning: Warnung der GNT
gnt.service: GNT-Zwangsbetriebsbremsung
gnt.emergency: GNT-Zwangsbremsung
braking.gnt.top-speed: Sie fuhren ${speed} km/h; die GNT überwacht eine Höchstgeschwindigkeit von ${limit} km/h.
braking.gnt.profile: Sie fuhren ${speed} km/h; die GNT überwachte an dieser Stelle ${limit} km/h.
braking.gnt.braking-curve: Sie fuhren ${speed} km/h; die Bremskurve vor dem Geschwindigkeitswechsel ließ nur noch ${limit} km/h zu.
braking.gnt.fallback: Sie fuhren ${speed} km/h; nach der Störung ließ die Bremskurve auf Spalte 2a nur noch ${limit} km/h zu.
braking.gnt.release-curve: Sie fuhren ${speed} km/h; nach der Übertragungsstörung ließ die Bremskurve zum Halt nur noch ${limit} km/h zu.
braking.pzb: PZB-Zwangsbremsung
braking.pzb.no-wachsam: Sie haben nach dem 1000-Hz-Magneten nicht innerhalb von 4 s Wachsam gedrückt.
braking.pzb.too-fast: Sie waren schneller als die ${limit} km/h, die die PZB überwachte.
braking.pzb.magnet-2000: Sie haben einen wirksamen 2000-Hz-Magneten ohne Befehlstaste überfahren.
braking.pzb.forbidden-release: Sie hatten sich befreit und trafen dann auf einen wirksamen 500-Hz-Magneten.
braking.pzb.top-speed: Sie fuhren ${speed} km/h; die PZB überwachte höchstens ${limit} km/h.
braking.sifa: Sifa-Zwangsbremsung
braking.sifa.cause: Sie haben die Sifa 35 s lang nicht bedient.
braking.end.by-itself: Die Bremse löst von selbst, sobald Sie unter der überwachten Geschwindigkeit sind.
braking.end.frei: Der Zug bremst bis zum Stillstand. Halten Sie dort die Freitaste ({frei}), bis die Hupe verstummt, und verständigen Sie den Fahrdienstleiter.
braking.end.sifa: Die Bremse löst, wenn Sie die Sifa-Taste drücken ({sifa}).
braking.end.locked: Die Bremse hat gelöst. Leistung gibt es wieder, wenn der Fahrhebel auf null war ({power-down}).
braking.end.over: Die Zwangsbremsung ist beendet.

coach.too-fast-here: "Zu schnell: Hier sind ${speed} km/h erlaubt. Leistung weg ({power-down}) und bremsen ({brake-up})."
coach.leave-cab: Sie sitzen am falschen Zugende. Legen Sie den Richtungsschalter im Stillstand nach 0 ({backward}).
coach.change-cab: Gehen Sie in den anderen Führerraum ({change_cab}).
coach.train-data: Die Zugdaten passen nicht zum Bremszettel. Geben Sie sie im Stillstand neu ein ({train-data}).
coach.left-isolated: Die GNT bleibt aus, weil ihr Störschalter auf „gestört“ steht. Legen Sie ihn auf „Betrieb“ ({isolate-gnt}).
coach.stop-curve: "Ü ist dunkel, G bleibt: Diese Bremskurve lässt sich nicht löschen. Bremsen Sie bis zum Stillstand ({brake-up})."
coach.await-admission: Merken Sie sich km ${km} und fahren Sie nach Spalte 2a. Ob Ü wieder aufleuchtet, zeigt, ob Strecke oder Fahrzeug gestört ist.
coach.isolate-pzb: Die PZB ist ausgefallen. Schalten Sie sie jetzt im Stillstand mit ihrem Störschalter ab ({isolate-pzb}).
coach.measure.stop: "${detail}: Der nächste Schritt folgt im Stillstand. Halten Sie an."
coach.measure.stop-in-station: "Ü leuchtet ohne Aufnahme. Fahren Sie nach Spalte 2a und halten Sie im nächsten Bahnhof: ${name}."
coach.measure.direction-off: "${detail}: Legen Sie den Richtungsschalter kurz nach 0 ({backward})."
coach.measure.breaker-cycle: "${detail}: Der Störschalter steht auf „Betrieb“? Dann schalten Sie den LSS ZUB aus ({breaker})."
coach.measure.repeat-test: "${detail}: Wiederholen Sie die Funktionsprüfung ({test})."
coach.measure.isolate: "${detail}: Schalten Sie die GNT jetzt mit dem Störschalter ab ({isolate-gnt})."
coach.measure.isolate-on-order: "Anordnung: GNT abschalten. Bremsen Sie jetzt auf Spalte 2a und bedienen Sie dann gleich den Störschalter ({isolate-gnt})."
coach.measure.breaker-off: Ü leuchtet trotz Störschalter. Schalten Sie zusätzlich den LSS ZUB aus ({breaker}).
coach.signal-stop: Signal ${name} bei km ${km} zeigt Halt. Bremsen Sie so, dass Sie kurz davor stehen.
coach.signal-500: 250 m vor Signal ${name} liegt ein wirksamer 500-Hz-Magnet. Fahren Sie dort höchstens ${speed} km/h und bremsen Sie weiter.
coach.signal-slow: "Signal ${name} bei km ${km} erlaubt ${speed} km/h. Bremsen Sie so, dass Sie dort nicht schneller sind."
coach.signal-wait: Warten Sie vor Signal ${name}, bis es Fahrt zeigt oder Sie einen Befehl erhalten.
coach.station-stop: "Planmäßiger Halt: ${name}, km ${km}. Halten Sie am Bahnsteig vor der H-Tafel."

braking.gnt.stop-curve: Sie fuhren ${speed} km/h; die nicht löschbare Bremskurve zum Halt ließ nur noch ${limit} km/h zu.
braking.held: GNT-Zwangsbremsung wegen einer Störung
braking.held.fault: Die GNT ist gestört und hält den Zug fest. Sie haben nichts falsch gemacht.
braking.held.stuck: Die Bremse hätte längst lösen müssen. Die GNT ist also gestört.
braking.end.isolate: Die Bremse löst erst, wenn die Störung behoben oder die GNT abgeschaltet ist.
braking.pzb.failure: Die PZB ist ausgefallen. Sie haben nichts falsch gemacht.
braking.end.isolate-pzb: Der Zug bremst bis zum Stillstand. Dort löst ein gelungener Neustart die Bremse, sonst der PZB-Störschalter ({isolate-pzb}).
coach.measure.breaker-on: Schalten Sie den LSS ZUB wieder ein ({breaker}).
coach.measure.direction-on: Legen Sie den Richtungsschalter wieder nach V ({forward}).
coach.measure.stop-for-vehicle: "Keine Wiederaufnahme oder erneute Störung: Es liegt am Fahrzeug. Halten Sie an, um die GNT abzuschalten."
coach.wachsam-at-signal: Das Vorsignal kündigt Halt oder Langsamfahrt an. Drücken Sie nach der Vorbeifahrt innerhalb von 4 s Wachsam ({wachsam}).
coach.wachsam-now: Jetzt Wachsam drücken ({wachsam})!
coach.limit.signal: "Wegen des Signals gelten ${speed} km/h, längstens bis die Spitze km ${km} erreicht hat."
coach.limit.temporary: "Langsamfahrstelle: ${speed} km/h, bis auch der Zugschluss die Tafel „E“ passiert hat."
coach.limit.cap: Für Ihren Zug gelten jetzt höchstens ${speed} km/h, auch wo der Fahrplan mehr erlaubt.
coach.set-off-tested: Die Funktionsprüfung ist bestanden. Fahren Sie mit dem Fahrhebel an ({power-up} halten).
coach.pzb-failed: "„1000 Hz“ blinkt allein: Die PZB ist ausgefallen. Halten Sie an; ihre Schalter bedienen Sie erst im Stillstand."
braking.pzb.isolated-on-the-move: Sie haben den PZB-Störschalter während der Fahrt betätigt.
braking.pzb.reapplied: Sie hatten die Bremsung gelöst, aber 15 s nach Unterschreiten von 30 km/h stand der Zug noch nicht.
coach.wachsam-at-board: "${name} kündigt ${speed} km/h an. Drücken Sie nach der Vorbeifahrt innerhalb von 4 s Wachsam ({wachsam})."
coach.pzb-rolling-out: Halten Sie an. Sonst setzt die Zwangsbremsung wieder ein.
coach.consent: Melden Sie dem Fahrdienstleiter „PZB-Zwangsbremsung“ ({report}). Sie fahren erst mit seiner Zustimmung oder auf Befehl weiter.
coach.pzb-release: Das Signal erlaubt mehr als 30 km/h, und kein 500-Hz-Magnet wirkt. Sie müssen sich jetzt mit der Freitaste befreien ({frei}).
coach.long-stand: "Dauert der Halt länger als fünf Minuten, melden Sie ihn dem Fahrdienstleiter ({report}, „Zugfahrt und Halt“)."
coach.report-weak-brakes: "Mit so wenigen Bremshundertsteln gilt die PZB als gestört. Verständigen Sie die ${detail} ({report})."
coach.limit-at-border: Hinter der Grenze fahren Sie ohne Zugbeeinflussung. Bremsen Sie bis km ${km} auf ${speed} km/h.
coach.consent-at-signal: "Sie sind am Halt zeigenden Signal vorbei. Melden Sie das dem Fahrdienstleiter ({report}, „Zugfahrt und Halt“). Weiter geht es nur auf Befehl."
