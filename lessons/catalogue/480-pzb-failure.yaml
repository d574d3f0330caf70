format: 1
title:
  de: Ausfall der PZB
  en: Failure of the PZB
summary:
  de: Weiter mit höchstens 50 km/h; die GNT bleibt eingeschaltet.
  en: On at no more than 50 km/h; the GNT stays on.
chapter: vehicle-faults
skill: fault
covers: [A1-V, A2-XI, A3-IX.1]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4765"
line: rabenwald
start: {km: 72.6, speed: 108}
end: {km: 69.3}
events:
  - {km: [71.8, 71.2], fault: pzb-unit}

briefing:
  - text:
      de: >-
        Die PZB fällt aus: Ihr blauer Leuchtmelder erlischt, „1000 Hz“ blinkt.
      en: >-
        The PZB fails: its blue lamp goes dark, and “1000 Hz” flashes.
  - vehicles: [610, 611, 612]
    text:
      de: >-
        G leuchtet; bremsen Sie sofort. Halten Sie an und schalten Sie die PZB mit ihrem Störschalter ab
        ({isolate-pzb}).
      en: G lights; brake at once. Stop, and isolate the PZB with its Störschalter ({isolate-pzb}).
  - vehicles: [411, 415]
    text:
      de: Die PZB bremst den Zug bis zum Stillstand. Schalten Sie sie dort mit ihrem Störschalter ab ({isolate-pzb}).
      en: The PZB brakes the train to a stop. Isolate it there with its Störschalter ({isolate-pzb}).
  - text:
      de: >-
        Verständigen Sie die betriebsleitende Stelle ({report}) und fahren Sie nach Spalte 2a, aber mit höchstens 50
        km/h. Die GNT ist nicht gestört.
      en: >-
        Tell operations control ({report}), and drive by column 2a, but at no more than 50 km/h. The GNT is not
        faulty.
  - editions: [2014]
    text:
      de: >-
        Vorsicht: Die GNT überwacht nur 100 km/h. Die 50 km/h müssen Sie selbst einhalten.
      en: >-
        Take care: the GNT supervises only 100 km/h. It is up to you to keep to the 50 km/h.
  - vehicles: [610]
    text:
      de: >-
        Blinkt „Störung/Prüfen“, leiten Sie binnen 100 m die Bremsung ein. 6 (3) d nennt als Ziel Spalte 2a, „jedoch
        auf mindestens 100 km/h“; die GNT dieser Übung überwacht danach Spalte 2a, wie Anhang 1 es beschreibt.
      en: >-
        When “Störung/Prüfen” flashes, start braking within 100 m. 6 (3) d gives the target as column 2a, but at least
        down to 100 km/h; the GNT of this lesson then supervises column 2a, as annex 1 describes it.

hints:
  - when: {while: ue-lit, until: fault, unless: standstill}
    text:
      de: Fahren Sie nach Spalte 2b und behalten Sie die Leuchtmelder im Blick.
      en: Drive by column 2b, and keep an eye on the lamps.
  - when: {after: fault, unless: standstill}
    text:
      de: >-
        Ohne PZB: höchstens 50 km/h.
      en: >-
        Without the PZB: no more than 50 km/h.

explanation:
  - text:
      de: >-
        Seit Dezember 2012 sind ohne wirksame Zugbeeinflussung nur noch 50 km/h erlaubt statt 100. Die weiteren
        Maßnahmen stehen in der Richtlinie Ihres PZB-Geräts; bewertet werden hier Geschwindigkeit und Meldung.
      en: >-
        Since December 2012 the limit without working train protection has been 50 km/h instead of 100. The further
        measures are in the rulebook for your PZB unit; what is graded here is the speed and the report.
  - editions: [2025]
    text:
      de: Nach der Ausgabe 2025 überwacht auch die GNT diese 50 km/h.
      en: Under the 2025 edition the GNT supervises these 50 km/h too.
