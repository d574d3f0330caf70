format: 1
title:
  de: 500-Hz-Beeinflussung
  en: The 500 Hz influence
summary:
  de: Langsam genug auf ein Halt zeigendes Signal zufahren.
  en: Approach a signal at stop slowly enough.
chapter: pzb
skill: pzb
covers: [P-500]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4736"
line: heide
start: {km: 46.5, speed: 110}
end: {km: 49.9}
events:
  - {time: 0, signal: Sbk 7, aspect: stop}
  - {when: {while: pzb-500}, delay: 12, signal: Sbk 7, aspect: proceed}

briefing:
  - text:
      de: >-
        Das Blocksignal bei km 49,1 zeigt Halt. Bestätigen Sie sein Vorsignal ({wachsam}) und bremsen Sie. 250 m vor
        dem Signal liegt ein 500-Hz-Magnet: Dort müssen Sie unter 65 km/h sein, 153 m weiter unter 45.
      en: >-
        The block signal at km 49.1 shows stop. Acknowledge its distant signal ({wachsam}) and brake. A 500 Hz magnet
        lies 250 m before the signal: you must be below 65 km/h there, and below 45 km/h 153 m further on.
  - text:
      de: >-
        Während Sie heranfahren, geht das Signal auf Fahrt. Beschleunigen Sie trotzdem nicht, solange „500 Hz“
        leuchtet.
      en: The signal clears as you draw near. Even so, do not speed up while “500 Hz” is lit.

hints:
  - when: {while: pzb-500, unless: [stop-in-sight, standstill]}
    text:
      de: Das Signal zeigt Fahrt, aber „500 Hz“ leuchtet noch. Bleiben Sie unter 40 km/h, restriktiv unter 25.
      en: The signal shows proceed, but “500 Hz” is still lit. Stay below 40 km/h, or below 25 if restrictive.

explanation:
  - text:
      de: >-
        Der 500-Hz-Magnet ist die letzte Prüfung vor dem Hauptsignal. Aus seiner Überwachung können Sie sich nicht
        befreien, auch wenn das Signal inzwischen Fahrt zeigt. Sie endet nach 250 m von selbst.
      en: >-
        The 500 Hz magnet is the last check before the main signal. You cannot release yourself from its supervision,
        even if the signal has cleared meanwhile. It ends by itself after 250 m.
  - text:
      de: Die Werte der PZB stammen hier aus Sekundärquellen; verbindlich ist die Richtlinie Ihres PZB-Geräts.
      en: The PZB’s figures here come from secondary sources; the rulebook for your PZB unit is what binds.
