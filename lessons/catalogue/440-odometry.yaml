format: 1
title:
  de: Ausfall der Wegmessung
  en: Failure of the odometry
summary:
  de: Ohne Weg und Geschwindigkeit bremst die GNT sofort.
  en: Without distance and speed, the GNT brakes at once.
chapter: vehicle-faults
skill: fault
revision: 1
covers: [A2-IX, A3-VII]
vehicle: 612
vehicles: [611, 612, 411, 415]
editions: [2025, 2014]
train: "4761"
line: erlental
light: dusk
start: {km: 16.2, speed: 105}
end: {km: 19.9}
events:
  - {km: [16.9, 17.6], fault: odometry}

briefing:
  - text:
      de: >-
        Die GNT verliert ihre Weg- und Geschwindigkeitsinformation. Ohne Vorwarnung erlischt Ü, S leuchtet, und der
        Zug wird bis zum Stillstand gebremst.
      en: >-
        The GNT loses its information on distance and speed. With no warning Ü goes dark, S lights, and the train is
        braked to a stop.
  - text:
      de: >-
        Schalten Sie im Stillstand die GNT ab ({isolate-gnt}) und verständigen Sie die betriebsleitende Stelle
        ({report}). Erst danach fahren Sie weiter, nach Spalte 2a.
      en: >-
        At standstill, isolate the GNT ({isolate-gnt}) and tell operations control ({report}). Only then drive on, by
        column 2a.
  - editions: [2025]
    text:
      de: >-
        Verständigen Sie vor dem Anfahren auch die auftraggebende Stelle, denn diese Zwangsbremsung lässt sich nicht
        lösen (6 (3) b).
      en: Before you set off, tell your operator too, since this forced braking cannot be released (6 (3) b).
  - text:
      de: >-
        Ohne GNT wirkt der Magnet am Lf 6 bei km 18,6 wieder. Drücken Sie dort innerhalb von 4 s Wachsam ({wachsam})
        und fahren Sie 23 s später höchstens 80 km/h. Ab km 19,6 gelten 70 km/h.
      en: >-
        Without the GNT, the magnet of the Lf 6 at km 18.6 acts again. Press Wachsam there within 4 s ({wachsam}), and
        be at no more than 80 km/h 23 s later. From km 19.6 the limit is 70 km/h.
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
  - when: {while: gnt-isolated, unless: standstill}
    text:
      de: Ohne GNT gelten Spalte 2a und alle Lf-Signale. G kündigt keine Geschwindigkeitswechsel mehr an.
      en: Without the GNT, column 2a and all Lf boards apply. G no longer announces a lower speed.

explanation:
  - text:
      de: >-
        Für jede Bremskurve muss die GNT wissen, wo der Zug ist und wie schnell er fährt. Fehlt beides, bleibt ihr nur
        die Zwangsbremsung. Diese kostet Sie keine Punkte.
      en: >-
        For any braking curve the GNT must know where the train is and how fast it runs. Without either, a forced
        braking is all it has left. That braking costs you no points.
  - editions: [2025]
    text:
      de: >-
        Die Ausgabe 2025 hat keine Störungstabellen mehr; an ihre Stelle treten die Vorgaben Ihres Unternehmens. Für
        diese steht hier der Anhang der Ausgabe 2014.
      en: >-
        The 2025 edition no longer has fault tables; your operator’s instructions take their place. Here the annex of
        the 2014 edition stands in for those.
