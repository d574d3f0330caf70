format: 1
title:
  de: "Befehl 5: eine Geschwindigkeit, die die GNT nicht kennt"
  en: "Befehl 5: a speed that the GNT does not know"
summary:
  de: Trotz Ü und Spalte 2b rechtzeitig auf die befohlene Geschwindigkeit bremsen.
  en: Brake in time for an ordered speed, in spite of Ü and column 2b.
chapter: signals
skill: order
covers: [O-order-5]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4789"
line: lindach
start: {km: 23.68, speed: 0}
end: {km: 27.6}
events:
  - {time: 0, signal: P 2, aspect: stop}
  - {time: 2, order: speed, speed: 60, from_km: 26.2, to_km: 26.7}
  - {when: {after: order}, delay: 10, signal: P 2, aspect: proceed}

briefing:
  - text:
      de: >-
        In Aubrunn erhalten Sie vor der Abfahrt einen Befehl 5. Er liegt am linken Bildschirm. Lesen Sie die
        Geschwindigkeit, den Anfang und das Ende, und fahren Sie ab, wenn das Ausfahrsignal es erlaubt.
      en: >-
        Before you leave Aubrunn you are given a Befehl 5, which lies on the left screen. Read its speed, its start and
        its end, and depart once the exit signal lets you.
  - text:
      de: >-
        Hinter dem Bahnhof leuchtet Ü, und es gilt Spalte 2b. Den Befehl kennt die GNT nicht: Kein G kündigt ihn an, und
        an der Strecke steht kein Signal dafür. Achten Sie auf die Kilometer, und beginnen Sie etwa 1000 m vorher zu
        bremsen.
      en: >-
        Beyond the station Ü lights, and column 2b applies. The GNT knows nothing of the order: no G announces it, and
        no board stands beside the track. Watch the kilometres, and begin to brake some 1000 m ahead.
  - text:
      de: >-
        Beschleunigen Sie erst wieder, wenn der ganze Zug das Ende passiert hat.
      en: >-
        Do not speed up again until the whole train has passed the end.

explanation:
  - text:
      de: >-
        Von mehreren Einschränkungen gilt die niedrigste Geschwindigkeit, ob sie aus dem Fahrplan, von einem Signal oder
        aus einem Befehl stammt (Ril 408.2341, 2 (4) und (5); Ril 408.2411, 2.1). Die GNT überwacht nur, was ihre
        Datenpunkte beschreiben. Sie hätte hier Spalte 2b zugelassen, ohne zu warnen.
      en: >-
        Of several restrictions the lowest speed applies, whether it comes from the timetable, a signal or an order
        (Ril 408.2341, 2 (4) and (5); Ril 408.2411, 2.1). The GNT supervises only what its data points describe. Here it
        would have allowed column 2b without a warning.
  - text:
      de: >-
        Ein Befehl bleibt sichtbar im Führerraum liegen, bis er erledigt ist (Ril 408.2411, 2.5).
      en: >-
        An order stays in view in the cab until it has been carried out (Ril 408.2411, 2.5).
