format: 1
title:
  de: GNT bleibt nicht bereit
  en: The GNT stays not ready
summary:
  de: Neustart versuchen, dann abschalten und melden.
  en: Try a restart, then isolate and report.
chapter: start-faults
skill: preparation
revision: 1
covers: [A2-II]
vehicle: 612
vehicles: [611, 612]
editions: [2025, 2014]
train: "4749"
line: erlental
light: dusk
start: {km: 0.3, state: cold}
end: {km: 1.7}
events:
  - {time: 0, fault: not-ready}

briefing:
  - text:
      de: >-
        Der Leuchtmelder GNT blinkt nach dem Einschalten, und der Zug lässt sich nicht lösen. Prüfen Sie die Stellung
        des Störschalters und schalten Sie den LSS ZUB aus und wieder ein ({breaker}). Versuchen Sie danach die
        Funktionsprüfung.
      en: >-
        Lamp GNT flashes after switching on, and the train’s brake will not release. Check the position of the
        Störschalter, and switch the ZUB circuit breaker off and on again ({breaker}). Then try the function test.
  - text:
      de: >-
        Bleibt das ohne Erfolg, schalten Sie die GNT mit dem Störschalter ab ({isolate-gnt}), verständigen noch vor
        der Abfahrt die betriebsleitende Stelle ({report}) und fahren nach Spalte 2a.
      en: >-
        If that does not help, isolate the GNT with its Störschalter ({isolate-gnt}), tell operations control before
        you set off ({report}), and drive by column 2a.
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
        Die Reihenfolge zählt: erst die Abhilfe, dann der Störschalter. Wer sofort abschaltet, gibt die GNT vielleicht
        ohne Not auf. Ein ausgeschalteter LSS ersetzt den Störschalter nicht.
      en: >-
        The order matters: first the remedy, then the Störschalter. Whoever isolates at once may give the GNT up for
        nothing. A circuit breaker left off is no substitute for the Störschalter.
  - editions: [2025]
    text:
      de: >-
        Die Ausgabe 2025 hat keine Störungstabellen mehr; an ihre Stelle treten die Vorgaben Ihres Unternehmens. Für
        diese steht hier der Anhang der Ausgabe 2014.
      en: >-
        The 2025 edition no longer has fault tables; your operator’s instructions take their place. Here the annex of
        the 2014 edition stands in for those.
