format: 1
title:
  de: Funktionsprüfung schlägt fehl
  en: The function test fails
summary:
  de: >-
    Ü blinkt nach der Prüfung weiter: abschalten und melden.
  en: >-
    Ü keeps flashing after the test: isolate and report.
chapter: start-faults
skill: preparation
revision: 1
covers: [A2-I, A3-I.1]
vehicle: 612
vehicles: [611, 612, 411, 415]
editions: [2025, 2014]
train: "4747"
line: erlental
start: {km: 0.3, state: cold}
end: {km: 1.7}
events:
  - {time: 0, fault: test-fails}

briefing:
  - text:
      de: >-
        Schalten Sie ein und prüfen Sie die GNT. Vor der Prüfung ist ein blinkendes Ü nur die Aufforderung dazu.
        Blinkt Ü danach weiter, hat das Gerät einen Fehler gefunden.
      en: >-
        Switch on and test the GNT. Before the test, a flashing Ü is only the request for it. If it keeps flashing
        afterwards, the unit has found a fault.
  - vehicles: [411, 415]
    text:
      de: Eine Prüfung, die nicht in Ordnung war, bestätigen Sie nicht mit dem Softkey.
      en: Do not confirm with the softkey a test that was not in order.
  - vehicles: [611, 612]
    text:
      de: Wiederholen Sie die Prüfung einmal ({test}). Heute hilft das nicht.
      en: Repeat the test once ({test}). Today that does not help.
  - vehicles: [611, 612]
    editions: [2025]
    text:
      de: >-
        Nach 6 (2) c der Ausgabe 2025 schalten Sie gleich ab und melden. Wiederholen Sie nur, wenn Ihr Unternehmen es
        so vorsieht wie Anhang 2 I der Ausgabe 2014; das nimmt diese Übung an.
      en: >-
        Under 6 (2) c of the 2025 edition you isolate and report at once. Repeat the test only if your operator
        provides for it, as annex 2 I of the 2014 edition does; this lesson assumes that it does.
  - text:
      de: >-
        Schalten Sie die GNT mit dem Störschalter ab ({isolate-gnt}), verständigen Sie noch vor der Abfahrt die
        betriebsleitende Stelle ({report}) und fahren Sie nach Spalte 2a.
      en: >-
        Isolate the GNT with its Störschalter ({isolate-gnt}), tell operations control before you set off ({report}),
        and drive by column 2a.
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
        Ohne bestandene Prüfung nimmt das ZUB 262 den Zug nicht auf. Abgeschaltet wird es trotzdem, denn ein Gerät mit
        unbekanntem Fehler kann unterwegs unerwartet reagieren.
      en: >-
        Without a passed test the ZUB 262 does not admit the train. It is isolated all the same, since a unit with an
        unknown fault may react unexpectedly on the way.
  - vehicles: [611, 612]
    editions: [2025]
    text:
      de: >-
        Die Ausgabe 2025 hat keine Störungstabellen mehr; an ihre Stelle treten die Vorgaben Ihres Unternehmens. Für
        diese steht hier der Anhang der Ausgabe 2014.
      en: >-
        The 2025 edition no longer has fault tables; your operator’s instructions take their place. Here the annex of
        the 2014 edition stands in for those.
