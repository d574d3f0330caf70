rule.paragraph: Ril 483.0301, ${number}
rule.annex: Ril 483.0301 (2014), Anhang ${row}
rule.exemption: Ausnahmegenehmigung 02
rule.pzb: Ril 483.0101, ${number}
rule.sifa: Sifa
rule.task: Übungsauftrag
ue.2a: Es galt Spalte 2a
ue.2b: Ü leuchtete

finding.overspeed-2a: "Zu schnell: ${speed} statt ${limit} km/h nach Spalte 2a"
finding.overspeed-2a.advice: Wenn Ü nicht dauernd leuchtet, gelten Spalte 2a und die Lf-Signale, auch wenn die GNT nicht eingreift.
finding.overspeed-2b: "Zu schnell: ${speed} statt ${limit} km/h nach Spalte 2b"
finding.overspeed-2b.advice: Spalte 2b ist die Obergrenze. Nehmen Sie die Leistung einige km/h vorher zurück.
finding.overspeed-rear: "Zu schnell, bevor der Zugschluss den Wechsel erreicht hat: ${speed} statt ${limit} km/h"
finding.overspeed-rear.advice: Eine höhere Geschwindigkeit gilt erst, wenn der ganze Zug den Wechsel hinter sich hat.
finding.overspeed-top: "Zu schnell für das Fahrzeug: ${speed} statt ${limit} km/h"
finding.overspeed-top.advice: Die Höchstgeschwindigkeit des Fahrzeugs gilt immer, auch wenn die Strecke mehr zulässt.
finding.over-limit: "${intervention}: ${speed} statt ${limit} km/h"
finding.over-limit.advice: Bleiben Sie unter der Geschwindigkeit des Fahrplans. Die GNT warnt ab 3 km/h zu viel und bremst ab 6 km/h.
finding.late-braking: "${intervention}: zu spät oder zu schwach gebremst"
finding.late-braking.advice: Sie fuhren ${speed} km/h, die Bremskurve ließ ${limit} km/h zu. Bremsen Sie, sobald G leuchtet, und bis G erlischt.
finding.late-after-fault: "${intervention}: nach der Störung zu spät oder zu schwach gebremst"
finding.late-after-fault.advice: "Sie fuhren ${speed} km/h, überwacht waren ${limit} km/h. Bremsen Sie, sobald G leuchtet: Nach 100 m fällt die überwachte Geschwindigkeit."

finding.test-missing: Ohne Funktionsprüfung abgefahren
finding.test-missing.advice: Die Prüfung ist nach dem Einschalten und nach jedem Führerraumwechsel fällig. Warten Sie ihr Ende ab, bevor Sie abfahren.
finding.test-unconfirmed: Funktionsprüfung nicht bestätigt
finding.test-unconfirmed.advice: Auf diesem Fahrzeug zählt die Prüfung erst, wenn Sie ihren Verlauf vor der Abfahrt am Display bestätigen.
finding.gnt-off: Mit ausgeschalteter GNT gefahren
finding.gnt-off.advice: "Eine störungsfreie GNT muss eingeschaltet sein: Batterie und LSS ein, Störschalter auf „Betrieb“, Richtungsschalter im Stillstand nach M oder V."
finding.gnt-isolated: GNT ohne Grund abgeschaltet
finding.gnt-isolated.advice: Der Störschalter nimmt Ihnen jede Überwachung durch die GNT. Die GNT war nicht gestört und musste eingeschaltet bleiben.
finding.gnt-isolated-trackside: GNT wegen einer einzelnen Übertragungsstörung abgeschaltet
finding.gnt-isolated-trackside.advice: Abgeschaltet wird erst, wenn die nächste Balisengruppe oder Gleiskoppelspule Sie nicht wieder aufnimmt oder die Störung sich wiederholt.
finding.isolated-moving: GNT während der Fahrt abgeschaltet
finding.isolated-moving.advice: Halten Sie zuerst an. Der Störschalter wird hier im Stillstand bedient.
finding.pzb-isolated: PZB ohne Grund abgeschaltet
finding.pzb-isolated.advice: Die PZB war nicht gestört. Ohne sie fehlt der Schutz an Signalen, und es sind nur 50 km/h erlaubt.

finding.frei-too-early: Freitaste zu früh gedrückt, bei ${speed} km/h
finding.frei-too-early.advice: Sie wirkt erst bei ${release} km/h oder weniger. Erst bremsen, dann befreien.
finding.frei-needless: Freitaste ohne Anlass gedrückt
finding.frei-needless.advice: Bei der GNT dient sie nur dem Befreien nach einer Übertragungsstörung. Sie wirkt zugleich auf die PZB; drücken Sie sie nie auf Verdacht.
finding.key-needless: „${key}“ während der Fahrt gedrückt
finding.key-needless.advice: Die Funktionsprüfung wird im Stillstand gestartet und bestätigt.
finding.pzb-key-needless: „${key}“ ohne Anlass gedrückt
finding.pzb-key-needless.advice: An dieser Stelle lag kein PZB-Magnet, für den diese Taste gebraucht wird.
finding.pzb-release: Unerlaubt aus der PZB-Überwachung befreit
finding.pzb-release.advice: Befreien Sie sich nur, wenn Sie einen Fahrtbegriff für mehr als 30 km/h sehen und auf 550 m keine 500-Hz-Beeinflussung zu erwarten ist.
finding.pzb-braking: PZB-Zwangsbremsung
finding.pzb-braking.advice: "${cause} ${right}"
finding.sifa-braking: Sifa-Zwangsbremsung
finding.sifa-braking.advice: Bedienen Sie die Sifa mindestens alle 30 s, spätestens wenn ihr Leuchtmelder leuchtet. Ein Pedal lassen Sie dazu nur kurz los.
finding.timetable-view: Falsche Fahrplandarstellung, länger als 15 s
finding.timetable-view.advice: "${lamp}. Dazu gehört die Darstellung „${view}“."

finding.report-missing: "Meldung an die ${to} fehlt: ${fault}"
finding.report-missing.vehicle.advice: Die Übertragungsstörung hat sich als Störung des Fahrzeugs erwiesen. Verständigen Sie die ${to} davon, auch wenn Sie zuvor eine Störung an der Strecke gemeldet haben.
finding.report-missing.advice: Verständigen Sie die ${to}, sobald der Zug steht oder die zulässige Geschwindigkeit einhält. Jede Störung braucht ihre eigene Meldung.
finding.report-wrong: "Falsche Störung gemeldet: „${about}“ statt „${fault}“"
finding.report-wrong.advice: Sehen Sie auf die Leuchtmelder und, wo vorhanden, die Diagnose, bevor Sie die ${to} verständigen.
finding.report-place: "Falscher Ort gemeldet: km ${reported} statt km ${place}"
finding.report-place.advice: Nennen Sie den Kilometer, an dem die Störung eintrat, nicht den, an dem Sie melden. Dort wird nach der gestörten Einrichtung gesucht.
finding.report-no-place: Störung ohne Ort gemeldet
finding.report-no-place.advice: Nennen Sie den Kilometer, hier km ${place}. Dort wird nach der gestörten Einrichtung gesucht.
finding.report-needless: "Falsch gemeldet, dann berichtigt: ${about}"
finding.report-needless.advice: Gut, dass Sie es richtiggestellt haben. Melden Sie nur, was Leuchtmelder, Display und Schalter tatsächlich zeigen.
finding.report-at-random: "${count} Störungen gemeldet, die nicht vorlagen"
finding.report-at-random.advice: Wer auf Verdacht meldet, hat die Störung nicht erkannt. Melden Sie, was Leuchtmelder und Diagnose zeigen.

finding.goal-missed: "Ziel nicht erreicht: ${goal}"
finding.goal-missed.advice: Das gehört zum Auftrag dieser Übung. Die Musterfahrt zeigt, wie es geht.
finding.end-not-reached: Fahrt nicht zu Ende geführt
finding.end-not-reached.advice: Die Übung endet erst bei km ${end}.

finding.goal-met: "Ziel erreicht: ${goal}"
finding.goal-met.advice: So verlangte es der Auftrag.
finding.reported: "Gemeldet: ${fault}"
finding.reported.advice: Sie haben die ${to} verständigt.
finding.freed-by-key: Mit der Freitaste befreit, bei ${speed} km/h
finding.freed-by-key.advice: Danach gilt Spalte 2a, bis Ü wieder leuchtet.
finding.freed-by-stop: Bremskurve durch Anhalten beendet
finding.freed-by-stop.advice: Ein Halt beendet sie ebenso wie die Freitaste. Danach gilt Spalte 2a, bis Ü wieder leuchtet.
finding.slowed-in-time: Rechtzeitig auf ${speed} km/h gebremst
finding.slowed-in-time.advice: Sie sind nach dem Aufleuchten von G ohne Warnung geblieben.
finding.slowed-after-fault: Nach der Störung rechtzeitig auf ${speed} km/h gebremst
finding.slowed-after-fault.advice: Sie haben die neue Geschwindigkeit ohne Warnung erreicht.
rule.signals: Signalbuch (Ril 301)
rule.timetable: Fahrplan

finding.overspeed-cap: "Höchstgeschwindigkeit überschritten: ${speed} statt ${limit} km/h"
finding.overspeed-cap.advice: Mit dieser Störung sind höchstens ${limit} km/h erlaubt, auch wo der Fahrplan mehr zulässt und auch wenn keine Überwachung eingreift.
finding.overspeed-temporary: "Zu schnell in der Langsamfahrstelle: ${speed} statt ${limit} km/h"
finding.overspeed-temporary.advice: Lf 1 bis Lf 3 gelten auch bei leuchtendem Ü, bis der ganze Zug an Lf 3 vorbei ist. Die GNT kennt diese Stelle nicht.
finding.overspeed-signal: "Zu schnell hinter dem Signal: ${speed} statt ${limit} km/h"
finding.overspeed-signal.advice: "Hp 2 und Zs 3 gelten vom Signal an im anschließenden Weichenbereich, für den ganzen Zug. Er endet nach einem Einfahrsignal am folgenden Hauptsignal oder mit dem planmäßigen Halt, sonst hinter der letzten Weiche (¥ im Fahrplan)."
finding.signal-passed: An Signal ${signal} bei Halt vorbeigefahren
finding.signal-passed.advice: Ohne gültigen Befehl endet die Fahrt vor dem Signal. Beginnen Sie die Bremsung spätestens am Vorsignal, und fahren Sie erst weiter, wenn ein Befehl vollständig übermittelt ist.
finding.stop-missed: Halt in ${station} ausgelassen
finding.stop-missed.advice: Der Fahrplan sieht hier einen Halt vor. Halten Sie am Bahnsteig vor der H-Tafel.
finding.gnt-isolated-healthy: GNT abgeschaltet, obwohl sie in Ordnung war (${fault})
finding.gnt-isolated-healthy.advice: Die Störung lag außerhalb der GNT. Diese überwacht dann Spalte 2a weiter und muss eingeschaltet bleiben.
finding.gnt-isolated-usable: GNT abgeschaltet, obwohl sie nutzbar blieb (${fault})
finding.gnt-isolated-usable.advice: Diese Störung wird nur gemeldet. Die GNT überwacht weiter und bleibt eingeschaltet.
finding.gnt-isolated-cured: GNT abgeschaltet, obwohl die Abhilfe gewirkt hatte
finding.gnt-isolated-cured.advice: Der Störschalter folgt nur, wenn die Abhilfe ohne Erfolg bleibt.
finding.isolated-elsewhere: GNT auf freier Strecke abgeschaltet
finding.isolated-elsewhere.advice: Bei unplausiblem Ü wird im nächsten Bahnhof abgeschaltet, hier in ${station}. Bis dahin gilt Spalte 2a.
finding.isolation-missing: "GNT nicht abgeschaltet: ${fault}"
finding.isolation-missing.advice: Mit dieser Störung wird die GNT vor der Weiterfahrt mit dem Störschalter abgeschaltet. Danach gilt Spalte 2a.
finding.isolation-missing-repeated: GNT trotz Fahrzeugstörung nicht abgeschaltet
finding.isolation-missing-repeated.advice: "Bleibt die Wiederaufnahme aus oder wiederholt sich die Übertragungsstörung, liegt es am Fahrzeug: anhalten und Störschalter bedienen."
finding.isolation-missing-station: GNT nicht im nächsten Bahnhof abgeschaltet
finding.isolation-missing-station.advice: Leuchtet Ü, ohne dass Sie aufgenommen sein können, ist das Gerät gestört und wird im nächsten Bahnhof abgeschaltet.
finding.remedy-missing: "Abhilfe nicht versucht: ${fault}"
finding.remedy-missing.advice: "Zuerst: ${remedy}. Erst wenn das nicht hilft, folgen die weiteren Maßnahmen."
remedy.direction: Richtungsschalter im Stillstand kurz nach 0
remedy.breaker: LSS ZUB aus- und wieder einschalten
remedy.breaker-and-test: LSS ZUB aus- und wieder einschalten, dann die Prüfung wiederholen
remedy.test: die Funktionsprüfung wiederholen
finding.breaker-missing: LSS nicht ausgeschaltet, obwohl Ü weiter leuchtete
finding.breaker-missing.advice: Ein leuchtendes Ü täuscht eine Überwachung vor. Hilft der Störschalter nicht, schalten Sie zusätzlich den LSS aus.
finding.order-ignored: Anordnung nicht ausgeführt
finding.order-ignored.advice: Auf Anordnung schalten Sie die GNT mit dem Störschalter ab, auch wenn sie keine Störung zeigt.
finding.pzb-isolated-weak: PZB abgeschaltet, obwohl sie eingeschaltet bleiben muss
finding.pzb-isolated-weak.advice: Mit zu wenig Bremshundertsteln gilt die PZB als gestört, bleibt aber eingeschaltet. Es sind 50 km/h erlaubt.
finding.wrong-programme: Mit Zugart ${entered} statt ${right} gefahren
finding.wrong-programme.advice: "${percent} Bremshundertstel reichen nur für Zugart ${right}. Geben Sie die Zugdaten vor der Abfahrt nach dem Bremszettel ein."
finding.wrong-length: "Zuglänge zu kurz eingegeben: ${entered} statt ${right} m"
finding.wrong-length.advice: Die GNT dieses Fahrzeugs nimmt die Länge aus den Zugdaten. Ist sie zu kurz, gibt die GNT höhere Geschwindigkeiten zu früh frei.
finding.isolated: "GNT abgeschaltet: ${fault}"
finding.isolated.advice: Danach gelten Spalte 2a und die Lf-Signale.
finding.isolated-on-order: GNT auf Anordnung abgeschaltet
finding.isolated-on-order.advice: Danach gelten Spalte 2a und die Lf-Signale.
finding.cured: "Störung behoben: ${fault}"
finding.cured.advice: Die Abhilfe hat gewirkt, die GNT bleibt eingeschaltet.
finding.passed-on-order: Auf Befehl an Signal ${signal} vorbeigefahren
finding.passed-on-order.advice: Der Befehl gilt nur für dieses Signal.
finding.stop-made: In ${station} gehalten
finding.stop-made.advice: Der Zug stand am Bahnsteig.
finding.acknowledged: 1000-Hz-Beeinflussung bestätigt
finding.acknowledged.advice: Sie haben rechtzeitig Wachsam gedrückt.
skill.preparation: Das Fahrzeug richtig vorbereiten und prüfen
skill.speed: Die zulässige Geschwindigkeit einhalten
skill.pzb: Die PZB richtig bedienen
skill.sifa: Die Sifa bedienen
skill.fault: Eine Störung erkennen und richtig handeln
skill.order: Eine Anordnung ausführen
skill.border: Den Systemwechsel an der Grenze beherrschen
skill.radio: Den Zugfunk richtig bedienen
skill.driving: Nach Fahrplan und Signalen fahren
rule.operating: Ril 408.${number}
rule.annex-for-operator: Ril 483.0301 (2014), Anhang ${row}; steht hier für die Vorgaben des EVU, die 2025 an die Stelle der Anhänge traten
finding.further-braking: "${advice} Das war die ${count}. vermeidbare Zwangsbremsung dieser Fahrt. Die Zugbeeinflussung ist ein Sicherheitsnetz, keine Fahrweise: Ab der zweiten ist jede kritisch."
finding.lasting: "${what}, ${seconds} s lang"
finding.lasting.advice: "${advice} Hier zählt die Dauer: Eine Warnung oder 3 km/h zu viel wiegen ab 10 s schwer und sind ab 30 s kritisch."
finding.pzb-warning: "Warnton der PZB: ${speed} statt ${limit} km/h"
finding.pzb-warning.advice: Die PZB überwacht die Höchstgeschwindigkeit der Zugart. Bremsen Sie, sobald der Intervallton ertönt.
finding.set-back: Ohne Zustimmung zurückgesetzt
finding.set-back.advice: Ein Zug setzt nur mit Zustimmung des Fahrdienstleiters und mit besetzter Spitze zurück. Hinter Ihnen kann das Gleis schon für einen anderen Zug freigegeben sein.
finding.wrong-cab: Vom hinteren Führerraum aus gefahren
finding.wrong-cab.advice: Von dort sehen Sie die Strecke nicht, und PZB und GNT empfangen nichts. Wechseln Sie vor der Abfahrt in den führenden Führerraum.
finding.pzb-inactive: Gefahren, obwohl der Richtungsschalter nicht auf V stand
finding.pzb-inactive.advice: So ist die Zugbeeinflussung inaktiv und empfängt nichts von der Strecke. Verlegen Sie den Schalter nur im Stillstand.
finding.no-consent: Ohne Zustimmung des Fahrdienstleiters weitergefahren
finding.no-consent.advice: Verständigen Sie sofort den Fahrdienstleiter, wenn die PZB den Zug angehalten hat oder Sie an einem Halt zeigenden Signal vorbei sind. Sie fahren erst mit seiner Zustimmung weiter, am Hauptsignal nur auf Befehl.
finding.silent-stand: Länger als ${minutes} Minuten ohne Meldung gestanden
finding.silent-stand.advice: "Anhalten ist nie falsch. Dauert der Halt aber länger, muss der Fahrdienstleiter davon wissen: Melden Sie den Halt oder die Störung."
finding.too-slow: Fahren Sie die Übung noch einmal mit Streckengeschwindigkeit
finding.too-slow.advice: Sie fuhren ${what} nur ${speed} km/h, ohne Anlass und nicht einmal halb so schnell wie zulässig. Das ist nicht gefährlich, aber so konnten Sie nichts zeigen.
finding.too-slow.fault: bei Eintritt der Störung
finding.too-slow.restriction: schon vor der Geschwindigkeitsbeschränkung
finding.too-slow.stretch: über eine lange Strecke
finding.test-confirmed-wrongly: Funktionsprüfung bestätigt, obwohl sie nicht in Ordnung war
finding.test-confirmed-wrongly.advice: Mit dem Softkey bestätigen Sie den ordnungsgemäßen Verlauf. Bleibt Ü dunkel oder sinkt der Druck nicht, bestätigen Sie nicht, sondern schalten die GNT ab.
finding.pzb-isolated-moving: PZB während der Fahrt abgeschaltet
finding.pzb-isolated-moving.advice: Der PZB-Störschalter wird nur im Stillstand betätigt. Während der Fahrt löst er eine Zwangsbremsung aus.
finding.pzb-not-isolated: Gestörte PZB nicht abgeschaltet
finding.pzb-not-isolated.advice: Halten Sie an und schalten Sie die gestörte PZB mit dem Störschalter ab. Danach fahren Sie mit höchstens 50 km/h weiter.
finding.pzb-isolated-late: Gestörte PZB zu spät abgeschaltet
finding.pzb-isolated-late.advice: Sie sind länger als drei Minuten mit der gestörten PZB weitergefahren. Halten Sie bei der ersten Gelegenheit an und betätigen Sie den Störschalter.
finding.isolated-late: "GNT zu spät abgeschaltet: ${fault}"
finding.isolated-late.advice: Sie sind länger als drei Minuten mit dem gestörten Gerät weitergefahren. Halten Sie bei der ersten Gelegenheit an und betätigen Sie den Störschalter.
finding.order-late: Anordnung zu spät ausgeführt
finding.order-late.advice: "Die Anordnung kam bei km ${place}. Führen Sie sie bei der ersten sicheren Gelegenheit aus: sobald Sie die Geschwindigkeit nach Spalte 2a einhalten oder stehen."
finding.programme-too-low: Mit Zugart ${entered} statt ${right} gefahren
finding.programme-too-low.advice: Zu ${percent} Bremshundertsteln gehört Zugart ${right}. Die eingestellte Zugart muss den gültigen Zugdaten entsprechen.
finding.wrong-brake-percent: Mehr Bremshundertstel eingegeben, als der Zug hat
finding.wrong-brake-percent.advice: Der Zug hat nur ${percent}. Das reicht nicht für Spalte 2b, doch die GNT kennt nur Ihre Eingabe. Geben Sie die Zugdaten nach dem Bremszettel ein.
finding.key-held: "Taste dauernd gedrückt gehalten: ${key}"
finding.key-held.advice: Bedienen Sie die Taste nur am Signal, das es verlangt, und lassen Sie sie wieder los. Eine festgehaltene Taste nimmt der PZB ihre Wirkung.
finding.wachsam-missed: "Wachsam nicht gedrückt: ${signal}"
finding.wachsam-missed.advice: Drücken Sie Wachsam innerhalb von 4 s nach jedem Signal, das Halt, Langsamfahrt oder weniger als 100 km/h ankündigt, auch wenn dort kein Magnet wirkt. Eine festgehaltene Taste zählt nicht.
finding.distant-signal: Vorsignal in Warnstellung
finding.pzb-too-close: "Zu knapp unter der PZB-Überwachung: ${speed} km/h gefahren, ${limit} km/h überwacht"
finding.pzb-too-close.advice: Bleiben Sie mindestens 5 km/h unter der Geschwindigkeit, die die PZB überwacht, auch wenn das Signal inzwischen Fahrt zeigt.
finding.release-missed: Nicht aus der PZB-Überwachung befreit
finding.release-missed.advice: Das Befreien ist Pflicht, wenn Sie zweifelsfrei einen Fahrtbegriff für mehr als 30 km/h gesehen haben und auf 550 m keine 500-Hz-Beeinflussung zu erwarten ist.
finding.release-bounced: Freitaste doppelt gedrückt und dadurch befreit
finding.release-bounced.advice: Der zweite Druck hat Sie aus der PZB-Überwachung befreit, obwohl das hier nicht erlaubt war. Fahren Sie dann so, als wirke sie noch.
finding.released: Aus der PZB-Überwachung befreit
finding.released.advice: Der Weg war frei, und es war keine 500-Hz-Beeinflussung zu erwarten.
finding.consent-obtained: Nach der Zwangsbremsung den Fahrdienstleiter verständigt
finding.consent-obtained.advice: Erst mit seiner Zustimmung oder seinem Befehl geht es weiter.
finding.pzb-isolated-rightly: Gestörte PZB im Stillstand abgeschaltet
finding.pzb-isolated-rightly.advice: Danach gelten höchstens 50 km/h.
finding.report-false: "Gemeldet, was nicht vorlag: ${about}"
finding.report-false.advice: Andere handeln nach Ihrer Meldung. Haben Sie sich geirrt, melden Sie derselben Stelle das Richtige oder widerrufen Sie die Meldung.
finding.report-vague: "Zutreffend, aber ungenau gemeldet: „${about}“"
finding.report-vague.advice: "Das Display nannte die Störung: „${fault}“. Geben Sie weiter, was dort steht."
finding.report-late: "Nicht rechtzeitig gemeldet: ${fault}"
finding.report-late.advice: Verständigen Sie die ${to} innerhalb von drei Minuten Fahrt, nachdem die Geschwindigkeit stimmt und Sie die Störung benennen können.
finding.report-after-setting-off: "Erst nach der Weiterfahrt gemeldet: ${fault}"
finding.report-after-setting-off.advice: Hat eine Störung den Zug angehalten, verständigen Sie die ${to}, bevor Sie weiterfahren.
finding.pzb-braking.no-wachsam: Bestätigen Sie jede Ankündigung innerhalb von 4 s.
finding.pzb-braking.too-fast: Bremsen Sie früh, und bleiben Sie mindestens 5 km/h darunter.
finding.pzb-braking.magnet-2000: Halten Sie bei einer erlaubten Vorbeifahrt die Befehlstaste, bis Sie am Magneten vorbei sind.
finding.pzb-braking.forbidden-release: Befreien Sie sich nur, wenn auf 550 m keine 500-Hz-Beeinflussung zu erwarten ist.
finding.pzb-braking.top-speed: Bremsen Sie, sobald der Intervallton ertönt.
finding.pzb-braking.reapplied: Nach einer solchen Zwangsbremsung muss der Zug in jedem Fall anhalten.
finding.overspeed-board: "Zu schnell hinter Lf 5: ${speed} statt ${limit} km/h"
finding.overspeed-board.advice: Nach der Ausgabe 2014 bleiben Lf 4 und Lf 5 der DS 301 auch bei leuchtendem Ü gültig.
finding.too-slow.order: bei Eingang der Anordnung
finding.too-slow.alert: bei Eingang des Notrufs
finding.signal-overrun: Hinter dem Halt zeigenden Signal ${signal} nicht angehalten
finding.signal-overrun.advice: Das Signal fiel so spät auf Halt, dass Sie es überfahren konnten. Dann halten Sie aber sofort an, verständigen den Fahrdienstleiter und fahren nur auf Befehl weiter.
finding.signal-risked: Vor Signal ${signal} hätten Sie nicht mehr halten können
finding.signal-risked.advice: Als es auf Fahrt ging oder der Befehl kam, fuhren Sie noch ${speed} km/h; selbst eine Schnellbremsung hätte nicht gereicht. Bremsen Sie immer so, als bliebe das Signal auf Halt.
finding.slowed-late: Nach der Störung zu spät auf ${target} km/h gebremst
finding.slowed-late.advice: Sie fuhren noch ${speed} km/h, wo Sie bei ${limit} km/h hätten sein können. Bremsen Sie sofort und zügig, auch wenn keine Überwachung eingreift.
finding.overspeed-programme: "Zu schnell für die PZB-Zugart: ${speed} statt ${limit} km/h"
finding.overspeed-programme.advice: Die Höchstgeschwindigkeit der Zugart gilt, auch wo der Fahrplan mehr zulässt. Die PZB warnt erst 5 km/h darüber.
finding.pzb-wiped: Überwachung der PZB auf ${limit} km/h durch Ausschalten gelöscht
finding.pzb-wiped.advice: Eine Überwachung gilt, bis sie endet oder Sie sich befreien dürfen. Das bleibt auch so, wenn Sie das Fahrzeug oder die PZB wegen einer Störung aus- und einschalten.
finding.report-missing.vehicle: Keine Meldung an die ${to}, dass die Störung am Fahrzeug liegt
