format: 1
title:
  de: GNT gestört, Richtungsschalter hilft
  en: GNT faulty, and the direction switch helps
summary:
  de: Im Stillstand kurz nach 0 und wieder nach V.
  en: At standstill, briefly to 0 and back to V.
chapter: vehicle-faults
skill: fault
covers: [A1-II-cured]
vehicle: 610
edition: 2014
vehicles: [610]
editions: [2014]
train: "4763"
line: erlental
start: {km: 8.9, speed: 105}
end: {km: 12.9}
events:
  - {km: [9.6, 10.2], fault: gnt-unit, curable: true}

briefing:
  - text:
      de: >-
        Während der Fahrt blinkt PDS, ÜB erlischt, und der Zug wird angehalten. Legen Sie im Stillstand den
        Richtungsschalter kurz nach 0 ({backward}) und wieder nach V ({forward}).
      en: >-
        Under way, PDS flashes, ÜB goes dark, and the train is stopped. At standstill, turn the direction switch
        briefly to 0 ({backward}) and back to V ({forward}).
  - text:
      de: >-
        Leuchtet PDS danach dauernd, ist die Störung behoben. Fahren Sie im Startprogramm der PZB 550 m weit höchstens
        40 km/h und dann nach Spalte 2a, bis eine Gleiskoppelspule Sie aufnimmt.
      en: >-
        If PDS is then lit steadily, the fault is cured. Keep to 40 km/h for the 550 m of the PZB’s start programme,
        and then drive by column 2a until a track coil admits you.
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
      de: Fahren Sie nach Spalte 2b und behalten Sie die Leuchtmelder im Blick.
      en: Drive by column 2b, and keep an eye on the lamps.
  - when: {while: pzb-restrictive, unless: standstill}
    text:
      de: >-
        Das Startprogramm der PZB läuft: höchstens 40 km/h, solange 70 und 85 im Wechsel blinken.
      en: >-
        The PZB start programme is running: no more than 40 km/h while 70 and 85 alternate.

explanation:
  - text:
      de: >-
        Der kurze Weg über Stellung 0 kann die Störung beheben. Anhang 1 II verlangt Störschalter und Meldung nur,
        wenn das nicht hilft.
      en: >-
        The brief turn to position 0 can cure the fault. Annex 1 II calls for the Störschalter and a report only if
        that does not help.
