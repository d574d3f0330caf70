format: 1
title:
  de: Ausfall des GNT-Geräts
  en: Failure of the GNT unit
summary:
  de: Zwangsbremsung, Störschalter, Meldung.
  en: Forced braking, Störschalter, report.
chapter: core
skill: fault
revision: 1
covers: [A2-X, A3-VIII]
vehicle: 612
vehicles: [611, 612, 411, 415]
editions: [2025, 2014]
train: "4762"
line: rabenwald
start: {km: 72.6, speed: 108}
end: {km: 68.8}
events:
  - {km: [71.6, 70.8], fault: gnt-unit}

briefing:
  - text:
      de: >-
        Das Fahrzeuggerät der GNT fällt aus. Ü erlischt, S leuchtet, und der Zug wird bis zum Stillstand gebremst. Die
        Bremse löst danach nicht von selbst.
      en: >-
        The GNT’s on-board unit fails. Ü goes dark, S lights, and the train is braked to a stop. The brake does not
        release by itself afterwards.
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
        Ein ausgefallenes Gerät bremst, damit kein Zug unbemerkt ohne Überwachung bogenschnell weiterfährt. Auf dem
        Fahrzeug können Anzeigen und Töne dabei abweichen oder ganz fehlen. Nach dem Abschalten schützt Sie allein die
        PZB.
      en: >-
        A failed unit brakes, so that no train runs on at tilting speed with its loss of supervision unnoticed. On the
        vehicle, the indications and sounds may differ or be missing altogether. Once it is isolated, only the PZB
        protects you.
  - editions: [2025]
    text:
      de: >-
        Die Ausgabe 2025 hat keine Störungstabellen mehr; an ihre Stelle treten die Vorgaben Ihres Unternehmens. Für
        diese steht hier der Anhang der Ausgabe 2014.
      en: >-
        The 2025 edition no longer has fault tables; your operator’s instructions take their place. Here the annex of
        the 2014 edition stands in for those.
