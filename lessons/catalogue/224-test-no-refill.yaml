format: 1
title:
  de: HL füllt sich nach der Prüfung nicht
  en: The pipe does not refill after the test
summary:
  de: Die Prüfung ist erst bei 5 bar zu Ende.
  en: The test is not over until the pipe is back at 5 bar.
chapter: start-faults
skill: preparation
covers: [U-test-no-refill]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4777"
line: erlental
light: dusk
start: {km: 0.3, state: cold}
end: {km: 1.7}
events:
  - {time: 0, fault: test-no-refill}

briefing:
  - text:
      de: >-
        Schalten Sie ein und verfolgen Sie die Funktionsprüfung bis zum Schluss: Der Druck in der Hauptluftleitung
        (HL) muss fallen und wieder auf 5 bar steigen.
      en: >-
        Switch on, and follow the function test to its end: the brake pipe pressure must drop, and then return to
        5 bar.
  - vehicles: [411, 415]
    text:
      de: Eine Prüfung, die nicht in Ordnung war, bestätigen Sie nicht mit dem Softkey.
      en: Do not confirm with the softkey a test that was not in order.
  - text:
      de: >-
        Bleibt die HL leer, schalten Sie die GNT mit dem Störschalter ab ({isolate-gnt}). Melden Sie der
        betriebsleitenden Stelle noch vor der Abfahrt den Prüfungsfehler ({report}) und fahren Sie nach Spalte 2a.
      en: >-
        If the pipe stays empty, isolate the GNT with its Störschalter ({isolate-gnt}). Before you set off, report
        the failed test to operations control ({report}), and then drive by column 2a.
  - editions: [2025]
    text:
      de: >-
        Verständigen Sie vor dem Anfahren auch die auftraggebende Stelle, denn diese Zwangsbremsung lässt sich nicht
        lösen (6 (3) b).
      en: Before you set off, tell your operator too, since this forced braking cannot be released (6 (3) b).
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
      de: Die GNT hat in der Prüfung gebremst und löst nicht mehr. Sie hält den Zug fest, bis Sie sie abschalten.
      en: The GNT has braked in the test, and no longer releases. It holds the train until you isolate it.
  - text:
      de: >-
        Die Ausgabe 2014 lässt Sie in 4 (5) c auf die 5 bar achten, nennt aber keine Maßnahme für ihr Ausbleiben. Das
        Vorgehen hier ist das für eine Zwangsbremsung, die sich nicht lösen lässt (6 (3) b).
      en: >-
        In 4 (5) c the 2014 edition has you watch for the 5 bar, but names no measure for their absence. The procedure
        here is that for a forced braking which cannot be released (6 (3) b).
  - editions: [2025]
    text:
      de: >-
        Die Ausgabe 2025 überlässt den Ablauf der Prüfung Ihrem Unternehmen (4 (4)); hier steht dafür die Ausgabe
        2014. Die Meldung an beide Stellen verlangt 6 (3) b der Ausgabe 2025.
      en: >-
        The 2025 edition leaves the course of the test to your operator (4 (4)); here the 2014 edition stands in for
        that. The report to both recipients comes from 6 (3) b of the 2025 edition.
