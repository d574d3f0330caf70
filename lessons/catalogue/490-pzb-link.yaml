format: 1
title:
  de: Ausfall der Schnittstelle zur PZB
  en: Failure of the link to the PZB
summary:
  de: Beide Systeme arbeiten, aber nicht mehr zusammen.
  en: Both systems work, but no longer together.
chapter: vehicle-faults
skill: fault
covers: [A2-XII, A3-IX.2]
vehicle: 612
vehicles: [611, 612, 411, 415]
editions: [2025, 2014]
train: "4766"
line: erlental
light: night
start: {km: 8.9, speed: 105}
end: {km: 13.0}
events:
  - {km: [9.8, 10.6], fault: pzb-link}

briefing:
  - text:
      de: >-
        Die Verbindung zwischen GNT und PZB fällt aus. Ü blinkt, G leuchtet, aber der blaue Leuchtmelder der PZB
        bleibt an. Bremsen Sie, bis G erlischt; die Freitaste brauchen Sie nicht.
      en: >-
        The link between the GNT and the PZB fails. Ü flashes and G lights, but the PZB’s blue lamp stays on. Brake
        until G goes dark; you do not need the Freitaste.
  - editions: [2014]
    text:
      de: Fahren Sie nach Spalte 2a weiter, aber mit höchstens 100 km/h.
      en: Drive on by column 2a, but at no more than 100 km/h.
  - editions: [2025]
    text:
      de: Fahren Sie nach Spalte 2a weiter, aber mit höchstens 50 km/h.
      en: Drive on by column 2a, but at no more than 50 km/h.
  - text:
      de: >-
        Verständigen Sie binnen drei Minuten die betriebsleitende Stelle ({report}). Beide Störschalter bleiben auf
        „Betrieb“.
      en: Tell operations control within three minutes ({report}). Both Störschalter stay at “normal”.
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

explanation:
  - text:
      de: >-
        Ohne die Verbindung überwacht die GNT nur noch Spalte 2a und eine niedrige Höchstgeschwindigkeit: 100 km/h
        nach der Ausgabe 2014, 50 km/h nach 3 (1) der Ausgabe 2025. Die PZB selbst ist betriebsbereit.
      en: >-
        Without the link the GNT supervises only column 2a and a low top speed: 100 km/h under the 2014 edition, and
        50 km/h under 3 (1) of the 2025 edition. The PZB itself is in working order.
  - editions: [2025]
    text:
      de: >-
        Die Ausgabe 2025 hat keine Störungstabellen mehr; an ihre Stelle treten die Vorgaben Ihres Unternehmens. Für
        diese steht hier der Anhang der Ausgabe 2014.
      en: >-
        The 2025 edition no longer has fault tables; your operator’s instructions take their place. Here the annex of
        the 2014 edition stands in for those.
