help.title: Hilfe
help.lamps: Leuchtmelder
help.sounds: Töne
help.keys: Tasten
help.terms: Begriffe
help.close: Schließen (Esc)
help.listen: Anhören

help.lamp.gnt.name: "GNT: Gerät eingeschaltet"
help.lamp.gnt: "Leuchtet, wenn die GNT eingeschaltet ist (auf der BR 610 „PDS“). Blinkt in der Funktionsprüfung, bei gestörtem Gerät und auf der BR 611 bei bedientem Störschalter. Dunkel: ausgeschaltet, LSS aus oder Störschalter bedient."
help.lamp.ue.name: "Ü: Überwachung"
help.lamp.ue: "Leuchtet: Es gilt Spalte 2b. Dunkel: Es gilt Spalte 2a, verdeckt überwacht oder gar nicht. Blinkt im Stillstand (nicht BR 610): Funktionsprüfung fällig oder, wenn sie gerade lief, fehlgeschlagen. Blinkt während der Fahrt: Störung, sofort bremsen."
help.lamp.g.name: "G: Geschwindigkeit verringern"
help.lamp.g: "Leuchtet 200 m vor einer Bremskurve, nach einer Störung sofort und 100 m weit: jetzt bremsen. Blinkt, während die Bremskurve abläuft. Erlischt, wenn Sie die neue Geschwindigkeit erreicht haben."
help.lamp.s.name: "S: Die GNT bremst"
help.lamp.s: Blinkt bei der Zwangsbetriebsbremsung (ab 6 km/h zu schnell), leuchtet bei der Zwangsbremsung (ab 10 km/h). Beide lösen von selbst. Leuchtet S noch im Stillstand, ist die GNT gestört.
help.lamp.test.name: "Störung/Prüfen: zugleich die Prüftaste"
help.lamp.test: Ein Druck im Stillstand mit Richtungsschalter in V startet die Funktionsprüfung ({test}); er leuchtet, solange sie läuft. Auf der BR 610 und 611 blinkt er 10 s, wenn eine Störung Spalte 2b beendet.
help.lamp.gst_on.name: "GSt Ein: Neigetechnik bereit"
help.lamp.gst_on: Die gleisbogenabhängige Wagenkastensteuerung arbeitet.
help.lamp.gst_fault.name: "GSt Störung: Neigetechnik ausgefallen"
help.lamp.gst_fault: Auf Spalte 2a bremsen und melden. Die GNT ist in Ordnung und bleibt eingeschaltet.
help.lamp.brake_fault.name: Bremsstörung
help.lamp.brake_fault: Die Magnetschienenbremse oder die dynamische Bremse ist gestört. Es gilt Spalte 2a, höchstens aber 130 km/h. Auf der BR 610 leuchtet er erst bei der zweiten Bremsung nach der Störung.
help.lamp.pzb_55.name: "55: PZB in Zugart U"
help.lamp.pzb_55: Leuchtet, wenn die PZB bereit ist, im Stillstand auch im Startprogramm. Blinkt, während sie nach einem 1000-Hz-Magneten auf 55 km/h überwacht; Sie bleiben 5 km/h darunter (Ril 483.0101, 7 (4); 13 (4)).
help.lamp.pzb_70.name: "70: PZB in Zugart M"
help.lamp.pzb_70: "Wie 55, mit 70 km/h. Blinken 70 und 85 im Wechsel, überwacht die PZB restriktiv 45 km/h oder weniger: Fahren Sie höchstens 40. Das Startprogramm zeigt sich so erst über 5 km/h (Ril 483.0101, 7 (7), (8))."
help.lamp.pzb_85.name: "85: PZB in Zugart O"
help.lamp.pzb_85: "Wie 55, mit 85 km/h: Blinkt er nach einem 1000-Hz-Magneten, fahren Sie nach 23 s höchstens 80. Das ist die übliche Zugart dieser Fahrzeuge."
help.lamp.pzb_1000.name: "1000 Hz: Beeinflussung bestätigt"
help.lamp.pzb_1000: Leuchtet nach Wachsam bis 700 m hinter dem Magneten; so lange ist kein Befreien möglich (Ril 483.0101, 7 (2), (10)). Eine weitere Beeinflussung bestätigt er nach Wachsam mit einer kurzen Lücke (10 (2)). Blinkt mit 500 Hz bei einer PZB-Zwangsbremsung, allein bei gestörter oder abgeschalteter PZB.
help.lamp.pzb_500.name: "500 Hz: kurz vor einem Halt"
help.lamp.pzb_500: Die PZB überwacht bis zu 250 m lang eine niedrige Geschwindigkeit, in Zugart O von 65 auf 45 km/h, restriktiv bis hinab auf 25. Sie bleiben 5 km/h darunter. Kein Befreien möglich (Ril 483.0101, 8; 13 (4)).
help.lamp.pzb_befehl.name: Befehl 40
help.lamp.pzb_befehl: Sie haben mit gehaltener Befehlstaste einen wirksamen 2000-Hz-Magneten überfahren. Die PZB überwacht 45 km/h; fahren Sie höchstens 40 (Ril 483.0101, 9 (2); 13 (4)).
help.lamp.sifa.name: "Sifa: Sicherheitsfahrschaltung"
help.lamp.sifa: Leuchtet nach 30 s ohne Bedienung ({sifa}). Die Sifa wirkt nur in Übungen, die sie einschalten.

help.sound.buzzer: Ankündigung eines Geschwindigkeitswechsels, eine Störung oder Teil der Funktionsprüfung. Sehen Sie auf die Leuchtmelder.
help.sound.buzzer-intermittent: "Sie sind mindestens 3 km/h zu schnell. Ertönt sie nur einige Sekunden und blinkt Ü, ist es eine Übertragungsstörung. In beiden Fällen: bremsen."
help.sound.buzzer-continuous: "GNT-Zwangsbremsung: Sie waren mindestens 10 km/h zu schnell, oder die GNT ist gestört."
help.sound.voice-gnt: "Einmal: Ankündigung eines Geschwindigkeitswechsels oder eine Störung; sehen Sie auf Ü und G. Wiederholt: Sie sind mindestens 3 km/h zu schnell."
help.sound.voice-achtung-gnt: "GNT-Zwangsbremsung: Sie waren mindestens 10 km/h zu schnell, oder die GNT ist gestört. Ertönt auch einmal in der Funktionsprüfung."
help.sound.pzb-horn: "PZB-Zwangsbremsung: Die Hupe ertönt, bis die Bremsung gelöst ist (Ril 483.0101, 13 (19), (20)). Sie ertönt auch, solange Sie Wachsam oder Befehl drücken oder sich befreien (13 (9), (12), (15), (18)), und kurz am Ende einer restriktiven 500-Hz-Überwachung (8 (3))."
help.sound.sifa-tone: Noch 2,5 s bis zur Sifa-Zwangsbremsung.

action.power-up: Mehr Leistung
help.action.power-up: "Antippen: eine Stufe. Halten: weiter. Mit der Maus: ziehen, klicken oder Mausrad."
action.power-down: Weniger Leistung
help.action.power-down: Nach einer Zwangsbremsung muss der Fahrhebel einmal auf null.
action.brake-up: Stärker bremsen
help.action.brake-up: Jede Bremsstufe schaltet die Leistung ab. Für eine Bremskurve genügen etwa sieben Stufen.
action.brake-down: Bremse lösen
help.action.brake-down: Gelöst zeigt die Hauptluftleitung (HL) 5 bar.
action.emergency: Schnellbremse
help.action.emergency: Rastet ein. Ein zweiter Druck nimmt sie zurück.
action.forward: Richtungsschalter nach V
help.action.forward: "Stellungen: R rückwärts, 0 aus, M eingeschaltet, V vorwärts."
action.backward: Richtungsschalter zurück
help.action.backward: Stellung 0 im Stillstand schaltet die GNT aus. Ein ZUB 262 verlangt danach die Prüfung, und die PZB beginnt in V mit dem Startprogramm.
action.frei: Freitaste
help.action.frei: "Befreit nach einer Übertragungsstörung unter 70 km/h (BR 610: 100). Befreit zugleich aus der PZB-Überwachung und löst, gehalten, eine PZB-Zwangsbremsung."
action.wachsam: Wachsam
help.action.wachsam: Innerhalb von 4 s nach „Halt erwarten“, „Langsamfahrt erwarten“ und jeder gültigen Ankündigung unter 100 km/h, auch ohne Magnet (Ril 483.0101, 13 (10)).
action.befehl: Befehl
help.action.befehl: Gehalten verhindert sie die Zwangsbremsung am 2000-Hz-Magneten. Nur bei erlaubter Vorbeifahrt, mit höchstens 40 km/h (Ril 483.0101, 13 (16)).
action.sifa: Sifa
help.action.sifa: Mindestens alle 30 s drücken, wenn die Übung die Sifa einschaltet.
action.test: Funktionsprüfung starten
help.action.test: Im Stillstand, mit dem Richtungsschalter in V.
action.confirm: Prüfung bestätigen
help.action.confirm: Nur nach einer Prüfung, bei der Leuchtmelder, HL-Druck und Ton in Ordnung waren.
action.st: Displaytaste „St“
help.action.st: Quittiert eine Störungsmeldung und zeigt die Diagnose.
action.battery: Batteriehauptschalter
help.action.battery: Versorgt das Fahrzeug. Ausschalten während der Fahrt bremst den Zug.
action.breaker: LSS ZUB
help.action.breaker: Der Leitungsschutzschalter versorgt das GNT-Gerät. Es startet nur im Stillstand neu.
action.isolate-gnt: GNT-Störschalter
help.action.isolate-gnt: Schaltet die GNT ab. Ohne Störung oder Anordnung ist das ein kritischer Fehler.
action.isolate-pzb: PZB-Störschalter
help.action.isolate-pzb: Schaltet eine gestörte PZB ab, nur im Stillstand; während der Fahrt folgt eine Zwangsbremsung. Danach sind höchstens 50 km/h erlaubt (Ril 483.0101, 14).
action.timetable: Fahrplandarstellung
help.action.timetable: „für GNT“, solange Ü leuchtet, sonst „ohne GNT“. Gelesen wird von unten nach oben.
action.report: Melden, Anruf annehmen
help.action.report: "Ziffern wählen, wen Sie rufen und was Sie sagen; ← geht zurück, 0 legt auf. Hier finden Sie auch Ihre Befehle. Die Hebel bleiben bedienbar."
action.pause: Pause
help.action.pause: Hält alles an und zeigt den Auftrag. Auch der Wechsel in ein anderes Fenster pausiert.
action.help: Hilfe
help.action.help: Die Fahrt pausiert so lange.
action.full-screen: Vollbild
help.action.full-screen: Schaltet zwischen Fenster und Vollbild um.

help.term.gnt.name: GNT und bogenschnelles Fahren
help.term.gnt: Ein Zug mit Neigetechnik darf Bögen schneller durchfahren, wenn seine Geschwindigkeit ständig überwacht wird. Das leistet die GNT, die Geschwindigkeitsüberwachung für NeiTech-Züge. Ihr Fahrzeuggerät heißt ZUB.
help.term.columns.name: Spalte 2a und Spalte 2b
help.term.columns: Spalte 2a („ohne GNT“, RS-Profil) gilt für jeden Zug. Spalte 2b („für GNT“, ES-Profil) gilt nur, solange Ü leuchtet. Eine höhere Geschwindigkeit gilt erst, wenn der ganze Zug am Wechsel vorbei ist.
help.term.datapoint.name: Datenpunkte
help.term.datapoint: Gelbe Balisen oder graue Gleiskoppelspulen übertragen die Streckendaten. Eine Balisengruppe oder Gleiskoppelspule nimmt den Zug auf, eine Einzelbalise setzt die Überwachung nur fort. B1 überwacht eine Einschränkung, B2 unterdrückt dazu einen PZB-Magneten, B3 nimmt auf oder führt weiter.
help.term.lf.name: Langsamfahrsignale Lf 1 bis Lf 7
help.term.lf: Ein Dreieck kündigt an; 8 bedeutet 80 km/h, nur das Lf 4 nach DV 301 zeigt die ganze Zahl. Lf 6 (gelb) mit Lf 7 und Lf 4 (weiß) mit Lf 5 zeigen Spalte 2a und gelten bei leuchtendem Ü nicht. Lf 1 (gelb, mit zwei Lampen), Lf 2 („A“) und Lf 3 („E“) zeigen eine vorübergehende Langsamfahrstelle (La) und gelten immer.
help.term.pzb.name: PZB
help.term.pzb: Die punktförmige Zugbeeinflussung (Ril 483.0101) wirkt neben der GNT weiter. Solange Ü leuchtet, unterdrückt die GNT nur die Magnete ständiger Geschwindigkeitsbeschränkungen.
help.term.pzb-wachsam.name: "PZB: Wachsam"
help.term.pzb-wachsam: Drücken Sie Wachsam innerhalb von 4 s nach jedem Signal, das Halt oder Langsamfahrt erwarten lässt, und nach jeder für Sie gültigen Tafel, die weniger als 100 km/h ankündigt. Ob dort ein Magnet wirkt oder schon eine Überwachung läuft, spielt keine Rolle (Ril 483.0101, 13 (10), (11)). Wirkt ein Magnet und bleibt Wachsam aus, bremst die PZB bis zum Stillstand (7 (2)).
help.term.pzb-speeds.name: "PZB: Überwachungsgeschwindigkeiten"
help.term.pzb-speeds: "Nach einem 1000-Hz-Magneten bleibt die Überwachung 2,5 s lang auf ihrem Anfangswert und fällt dann: in Zugart O von 165 auf 85 km/h nach 23 s, in M von 125 auf 70 nach 29 s, in U von 105 auf 55 nach 38 s (Ril 483.0101, 7 (3), (4)). Nach einem 500-Hz-Magneten fällt sie auf 153 m von 65 auf 45 km/h (O), von 50 auf 35 (M) oder von 40 auf 25 (U) (8 (2)). Von jedem dieser Werte halten Sie mindestens 5 km/h Abstand, auch wenn das Signal inzwischen Fahrt zeigt (13 (4), (5))."
help.term.pzb-restrictive.name: "PZB: restriktiv und Startprogramm"
help.term.pzb-restrictive: Nach 15 s unter 10 km/h wird eine laufende Überwachung restriktiv, nach 500 Hz in Zugart O anfangs schon unter 30. Überwacht werden dann 45 km/h, nach 500 Hz bis hinab auf 25 (Ril 483.0101, 7 (6), (7); 8 (3), (4)); Sie fahren höchstens 40 und 20. Das Startprogramm überwacht nach dem Aktivschalten 550 m weit ebenfalls 45 km/h. Im Stillstand leuchtet dabei der blaue Melder der Zugart dauernd; erst über 5 km/h blinken 70 und 85 im Wechsel (7 (8); 12 (6)).
help.term.pzb-release.name: "PZB: Pflicht zum Befreien"
help.term.pzb-release: Die Freitaste befreit aus dem Startprogramm sofort, aus einer 1000-Hz-Überwachung nach 700 m und aus einer 500-Hz-Überwachung nie (Ril 483.0101, 7 (10)). Sie müssen sich befreien, wenn Sie einen Signalbegriff für mehr als 30 km/h sicher erkannt haben und auf diesen 550 m mit keiner 500-Hz-Beeinflussung zu rechnen ist (13 (8), (14)). Wer sich vor einem wirksamen 500-Hz-Magneten befreit, wird dort bis zum Stillstand gebremst (13 (19)).
help.term.pzb-braking.name: "PZB: nach einer Zwangsbremsung"
help.term.pzb-braking: Halten Sie die Freitaste, bis die Hupe verstummt. Das geht ab 30 km/h abwärts; steht der Zug aber nicht 15 s nach dem Unterschreiten von 30 km/h, setzt die Bremsung wieder ein (Ril 483.0101, 13 (20) bis (22)). Melden Sie im Stillstand dem Fahrdienstleiter „PZB-Zwangsbremsung“. Weiter geht es erst mit seiner Zustimmung, nach einer Zwangsbremsung am Hauptsignal nur mit Befehl 2 (Ril 408.2651, 3 (1)).
help.term.pzb-failed.name: "PZB: gestört oder abgeschaltet"
help.term.pzb-failed: "Eine gestörte PZB starten Sie zuerst neu: Hauptschalter mindestens 10 s aus (Ril 483.0101A05). Hilft das nicht, schalten Sie sie mit dem Störschalter ab, beides im Stillstand (Ril 483.0101, 14 (1), (2)). Melden Sie vor der Weiterfahrt „PZB ausgefallen“: der betriebsleitenden Stelle, nach der Ausgabe 2025 auch der auftraggebenden (15 (7)). Es gelten 50 km/h (Ril 408.2651, 2). Abgeschaltet wirkt kein Magnet mehr; überwacht werden hier nur noch 55 km/h (BR 612, 411, 415) oder 105 km/h (BR 610, 611, 189, TGV) (Ril 483.0101, 11 (1)). Reichen die Bremshundertstel für keine einstellbare Zugart, gilt die PZB ebenfalls als gestört (15 (2)), bleibt aber eingeschaltet."
help.term.reports.name: Wann eine Meldung fällig ist
help.term.reports: Hat eine Störung den Zug zum Halten gezwungen, kommen Maßnahmen und Meldung vor der Weiterfahrt; an der Grenze nur dort, wo Rücksprache zu halten ist. Sonst bremsen Sie zuerst und melden dann binnen drei Minuten, in jedem Fall vor dem Ende der Fahrt. Einen außerplanmäßigen Halt von mehr als fünf Minuten melden Sie dem Fahrdienstleiter. Eine falsche Meldung können Sie widerrufen. Die drei Minuten sind eine Festlegung dieses Programms.
help.term.recipients.name: Betriebsleitende und auftraggebende Stelle
help.term.recipients: Die betriebsleitende Stelle gehört zum Infrastrukturbetreiber und erfährt jede Störung. Die auftraggebende Stelle gehört zu Ihrem Unternehmen. Nach der Ausgabe 2025 melden Sie ihr zusätzlich Übertragungs- und Bremsstörungen, ein unplausibles Ü, jede Störung, die den Zug festhält (Ril 483.0301, 6 (3), (4)), und eine gestörte PZB (Ril 483.0101, 15 (7)).
help.term.grading.name: Bewertung
help.term.grading: Von 100 Punkten kostet ein leichter Fehler 5, ein schwerer 15 und ein kritischer 40. Bestanden ist ab 80 Punkten ohne kritischen Fehler. Kritisch sind auch die zweite vermeidbare Zwangsbremsung und ein schwerer Fehler in dem, was die Lektion übt. Wer einer Störung oder Beschränkung ohne Grund mit weniger als der halben erlaubten Geschwindigkeit begegnet, besteht nicht; nach einer Störung langsamer zu fahren, kostet nichts.
help.term.about.name: Über dieses Programm
help.term.about: Bogenschnell übt Teilaufgaben und ist weder von der DB noch von einer Behörde zugelassen. Die Strecken sind erfunden; Bremswerte, die Bremskurven der GNT, Töne und Displaytexte sind angenommen. Verbindlich sind allein das Regelwerk und die Vorgaben Ihres Unternehmens.

help.sound.radio-call: "Ein Anruf, ein Auftrag des Fahrdienstleiters oder eine Meldung zur Anmeldung. Sehen Sie auf den linken Bildschirm."
action.train-data: Bremszettel und Zugdaten
help.action.train-data: Eingeben lassen sie sich nur im Stillstand.
action.change_cab: Führerraum wechseln
help.action.change_cab: Im Stillstand, mit dem Richtungsschalter in 0. Danach ist die Funktionsprüfung fällig.
help.term.signals.name: Vor- und Hauptsignale
help.term.signals: "Das Vorsignal kündigt an, was das Hauptsignal zeigt: Fahrt, Fahrt mit 40 km/h oder Halt. Zeigt es nicht „Fahrt erwarten“, wirkt dort ein 1000-Hz-Magnet. Bei Halt wirken außerdem 500 Hz, 250 m vor dem Hauptsignal, und 2000 Hz am Signal."
help.term.traindata.name: Zugdaten und Bremshundertstel
help.term.traindata: "Die Bremshundertstel (Brh) geben das Bremsvermögen an und bestimmen die Zugart der PZB: O, M oder U. Die GNT der BR 411 und 415 nimmt auch die Zuglänge aus den Zugdaten; die übrigen zählen die gekuppelten Einheiten."
action.time-lapse: Zeitraffer
help.action.time-lapse: "Beim Üben: rafft die Zeit, bis etwas geschieht oder Sie etwas bedienen."
help.sound.pzb-horn-intermittent: Sie sind schneller, als die PZB in dieser Zugart oder im Störbetrieb zulässt. Werden Sie noch schneller, bremst sie, bis Sie wieder langsam genug sind (Ril 483.0101, 6 (2) bis (4); 11).
sign.test-no-venting: Bei der Funktionsprüfung blinken die Melder, aber der Druck in der Hauptluftleitung fällt nicht.
sign.test-no-refill: Nach der Funktionsprüfung steigt der Druck in der Hauptluftleitung nicht wieder auf 5 bar, und S leuchtet.
sign.test-no-sound: Bei der Funktionsprüfung bleibt die Schnarre oder die Sprachausgabe aus.
