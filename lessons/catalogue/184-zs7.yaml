format: 1
title:
  de: Vorsichtsignal Zs 7
  en: Zs 7, the Vorsichtsignal
summary:
  de: Auf Sicht durch den Bahnhof und 400 m weiter.
  en: On sight through the station, and for 400 m more.
chapter: signals
skill: driving
covers: [O-zs1-zs7]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4785"
line: lindach
start: {km: 21.45, speed: 100}
end: {km: 24.45}
events:
  - {time: 0, signal: F, aspect: stop}
  - {when: {while: standstill, km: 22.6}, delay: [6, 12], signal: F, aspect: zs7}

briefing:
  - text:
      de: >-
        Das Einfahrsignal F von Aubrunn bei km 23,0 bleibt auf Halt. Bestätigen Sie das Vorsignal und seinen Wiederholer
        ({wachsam}). Fahren Sie 23 s nach dem Vorsignal höchstens 80 km/h, am 500-Hz-Magneten höchstens 60 und 153 m
        weiter höchstens 40, und halten Sie kurz vor dem Signal.
      en: >-
        Aubrunn's entry signal F at km 23.0 stays at stop. Acknowledge the distant signal and its repeater ({wachsam}).
        Be down to 80 km/h 23 s after the distant signal, to 60 at the 500 Hz magnet and to 40 another 153 m on, and
        stop just short of the signal.
  - text:
      de: >-
        Dann leuchten drei gelbe Lichter in Form eines V: Zs 7. Fahren Sie mit der Befehlstaste ({befehl}) vorbei, mit
        höchstens 20 km/h, solange „500 Hz“ leuchtet.
      en: >-
        Three yellow lights in the shape of a V then come on: Zs 7. Pass the signal with the Befehl key ({befehl}), at
        no more than 20 km/h while “500 Hz” is lit.
  - text:
      de: >-
        Danach fahren Sie auf Sicht, mit höchstens 40 km/h: bis zum Ausfahrsignal P 2 bei km 23,8. Rechnen Sie dort mit
        Halt; zeigt es Fahrt, bleiben Sie noch 400 m auf Sicht. Ü ändert daran nichts.
      en: >-
        After that you drive on sight, at no more than 40 km/h: as far as exit signal P 2 at km 23.8. Expect that at
        stop; if it is clear, stay on sight for another 400 m. Ü makes no difference to that.

hints:
  - when: {while: pzb-restrictive, unless: standstill}
    text:
      de: >-
        Die PZB überwacht noch restriktiv: höchstens 20 km/h, solange „500 Hz“ leuchtet, danach 40.
      en: >-
        The PZB is still supervising restrictively: no more than 20 km/h while “500 Hz” is lit, and 40 after that.

explanation:
  - text:
      de: >-
        Zs 7 erlaubt die Vorbeifahrt ohne schriftlichen Befehl und verlangt die Weiterfahrt auf Sicht bis zum nächsten
        Hauptsignal (Ril 301.0301, 8). Auf Sicht heißt: so vorsichtig, dass Sie vor einem Fahrzeug, Haltsignal oder
        Hindernis sicher anhalten können. 40 km/h sind die Obergrenze; bei schlechter Sicht ist es weniger
        (Ril 408.2561, 1 (1) und (2)).
      en: >-
        Zs 7 lets you pass without a written order, and has you drive on sight to the next main signal (Ril 301.0301,
        8). On sight means so carefully that you are sure of stopping short of a vehicle, a stop signal or an obstacle.
        40 km/h is the most; in poor visibility it is less (Ril 408.2561, 1 (1) and (2)).
  - text:
      de: >-
        Lässt das nächste Hauptsignal die Fahrt zu, bleiben Sie noch 400 m auf Sicht (Ril 408.2561, 1 (3)). Das
        Vorsignal am Mast von F war dunkel, weil F Halt zeigte; die Stellung von P 2 erfuhren Sie erst am Signal selbst
        (Ril 301.0003, 2 (9)).
      en: >-
        If the next main signal lets you proceed, you stay on sight for another 400 m (Ril 408.2561, 1 (3)). The distant
        signal on the mast of F was dark because F was at stop, so only P 2 itself told you its aspect (Ril 301.0003, 2
        (9)).
