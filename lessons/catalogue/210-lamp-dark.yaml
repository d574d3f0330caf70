format: 1
title:
  de: GNT, G oder S bleibt in der Prüfung dunkel
  en: GNT, G or S stays dark in the test
summary:
  de: Den ausgefallenen Leuchtmelder bemerken, melden und weiterfahren.
  en: Notice the failed lamp, report it, and drive on.
chapter: start-faults
skill: preparation
covers: [U-lamp-dark]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4744"
line: moorbach
start: {km: 100.3, state: cold}
end: {km: 101.8}
events:
  - {time: 0, fault: lamp-dark, lamp: [gnt, g, s], vehicles: [610, 611, 612]}
  - {time: 0, fault: lamp-dark, lamp: [g, s], vehicles: [411, 415]}

briefing:
  - text:
      de: >-
        Schalten Sie ein und sehen Sie bei der Funktionsprüfung genau hin: Einer der Leuchtmelder blinkt nicht mit.
        Das Gerät bemerkt das nicht.
      en: >-
        Switch on, and watch the function test closely: one of the lamps does not flash with the others. The unit does
        not notice that.
  - text:
      de: >-
        Solange es nicht Ü ist, bleibt die GNT eingeschaltet. Verständigen Sie die betriebsleitende Stelle ({report})
        und fahren Sie weiter, in dieser Übung ohne Einschränkung.
      en: >-
        As long as it is not Ü, the GNT stays on. Tell operations control ({report}), and drive on, in this lesson
        without restriction.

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
        Fällt der Leuchtmelder GNT, G oder S aus, fehlt Ihnen eine Anzeige, aber Überwachung und Ton arbeiten weiter,
        und Ü sagt Ihnen nach wie vor, welche Spalte gilt. Deshalb dürfen Sie den Zug unter Umständen mit voller
        Geschwindigkeit ans Ziel bringen.
      en: >-
        If lamp GNT, G or S fails, you lack one indication, but supervision and sound go on working, and Ü still tells
        you which column applies. So you may be allowed to finish the trip at full speed.
