format: 1
title:
  de: "Befehl 6: Fahren auf Sicht"
  en: "Befehl 6: driving on sight"
summary:
  de: Bei leuchtendem Ü auf Sicht fahren, bis 400 m hinter das Signal.
  en: Drive on sight with Ü lit, until 400 m beyond the signal.
chapter: signals
skill: order
covers: [O-on-sight]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4791"
line: lindach
visibility_m: 600
start: {km: 25.48, speed: 0}
end: {km: 28.8}
events:
  - {time: 0, order: on-sight, from_km: 27.3, to_km: 28.0}

briefing:
  - text:
      de: >-
        Sie stehen am Haltepunkt Erlbruch und haben einen Befehl 6; er liegt am linken Bildschirm. Von km 27,3 bis zum
        Sbk 11 bei km 28,0 fahren Sie auf Sicht. Bis dahin gilt der Fahrplan, bei leuchtendem Ü also Spalte 2b.
      en: >-
        You are standing at the halt of Erlbruch, with a Befehl 6 on the left screen. From km 27.3 to Sbk 11 at km 28.0
        you are to drive on sight. Until then the timetable applies, and so column 2b while Ü is lit.
  - text:
      de: >-
        Auf Sicht fahren Sie so, dass Sie vor einem Hindernis sicher anhalten können, und höchstens 40 km/h. Die GNT
        kündigt das nicht an und überwacht es nicht: Bremsen Sie selbst rechtzeitig.
      en: >-
        On sight you drive so that you are sure of stopping short of an obstacle, and at no more than 40 km/h. The GNT
        neither announces nor supervises that, so brake in time by yourself.
  - text:
      de: >-
        Der Auftrag endet an einem Hauptsignal. Zeigt es Fahrt, bleiben Sie noch 400 m darüber hinaus auf Sicht.
      en: >-
        The order ends at a main signal. If that is clear, you stay on sight for another 400 m.

explanation:
  - text:
      de: >-
        Wer auf Sicht fährt, passt die Geschwindigkeit den Sichtverhältnissen an und muss vor einem Fahrzeug, Haltsignal
        oder Hindernis sicher anhalten können. 40 km/h sind die Obergrenze und kein Ziel (Ril 408.2561, 1 (1) und (2)).
        Langsamer zu fahren kostet dort keinen Punkt.
      en: >-
        On sight you suit your speed to the visibility, and must be sure of stopping short of a vehicle, a stop signal
        or an obstacle. 40 km/h is the most, and not an aim (Ril 408.2561, 1 (1) and (2)). Going slower there costs no
        point.
  - text:
      de: >-
        Reicht der Auftrag bis zu einem Hauptsignal, das die Fahrt zulässt, gilt er noch 400 m weiter (1 (3)). Ü sagt
        nur, dass die GNT das Bogenschnellfahren überwacht. Ob das Gleis frei ist, weiß sie nicht.
      en: >-
        Where the order reaches to a main signal that lets you proceed, it holds for another 400 m (1 (3)). Ü says only
        that the GNT is supervising the higher speeds in curves. It does not know whether the track is clear.
