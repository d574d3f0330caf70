format: 1
title:
  de: GNT nicht bereit, Neustart hilft
  en: GNT not ready, and a restart helps
summary:
  de: Den LSS aus- und wieder einschalten.
  en: Switch the circuit breaker off and on again.
chapter: start-faults
skill: preparation
covers: [A2-II]
vehicle: 612
vehicles: [611, 612]
editions: [2025, 2014]
train: "4748"
line: moorbach
start: {km: 100.3, state: cold}
end: {km: 101.8}
events:
  - {time: 0, fault: not-ready, curable: true}

briefing:
  - text:
      de: >-
        Nach dem Einschalten blinkt der Leuchtmelder GNT, und die GNT hält den Zug fest. Sie ist nicht betriebsbereit.
      en: After switching on, lamp GNT flashes, and the GNT holds the train. It is not ready.
  - text:
      de: >-
        Prüfen Sie, ob der Störschalter auf „Betrieb“ steht. Schalten Sie dann den LSS ZUB aus und wieder ein
        ({breaker}). Leuchtet GNT danach dauernd, folgt die Funktionsprüfung, und Sie fahren wie gewohnt.
      en: >-
        Check that the Störschalter is at “normal”. Then switch the ZUB circuit breaker off and on again ({breaker}).
        If GNT is then lit steadily, the function test follows, and you drive as usual.
  - text:
      de: >-
        Nach der Abfahrt überwacht die PZB 550 m weit ihr Startprogramm: Fahren Sie dort höchstens 40 km/h.
      en: >-
        For 550 m after you set off, the PZB supervises its start programme: keep to 40 km/h there.

hints:
  - when: {while: pzb-restrictive, unless: standstill}
    text:
      de: >-
        Das Startprogramm der PZB läuft: höchstens 40 km/h, solange 70 und 85 im Wechsel blinken.
      en: >-
        The PZB start programme is running: no more than 40 km/h while 70 and 85 alternate.

explanation:
  - text:
      de: >-
        Der LSS startet das Gerät neu und baut seine Verbindungen neu auf. Wirkt das, sind weder Störschalter noch
        Meldung vorgesehen.
      en: >-
        The circuit breaker restarts the unit, which sets its connections up anew. If that works, neither the
        Störschalter nor a report is called for.
  - editions: [2025]
    text:
      de: >-
        Die Ausgabe 2025 hat keine Störungstabellen mehr; an ihre Stelle treten die Vorgaben Ihres Unternehmens. Für
        diese steht hier der Anhang der Ausgabe 2014.
      en: >-
        The 2025 edition no longer has fault tables; your operator’s instructions take their place. Here the annex of
        the 2014 edition stands in for those.
