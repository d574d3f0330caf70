format: 1
title:
  de: Wiederholte PZB-Zwangsbremsungen
  en: Repeated PZB brakings
summary:
  de: Erst melden, dann neu starten, zuletzt abschalten.
  en: First report, then restart, and isolate last.
chapter: pzb-faults
skill: fault
covers: [O-pzb-repeated]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4796"
line: rabenwald
start: {km: 81.6, speed: 110}
end: {km: 79.4}
events:
  - {km: [81.3, 81.1], fault: pzb-repeated}

briefing:
  - text:
      de: >-
        Die PZB bremst dreimal ohne erkennbaren Grund. Lösen Sie jedes Mal im Stillstand ({frei}), melden Sie dem
        Fahrdienstleiter sofort „PZB-Zwangsbremsung“ ({report}) und warten Sie seine Zustimmung ab.
      en: >-
        The PZB brakes three times for no reason that you can see. Each time, release at standstill ({frei}), report
        “PZB forced braking” to the dispatcher at once ({report}), and wait for his consent.
  - editions: [2025]
    text:
      de: >-
        Nach der ersten melden Sie „Zwangsbremsung ohne erkennbare Ursache“ der betriebsleitenden und der
        auftraggebenden Stelle und fahren nach deren Anweisung weiter. Nach der zweiten starten Sie die PZB neu.
      en: >-
        After the first, report “Braking without a visible cause” to operations control and to your operator, and go on
        as it instructs. After the second, restart the PZB.
  - editions: [2014]
    text:
      de: >-
        Nach der ersten melden Sie der betriebsleitenden Stelle „Zwangsbremsung ohne erkennbare Ursache“ und fahren
        weiter. Nach der zweiten starten Sie die PZB neu.
      en: >-
        After the first, report “Braking without a visible cause” to operations control, and go on. After the second,
        restart the PZB.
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
  - text:
      de: >-
        Bremst sie danach wieder, ist sie gestört: im Stillstand abschalten ({isolate-pzb}), den PZB-Ausfall melden
        wie zuvor und mit höchstens 50 km/h weiterfahren.
      en: >-
        If it brakes again after that, it has failed: isolate it at standstill ({isolate-pzb}), report the PZB failure
        as before, and go on at no more than 50 km/h.
  - text:
      de: >-
        Fahren Sie bis zur Störung so schnell, wie der Fahrplan erlaubt. Wer ihr mit weniger als der halben
        Geschwindigkeit begegnet, besteht nicht.
      en: >-
        Until the fault comes, run as fast as the timetable allows. If you meet it at less than half that speed, you
        do not pass.

hints:
  - when: {while: pzb-restrictive, unless: standstill}
    text:
      de: >-
        Startprogramm der PZB: höchstens 40 km/h, solange 70 und 85 im Wechsel blinken.
      en: >-
        The PZB’s start programme: no more than 40 km/h while 70 and 85 alternate.

explanation:
  - text:
      de: >-
        Eine einzelne Zwangsbremsung aus unbekanntem Grund wird gemeldet, ist aber kein Grund abzuschalten. Wiederholt
        sie sich, betätigen Sie die PZB-Tasten mehrfach, falls eine klemmt, und starten die PZB neu. Erst wenn auch
        das nicht hilft, folgen Störschalter, 50 km/h und die Meldungen (Ril 483.0101A05, Tabelle 1; Ril 483.0101, 15
        (4)). Die Tasten klemmen hier nie und werden nicht bewertet.
      en: >-
        A single forced braking for an unknown reason is reported, but is no reason to isolate. If it comes again, you
        work the PZB’s keys several times, in case one sticks, and restart the PZB. Only if that does not help either
        come the Störschalter, 50 km/h and the reports (Ril 483.0101A05, table 1; Ril 483.0101, 15 (4)). The keys
        never stick here, and are not graded.
  - text:
      de: >-
        Den Fahrdienstleiter verständigen Sie nach jeder dieser Bremsungen, auch nach der dritten. Wer eine
        Zwangsbremsung vorschnell für eine Störung hält, übersieht womöglich ein Halt zeigendes Signal (Ril 408.2651,
        3 (1)).
      en: >-
        You call the dispatcher after each of these brakings, the third included. Whoever is quick to take a forced
        braking for a fault may overlook a signal at stop (Ril 408.2651, 3 (1)).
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
