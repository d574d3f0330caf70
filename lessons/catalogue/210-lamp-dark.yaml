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
light: night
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
        Solange es nicht Ü ist, bleibt die GNT eingeschaltet. Verständigen Sie vor der Abfahrt die betriebsleitende
        Stelle ({report}) und fahren Sie weiter; eine Beschränkung ordnet sie in dieser Übung nicht an.
      en: >-
        As long as it is not Ü, the GNT stays on. Tell operations control before you set off ({report}), and drive on;
        in this lesson it imposes no restriction.
  - vehicles: [411, 415]
    text:
      de: >-
        Eine Prüfung, die nicht in Ordnung war, bestätigen Sie nicht mit dem Softkey. Die GNT nimmt Sie dann nicht
        auf, und es gilt Spalte 2a.
      en: >-
        Do not confirm with the softkey a test that was not in order. The GNT then does not admit you, and column 2a
        applies.
  - text:
      de: >-
        Nach der Abfahrt überwacht die PZB 550 m weit ihr Startprogramm: Fahren Sie dort höchstens 40 km/h.
      en: >-
        For 550 m after you set off, the PZB supervises its start programme: keep to 40 km/h there.

hints:
  - when: {while: [fault, standstill], unless: [testing, tested, gnt-isolated], until: reported}
    vehicles: [411, 415]
    urgent: true
    text:
      de: >-
        Die Prüfung war nicht in Ordnung: Bestätigen Sie sie nicht. Verständigen Sie die betriebsleitende Stelle
        ({report}).
      en: >-
        The test was not in order: do not confirm it. Tell operations control ({report}).
  - when: {after: reported, unless: [testing, tested, gnt-isolated]}
    vehicles: [411, 415]
    urgent: true
    text:
      de: Ohne Bestätigung gilt Spalte 2a. Fahren Sie ab ({power-up}), im Startprogramm der PZB mit höchstens 40 km/h.
      en: >-
        Without the confirmation column 2a applies. Drive on ({power-up}), at no more than 40 km/h in the PZB’s start
        programme.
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
  - vehicles: [411, 415]
    text:
      de: >-
        Bestätigt wird nur eine ordnungsgemäße Prüfung (Ausgabe 2014, 4 (5)). Weil 6 (2) die Weiterfahrt ohne
        Einschränkung zulässt, kostet die Bestätigung in diesem Fall aber keine Punkte.
      en: >-
        Only a test that was in order is confirmed (2014 edition, 4 (5)). But since 6 (2) lets the trip go on without
        restriction, confirming costs no points in this case.
