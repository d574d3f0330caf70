format: 1
title:
  de: Prüfung ohne Druckabsenkung
  en: No pipe drop in the test
summary:
  de: Auch das Manometer gehört zur Prüfung.
  en: The pressure gauge is part of the test too.
chapter: start-faults
skill: preparation
covers: [U-test-no-venting]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4776"
line: moorbach
start: {km: 100.3, state: cold}
end: {km: 101.8}
events:
  - {time: 0, fault: test-no-venting}

briefing:
  - text:
      de: >-
        Schalten Sie ein und führen Sie die Funktionsprüfung durch. Sehen Sie dabei nicht nur auf die Leuchtmelder,
        sondern auch auf das Manometer: Der Druck in der Hauptluftleitung (HL) muss fallen. Das Gerät selbst prüft das
        nicht.
      en: >-
        Switch on and carry out the function test. Watch the pressure gauge as well as the lamps: the brake pipe
        pressure must drop. The unit does not check that itself.
  - vehicles: [411, 415]
    text:
      de: Eine Prüfung, die nicht in Ordnung war, bestätigen Sie nicht mit dem Softkey.
      en: Do not confirm with the softkey a test that was not in order.
  - text:
      de: >-
        Fällt der Druck nicht, schalten Sie die GNT mit dem Störschalter ab ({isolate-gnt}). Melden Sie der
        betriebsleitenden Stelle noch vor der Abfahrt den Prüfungsfehler ({report}) und fahren Sie nach Spalte 2a.
      en: >-
        If the pressure does not drop, isolate the GNT with its Störschalter ({isolate-gnt}). Before you set off,
        report the failed test to operations control ({report}), and then drive by column 2a.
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
  - when: {while: gnt-isolated, unless: standstill}
    text:
      de: Ohne GNT gelten Spalte 2a und alle Lf-Signale. G kündigt keine Geschwindigkeitswechsel mehr an.
      en: Without the GNT, column 2a and all Lf boards apply. G no longer announces a lower speed.

explanation:
  - text:
      de: >-
        Die Druckabsenkung ist der einzige Nachweis, dass die GNT den Zug bremsen kann. Ohne sie würde Ü leuchten und
        Spalte 2b freigeben, obwohl keine Zwangsbremsung käme.
      en: >-
        The drop in pressure is the only proof that the GNT can brake the train. Without it, Ü would light and allow
        column 2b although no forced braking would come.
  - text:
      de: >-
        Die Ausgabe 2014 lässt Sie in 4 (5) b auf die Druckabsenkung achten, nennt aber keine Maßnahme für ihr
        Ausbleiben. Das Vorgehen hier ist aus den allgemeinen Regeln abgeleitet: Ein gestörtes Gerät wird abgeschaltet
        (5 (6)), eine Unregelmäßigkeit gemeldet (6 (1)).
      en: >-
        In 4 (5) b the 2014 edition has you watch for the drop, but names no measure for its absence. The procedure
        here is derived from the general rules: a faulty unit is isolated (5 (6)), and an irregularity is reported
        (6 (1)).
  - editions: [2025]
    text:
      de: >-
        Die Ausgabe 2025 überlässt den Ablauf der Prüfung Ihrem Unternehmen (4 (4)); hier steht dafür die Ausgabe
        2014. Abschalten und Melden stehen 2025 in 5 (7) und 6 (1).
      en: >-
        The 2025 edition leaves the course of the test to your operator (4 (4)); here the 2014 edition stands in for
        that. In 2025, isolating and reporting are in 5 (7) and 6 (1).
