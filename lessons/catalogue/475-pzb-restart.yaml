format: 1
title:
  de: Neustart der PZB
  en: Restarting the PZB
summary:
  de: Hauptschalter 10 s aus, und die PZB arbeitet wieder.
  en: The main switch off for 10 s, and the PZB works again.
chapter: pzb-faults
skill: fault
covers: [O-pzb-restart]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4795"
line: rabenwald
start: {km: 72.6, speed: 108}
end: {km: 69.3}
events:
  - {km: [71.8, 71.2], fault: pzb-unit, curable: true}

briefing:
  - vehicles: [610, 611, 612]
    text:
      de: >-
        Die PZB fällt aus: Ihr blauer Leuchtmelder erlischt, „1000 Hz“ blinkt. Bremsen Sie sofort und halten Sie an.
      en: >-
        The PZB fails: its blue lamp goes dark, and “1000 Hz” flashes. Brake at once, and stop.
  - vehicles: [411, 415]
    text:
      de: >-
        Die PZB fällt aus: Ihr blauer Leuchtmelder erlischt, „1000 Hz“ blinkt, und sie bremst den Zug bis zum
        Stillstand. Melden Sie dem Fahrdienstleiter sofort „PZB-Zwangsbremsung“ ({report}), und fahren Sie erst mit
        seiner Zustimmung weiter.
      en: >-
        The PZB fails: its blue lamp goes dark, “1000 Hz” flashes, and it brakes the train to a stop. Report “PZB forced
        braking” to the dispatcher at once ({report}), and go on only with his consent.
  - text:
      de: >-
        Neustart im Stillstand, bei gesichertem Zug: Richtungsschalter nach 0 ({backward}), PZB-Hauptschalter aus
        ({pzb-main}), mindestens 10 s warten, wieder ein, Richtungsschalter nach V ({forward}). Danach läuft das
        Startprogramm: 550 m weit höchstens 40 km/h, denn kein Signal erlaubt hier die Befreiung.
      en: >-
        The restart, at standstill and with the train secured: direction switch to 0 ({backward}), PZB main switch off
        ({pzb-main}), wait at least 10 s, on again, direction switch to V ({forward}). The start programme then runs: no
        more than 40 km/h for 550 m, since no signal here lets you release.
  - vehicles: [611, 612, 411, 415]
    text:
      de: >-
        Nach der Stellung 0 blinkt Ü: Die GNT verlangt wieder ihre Funktionsprüfung ({test}), bei gelöster Bremse. Der
        Zug muss dabei gegen Wegrollen gesichert sein; hier tut das eine Haltebremse.
      en: >-
        After position 0, Ü flashes: the GNT asks for its function test again ({test}), with the brake released. The
        train must be secured against rolling meanwhile; here a holding brake does that.
  - editions: [2025]
    text:
      de: >-
        Leuchtet Blau wieder, bleibt die PZB eingeschaltet, und die 50 km/h entfallen. Melden Sie den PZB-Ausfall
        trotzdem vor der Weiterfahrt ({report}), der betriebsleitenden und der auftraggebenden Stelle.
      en: >-
        If blue is lit again, the PZB stays on, and the 50 km/h no longer apply. Report the PZB failure all the same
        before you go on ({report}), to operations control and to your operator.
  - editions: [2014]
    text:
      de: >-
        Leuchtet Blau wieder, bleibt die PZB eingeschaltet, und die 50 km/h entfallen. Melden Sie der
        betriebsleitenden Stelle den PZB-Ausfall trotzdem vor der Weiterfahrt ({report}).
      en: >-
        If blue is lit again, the PZB stays on, and the 50 km/h no longer apply. Report the PZB failure to operations
        control all the same before you go on ({report}).
  - text:
      de: >-
        Fahren Sie bis zur Störung so schnell, wie der Fahrplan erlaubt. Wer ihr mit weniger als der halben
        Geschwindigkeit begegnet, besteht nicht.
      en: >-
        Until the fault comes, run as fast as the timetable allows. If you meet it at less than half that speed, you
        do not pass.

hints:
  - when: {while: ue-lit, until: fault, unless: standstill}
    text:
      de: >-
        Fahren Sie nach Spalte 2b und behalten Sie die Leuchtmelder im Blick.
      en: >-
        Drive by column 2b, and keep an eye on the lamps.
  - when: {while: pzb-restrictive, unless: standstill}
    text:
      de: >-
        Startprogramm der PZB: höchstens 40 km/h, solange 70 und 85 im Wechsel blinken.
      en: >-
        The PZB’s start programme: no more than 40 km/h while 70 and 85 alternate.

explanation:
  - text:
      de: >-
        Blinkt „1000 Hz“ ständig und ist der blaue Melder dunkel, ist die PZB im Störbetrieb, und es gelten 50 km/h.
        Die erste Abhilfe ist der Neustart. Leuchtet Blau danach wieder, fahren Sie ohne Einschränkung weiter (Ril
        483.0101A05, Tabelle 2, Auswirkung B). Wer gleich zum Störschalter greift, fährt unnötig ohne
        Zugbeeinflussung.
      en: >-
        If “1000 Hz” keeps flashing and the blue lamp is dark, the PZB is in its fault mode, and 50 km/h apply. The
        first remedy is the restart. If blue is lit again after it, you go on without restriction (Ril 483.0101A05,
        table 2, effect B). Whoever goes straight for the Störschalter runs without train protection for no reason.
  - text:
      de: >-
        Gemeldet wird auch die behobene Störung, denn sie hat den Zug verspätet (Ril 483.0101, 15 (6), (7)). Der
        Neustart löscht jede laufende Überwachung. Deren Geschwindigkeit gilt für Sie weiter, und ohne Störung dürfen
        Sie sich so nie befreien.
      en: >-
        A fault that has been cured is reported too, since it has delayed the train (Ril 483.0101, 15 (6), (7)). The
        restart wipes any running supervision. Its speed still binds you, and without a fault you must never release
        yourself that way.
  - text:
      de: >-
        Aus dem Startprogramm der PZB müssen Sie sich befreien, wenn Sie zweifelsfrei ein Signal sehen, das mehr als 30
        km/h erlaubt, und auf 550 m kein wirksamer 500-Hz-Magnet zu erwarten ist (Ril 483.0101, 13 (8)). Hier ist kein
        Signal in Sicht, deshalb fahren Sie die 550 m mit höchstens 40 km/h.
      en: >-
        You must release yourself from the PZB's start programme if you see beyond doubt a signal that allows more than
        30 km/h, and no live 500 Hz magnet is to be expected within 550 m (Ril 483.0101, 13 (8)). Here no signal is in
        sight, so you run the 550 m at no more than 40 km/h.
  - text:
      de: >-
        Zum Neustart gehören auf dem Fahrzeug auch die Eingabe der Zugdaten und die Funktionsprüfung der PZB, bei
        PZB/LZB-Geräten zudem Fahrzeughauptschalter und Stromabnehmer (Ril 483.0101A05, Maßnahmen 5, 6 und 9). Hier
        bleiben die Zugdaten gespeichert, und für die Prüfung leuchten beim Einschalten kurz alle Melder der PZB.
      en: >-
        On the vehicle the restart also takes entering the train data and the PZB’s function test, and with a PZB/LZB
        unit the main circuit breaker and the pantograph (Ril 483.0101A05, measures 5, 6 and 9). Here the train data
        stay stored, and for the test all of the PZB’s lamps light briefly as it is switched on.
  - editions: [2014]
    text:
      de: >-
        Ril 483.0101 von 2025 verlangt auch die Meldung an die auftraggebende Stelle. Unter der Ausgabe 2014 wird nur
        die an die betriebsleitende Stelle bewertet.
      en: >-
        Ril 483.0101 of 2025 has your operator told too. Under the 2014 edition only the report to operations control
        is graded.
