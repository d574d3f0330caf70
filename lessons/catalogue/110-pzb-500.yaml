format: 1
title:
  de: 500-Hz-Beeinflussung
  en: The 500 Hz influence
summary:
  de: Langsam genug auf ein Halt zeigendes Signal zufahren.
  en: Approach a signal at stop slowly enough.
chapter: pzb
skill: pzb
revision: 1
covers: [P-500]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4736"
line: heide
light: dusk
start: {km: 46.5, speed: 110}
end: {km: 49.9}
events:
  - {time: 0, signal: Sbk 7, aspect: stop}
  - {when: {while: pzb-500}, delay: 12, signal: Sbk 7, aspect: proceed}

briefing:
  - text:
      de: >-
        Das Blocksignal bei km 49,1 zeigt Halt. Bestätigen Sie sein Vorsignal innerhalb von 4 s ({wachsam}) und
        bremsen Sie binnen 23 s auf 80 km/h. 250 m vor dem Signal liegt ein 500-Hz-Magnet. Die PZB überwacht dort
        65 km/h und 153 m weiter 45; Sie bleiben 5 km/h darunter, also bei höchstens 60 und 40 km/h.
      en: >-
        The block signal at km 49.1 shows stop. Acknowledge its distant signal within 4 s ({wachsam}), and be down to
        80 km/h within 23 s. A 500 Hz magnet lies 250 m before the signal. The PZB supervises 65 km/h there, and
        45 km/h 153 m further on; you stay 5 km/h below, so at no more than 60 and 40 km/h.
  - text:
      de: >-
        Während Sie heranfahren, geht das Signal auf Fahrt. Beschleunigen Sie trotzdem nicht, solange „500 Hz“
        leuchtet. Blinken dabei „70“ und „85“ im Wechsel, fahren Sie höchstens 20 km/h.
      en: >-
        The signal clears as you draw near. Even so, do not speed up while “500 Hz” is lit. If “70” and “85” alternate
        meanwhile, keep to 20 km/h.
  - text:
      de: >-
        Ist „500 Hz“ erloschen, läuft noch die Überwachung vom Vorsignal. Befreien Sie sich dann daraus ({frei}), denn
        Sie haben den Fahrtbegriff gesehen.
      en: >-
        Once “500 Hz” has gone dark, the supervision from the distant signal is still running. Release yourself from
        it then ({frei}), since you have seen the proceed aspect.
  - text:
      de: Nutzen Sie die erlaubte Geschwindigkeit. Wer ohne Grund weniger als halb so schnell fährt, besteht nicht.
      en: Use the speed that is allowed. If you run at less than half of it without cause, you do not pass.

hints:
  - when: {while: pzb-500, unless: [stop-in-sight, standstill]}
    text:
      de: Das Signal zeigt Fahrt, aber „500 Hz“ leuchtet noch. Fahren Sie höchstens 40 km/h, restriktiv höchstens 20.
      en: The signal shows proceed, but “500 Hz” is still lit. Keep to 40 km/h, or to 20 if restrictive.

explanation:
  - text:
      de: >-
        Der 500-Hz-Magnet ist die letzte Prüfung vor dem Hauptsignal. Seine Überwachung endet nach 250 m von selbst
        (Ril 483.0101, 8 (1), (2)); befreien können Sie sich daraus nicht. Auch wenn das Signal inzwischen Fahrt
        zeigt, bleiben Sie bis dahin 5 km/h unter der Überwachungsgeschwindigkeit (13 (4), (5)). Erst danach greift
        die Pflicht, sich aus der 1000-Hz-Überwachung zu befreien (13 (14)).
      en: >-
        The 500 Hz magnet is the last check before the main signal. Its supervision ends by itself after 250 m
        (Ril 483.0101, 8 (1), (2)); you cannot release yourself from it. Even if the signal has cleared meanwhile, you
        stay 5 km/h below the supervised speed until then (13 (4), (5)). Only after that comes the duty to release
        yourself from the 1000 Hz supervision (13 (14)).
