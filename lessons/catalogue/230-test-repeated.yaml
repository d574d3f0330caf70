format: 1
title:
  de: Funktionsprüfung gelingt im zweiten Anlauf
  en: The function test passes the second time
summary:
  de: >-
    Ü blinkt weiter: die Prüfung wiederholen.
  en: >-
    Ü keeps flashing: repeat the test.
chapter: start-faults
skill: preparation
covers: [A2-I]
vehicle: 612
vehicles: [611, 612]
editions: [2025, 2014]
train: "4746"
line: rabenwald
start: {km: 83.85, state: cold}
end: {km: 82.2}
events:
  - {time: 0, fault: test-fails, curable: true}

briefing:
  - text:
      de: >-
        Schalten Sie ein und prüfen Sie die GNT. Blinkt Ü nach dem Ende der Prüfung weiter, ist sie nicht bestanden.
        Eine Displaymeldung gibt es dazu nicht.
      en: >-
        Switch on and test the GNT. If Ü keeps flashing after the test has ended, it has failed. There is no display
        message for that.
  - text:
      de: Wiederholen Sie die Prüfung ({test}). Erlischt Ü dann, ist die GNT in Ordnung und bleibt eingeschaltet.
      en: Repeat the test ({test}). If Ü then goes dark, the GNT is healthy and stays on.
  - editions: [2025]
    text:
      de: >-
        Nach 6 (2) c der Ausgabe 2025 schalten Sie gleich ab und melden. Wiederholen Sie nur, wenn Ihr Unternehmen es
        so vorsieht wie Anhang 2 I der Ausgabe 2014; das nimmt diese Übung an.
      en: >-
        Under 6 (2) c of the 2025 edition you isolate and report at once. Repeat the test only if your operator
        provides for it, as annex 2 I of the 2014 edition does; this lesson assumes that it does.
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

explanation:
  - text:
      de: >-
        Anhang 2 der Ausgabe 2014 lässt die Prüfung wiederholen, bevor Störschalter und Meldung folgen. Ein einzelner
        Fehlschlag kostet so nicht das bogenschnelle Fahren.
      en: >-
        Annex 2 of the 2014 edition has the test repeated before the Störschalter and the report follow. That way a
        single failure does not cost you the tilting speed.
  - editions: [2025]
    text:
      de: >-
        Nach der Ausgabe 2025 bringt beides die volle Punktzahl: gleich abschalten und melden oder erst wiederholen.
      en: >-
        Under the 2025 edition both get full marks: isolating and reporting at once, or repeating first.
  - editions: [2025]
    text:
      de: >-
        Die Ausgabe 2025 hat keine Störungstabellen mehr; an ihre Stelle treten die Vorgaben Ihres Unternehmens. Für
        diese steht hier der Anhang der Ausgabe 2014.
      en: >-
        The 2025 edition no longer has fault tables; your operator’s instructions take their place. Here the annex of
        the 2014 edition stands in for those.
