format: 1
title:
  de: Voraussetzungen der Prüfung
  en: The test’s preconditions
summary:
  de: Erst Störschalter und Bremse in Grundstellung, dann prüfen.
  en: Put the Störschalter and the brake right first, and then test.
chapter: start-faults
skill: preparation
covers: [O-test-conditions]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4791"
line: erlental
start: {km: 0.3, state: cold}
end: {km: 1.7}
desk: {gnt_isolated: true, braked: true}

briefing:
  - text:
      de: >-
        Sie übernehmen den Zug in Erlenau von einem Kollegen ohne GNT-Ausbildung. Er hatte die GNT deshalb
        abgeschaltet und hat vergessen, sie wieder einzuschalten; gestört ist sie nicht. Die Bremse hat er voll
        angelegt.
      en: >-
        You take over the train at Erlenau from a colleague without GNT training. He had isolated the GNT for that
        reason, and forgot to restore it; it is not faulty. He has left the brake fully applied.
  - text:
      de: >-
        Schalten Sie ein ({battery}, {forward}) und stellen Sie die Voraussetzungen der Funktionsprüfung her:
        GNT-Störschalter in Grundstellung ({isolate-gnt}), Bremse gelöst ({brake-down}), etwa 5 bar in der
        Hauptluftleitung. Eine Haltebremse sichert hier den Zug.
      en: >-
        Switch on ({battery}, {forward}), and bring about the preconditions of the function test: the GNT’s
        Störschalter in its normal position ({isolate-gnt}), the brake released ({brake-down}), about 5 bar in the
        brake pipe. A holding brake secures the train here.
  - text:
      de: >-
        Starten Sie erst dann die Prüfung ({test}) und achten Sie auf Leuchtmelder, Ton und Manometer. Fahren Sie
        danach ab, bis km 0,9 mit höchstens 40 km/h.
      en: >-
        Only then start the test ({test}), and watch the lamps, the sound and the gauge. After it, set off, at no more
        than 40 km/h as far as km 0.9.
  - vehicles: [411, 415]
    text:
      de: >-
        War die Prüfung in Ordnung, bestätigen Sie mit dem zweiten Softkey ({confirm}).
      en: >-
        If the test was in order, confirm it with the second softkey ({confirm}).
  - text:
      de: >-
        Auf einem Bahnhof fahren Sie nur mit Zustimmung des Fahrdienstleiters ab (Ril 408.2331, 1). Erlenau hat kein
        Ausfahrsignal; seine mündliche Zustimmung haben Sie in dieser Übung schon erhalten.
      en: >-
        You leave a Bahnhof only with the dispatcher's consent (Ril 408.2331, 1). Erlenau has no exit signal; in this
        lesson you have had his spoken consent already.

goals:
  - when: {while: tested, after: testing}
    text:
      de: >-
        Die Funktionsprüfung durchführen
      en: >-
        Carry out the function test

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
        Die Prüfung soll zeigen, dass die GNT die Hauptluftleitung entlüften kann und der Druck danach wieder steigt.
        Das erkennen Sie nur an einer gefüllten Leitung. Jedes Unternehmen muss deshalb mindestens dies vorschreiben:
        GNT nicht abgeschaltet, Bremse funktionsbereit und kein Bremseingriff, etwa 5 bar (Ril 483.0300, 4 (7) 2).
      en: >-
        The test is to show that the GNT can vent the brake pipe, and that the pressure then rises again. You can tell
        that only with the pipe filled. So every operator must demand at least this: the GNT not isolated, the brakes
        ready and no brake intervention, about 5 bar (Ril 483.0300, 4 (7) 2).
  - text:
      de: >-
        Hier läuft die Prüfung ohne diese Voraussetzungen gar nicht an. Verlassen Sie sich auf dem Fahrzeug nicht
        darauf. Wer die GNT mangels Ausbildung abschaltet, muss sie am Ende seines Einsatzes wieder einschalten (Ril
        483.0300, 4 (8)).
      en: >-
        Here the test does not even start without these preconditions. Do not rely on that on the vehicle. Whoever
        isolates the GNT for lack of training must restore it at the end of his turn (Ril 483.0300, 4 (8)).
  - text:
      de: >-
        Aus dem Startprogramm der PZB müssen Sie sich befreien, wenn Sie zweifelsfrei ein Signal sehen, das mehr als 30
        km/h erlaubt, und auf 550 m kein wirksamer 500-Hz-Magnet zu erwarten ist (Ril 483.0101, 13 (8)). Hier ist kein
        Signal in Sicht, deshalb fahren Sie die 550 m mit höchstens 40 km/h.
      en: >-
        You must release yourself from the PZB's start programme if you see beyond doubt a signal that allows more than
        30 km/h, and no live 500 Hz magnet is to be expected within 550 m (Ril 483.0101, 13 (8)). Here no signal is in
        sight, so you run the 550 m at no more than 40 km/h.
