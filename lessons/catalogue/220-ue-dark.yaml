format: 1
title:
  de: Ü bleibt in der Prüfung dunkel
  en: Ü stays dark in the test
summary:
  de: >-
    Ohne Ü kein bogenschnelles Fahren: abschalten und melden.
  en: >-
    No tilting speed without Ü: isolate and report.
chapter: start-faults
skill: preparation
revision: 1
covers: [U-ue-dark]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4745"
line: erlental
start: {km: 0.3, state: cold}
end: {km: 1.7}
events:
  - {time: 0, fault: lamp-dark, lamp: ue}

briefing:
  - text:
      de: >-
        Schalten Sie ein und führen Sie die Funktionsprüfung durch, auch wenn kein blinkendes Ü Sie dazu auffordert. G
        und S blinken, Ü bleibt dunkel.
      en: >-
        Switch on and carry out the function test, even though no flashing Ü asks you to. G and S flash, but Ü stays
        dark.
  - vehicles: [411, 415]
    text:
      de: >-
        Diese Prüfung war nicht in Ordnung: Bestätigen Sie sie nicht mit dem Softkey.
      en: >-
        This test was not in order: do not confirm it with the softkey.
  - text:
      de: >-
        Schalten Sie die GNT mit dem Störschalter ab ({isolate-gnt}), melden Sie den dunklen Leuchtmelder noch vor der
        Abfahrt der betriebsleitenden Stelle ({report}) und fahren Sie nach Spalte 2a.
      en: >-
        Isolate the GNT with its Störschalter ({isolate-gnt}), report the dark lamp to operations control before you
        set off ({report}), and drive by column 2a.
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
        Nur Ü zeigt, welche Spalte gilt und ob die Magnete der Lf-Signale unterdrückt werden. Mit eingeschalteter GNT
        und ausgefallenem Ü würde der PZB-Schutz dort fehlen, ohne dass Sie es sehen. Darum wiegt dieser Leuchtmelder
        schwerer als die anderen.
      en: >-
        Only Ü shows which column applies, and whether the magnets of the Lf boards are suppressed. With the GNT on
        and Ü dead, the PZB’s protection there would be missing without your seeing it. That is why this lamp counts
        for more than the others.
