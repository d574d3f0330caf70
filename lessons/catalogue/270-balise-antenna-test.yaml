format: 1
title:
  de: Balisenantenne fällt in der Prüfung aus
  en: The test finds the balise antenna failed
summary:
  de: Die GNT verhindert die Abfahrt.
  en: The GNT keeps the train from leaving.
chapter: start-faults
skill: preparation
revision: 1
covers: [A2-III, A3-I.2]
vehicle: 612
vehicles: [611, 612, 411, 415]
editions: [2025, 2014]
train: "4750"
line: rabenwald
start: {km: 83.85, state: cold}
end: {km: 82.2}
events:
  - {time: 0, fault: balise-antenna}

briefing:
  - text:
      de: >-
        Schalten Sie ein und prüfen Sie die GNT. Am Ende der Prüfung leuchtet S, und die Hauptluftleitung bleibt leer:
        Das Fahrzeug kann keine Balisen lesen.
      en: >-
        Switch on and test the GNT. At the end of the test S is lit, and the brake pipe stays empty: the vehicle
        cannot read balises.
  - vehicles: [411, 415]
    text:
      de: Eine Prüfung, die nicht in Ordnung war, bestätigen Sie nicht mit dem Softkey.
      en: Do not confirm with the softkey a test that was not in order.
  - vehicles: [611, 612]
    text:
      de: >-
        Schalten Sie den LSS ZUB aus und wieder ein ({breaker}) und wiederholen Sie die Prüfung. Heute bleibt der
        Fehler.
      en: Switch the ZUB circuit breaker off and on again ({breaker}), and repeat the test. Today the fault stays.
  - text:
      de: >-
        Schalten Sie die GNT mit dem Störschalter ab ({isolate-gnt}), verständigen Sie noch vor der Abfahrt die
        betriebsleitende Stelle ({report}) und fahren Sie nach Spalte 2a.
      en: >-
        Isolate the GNT with its Störschalter ({isolate-gnt}), tell operations control before you set off ({report}),
        and drive by column 2a.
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
      de: >-
        Ohne Balisenantenne kann die GNT keine Balisen lesen. Sie lässt den Zug deshalb erst fahren, wenn Sie sie
        bewusst abgeschaltet haben.
      en: >-
        Without its balise antenna the GNT cannot read balises. So it lets the train move only once you have isolated
        it on purpose.
  - editions: [2025]
    text:
      de: >-
        Die Ausgabe 2025 hat keine Störungstabellen mehr; an ihre Stelle treten die Vorgaben Ihres Unternehmens. Für
        diese steht hier der Anhang der Ausgabe 2014.
      en: >-
        The 2025 edition no longer has fault tables; your operator’s instructions take their place. Here the annex of
        the 2014 edition stands in for those.
