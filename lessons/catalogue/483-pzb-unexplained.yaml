format: 1
title:
  de: PZB-Zwangsbremsung ohne Ursache
  en: A PZB braking without a cause
summary:
  de: Zustimmung einholen, melden und mit eingeschalteter PZB weiterfahren.
  en: Obtain consent, report, and go on with the PZB switched on.
chapter: pzb-faults
skill: fault
covers: [O-pzb-repeated]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4803"
line: rabenwald
start: {km: 82.2, speed: 110}
end: {km: 79.2}
events:
  - {km: [81.5, 81.1], fault: pzb-unexplained}

briefing:
  - text:
      de: >-
        Auf freier Strecke bremst die PZB bis zum Stillstand, fern von jedem Signal und ohne dass Sie zu schnell waren.
        Lösen Sie im Stillstand ({frei}), melden Sie dem Fahrdienstleiter sofort „PZB-Zwangsbremsung“ ({report}) und
        warten Sie seine Zustimmung ab.
      en: >-
        On the open line the PZB brakes to a stop, far from any signal and without your being too fast. Release at
        standstill ({frei}), report “PZB forced braking” to the dispatcher at once ({report}), and wait for his consent.
  - editions: [2025]
    text:
      de: >-
        Melden Sie vor der Weiterfahrt „Zwangsbremsung ohne erkennbare Ursache“ der betriebsleitenden und der
        auftraggebenden Stelle. Die PZB bleibt eingeschaltet. Weiter geht es, wie die auftraggebende Stelle es anweist,
        hier nach Fahrplan.
      en: >-
        Before you go on, report “Braking without a visible cause” to operations control and to your operator. The PZB
        stays on. You go on as your operator instructs, here by the timetable.
  - editions: [2014]
    text:
      de: >-
        Melden Sie vor der Weiterfahrt der betriebsleitenden Stelle „Zwangsbremsung ohne erkennbare Ursache“. Die PZB
        bleibt eingeschaltet, und es gilt weiter der Fahrplan.
      en: >-
        Before you go on, report “Braking without a visible cause” to operations control. The PZB stays on, and the
        timetable still applies.
  - text:
      de: >-
        Fahren Sie bis zur Störung so schnell, wie der Fahrplan erlaubt. Wer ihr mit weniger als der halben
        Geschwindigkeit begegnet, besteht nicht.
      en: >-
        Until the fault comes, run as fast as the timetable allows. If you meet it at less than half that speed, you
        do not pass.

explanation:
  - text:
      de: >-
        Eine einzelne Zwangsbremsung aus unbekanntem Grund verlangt nur die Meldungen; danach fahren Sie nach
        Anweisung der auftraggebenden Stelle weiter (Ril 483.0101A05, Tabelle 1). Als gestört gilt die PZB erst, wenn
        sich solche Bremsungen wiederholen und nicht beheben lassen (Ril 483.0101, 15 (4)).
      en: >-
        A single forced braking for an unknown reason asks only for the reports; after them you go on as your operator
        instructs (Ril 483.0101A05, table 1). The PZB counts as failed only if such brakings come again, and cannot be
        remedied (Ril 483.0101, 15 (4)).
  - editions: [2014]
    text:
      de: >-
        Ril 483.0101 von 2025 verlangt auch die Meldung an die auftraggebende Stelle. Unter der Ausgabe 2014 wird nur
        die an die betriebsleitende Stelle bewertet.
      en: >-
        Ril 483.0101 of 2025 has your operator told too. Under the 2014 edition only the report to operations control
        is graded.
