format: 1
title:
  de: GNT bleibt gestört
  en: The GNT stays faulty
summary:
  de: Richtungsschalter versuchen, dann abschalten und melden.
  en: Try the direction switch, then isolate and report.
chapter: core
skill: fault
revision: 1
covers: [A1-II-lasting]
vehicle: 610
edition: 2014
vehicles: [610]
editions: [2014]
train: "4764"
line: rabenwald
start: {km: 72.6, speed: 108}
end: {km: 68.9}
events:
  - {km: [71.6, 70.8], fault: gnt-unit}

briefing:
  - text:
      de: >-
        PDS blinkt, und der Zug wird angehalten. Versuchen Sie im Stillstand die Abhilfe: Richtungsschalter kurz nach
        0 ({backward}) und wieder nach V ({forward}). Heute kommt die Störung zurück.
      en: >-
        PDS flashes, and the train is stopped. At standstill, try the remedy: the direction switch briefly to 0
        ({backward}) and back to V ({forward}). Today the fault comes back.
  - text:
      de: >-
        Schalten Sie im Stillstand die GNT ab ({isolate-gnt}) und verständigen Sie die betriebsleitende Stelle
        ({report}). Erst danach fahren Sie weiter, nach Spalte 2a.
      en: >-
        At standstill, isolate the GNT ({isolate-gnt}) and tell operations control ({report}). Only then drive on, by
        column 2a.
  - text:
      de: >-
        Nach der Abfahrt überwacht die PZB 550 m weit ihr Startprogramm: Fahren Sie dort höchstens 40 km/h.
      en: >-
        For 550 m after you set off, the PZB supervises its start programme: keep to 40 km/h there.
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
  - when: {while: gnt-isolated, unless: standstill}
    text:
      de: Ohne GNT gelten Spalte 2a und alle Lf-Signale. G kündigt keine Geschwindigkeitswechsel mehr an.
      en: Without the GNT, column 2a and all Lf boards apply. G no longer announces a lower speed.

explanation:
  - text:
      de: >-
        Ob eine Störung bleibt, sehen Sie ihr nicht an. Deshalb beginnt Anhang 1 II mit dem Richtungsschalter, und der
        Störschalter folgt erst danach, ebenfalls im Stillstand.
      en: >-
        You cannot tell by looking whether a fault will last. So annex 1 II begins with the direction switch, and the
        Störschalter follows only after that, at standstill too.
