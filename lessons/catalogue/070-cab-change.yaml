format: 1
title:
  de: Führerraumwechsel
  en: Changing cabs
summary:
  de: Nach dem Wenden die Funktionsprüfung wiederholen.
  en: Repeat the function test after turning round.
chapter: running
skill: preparation
covers: [R-cab-change]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4734"
line: moorbach
start: {km: 100.35}
end: {km: 101.9}
desk: {cab: rear}

briefing:
  - text:
      de: >-
        Sie sind in Torfhagen angekommen und fahren gleich zurück. Legen Sie den Richtungsschalter nach 0 ({backward})
        und gehen Sie in den anderen Führerraum ({change_cab}).
      en: >-
        You have arrived at Torfhagen, and go straight back. Turn the direction switch to 0 ({backward}) and walk to
        the other cab ({change_cab}).
  - text:
      de: >-
        Legen Sie dort den Richtungsschalter nach V ({forward}) und führen Sie die Funktionsprüfung erneut durch
        ({test}), obwohl die GNT eben noch gearbeitet hat. Fahren Sie dann aus, im Startprogramm der PZB 550 m weit
        mit höchstens 40 km/h.
      en: >-
        There, turn the direction switch to V ({forward}) and carry out the function test again ({test}), although the
        GNT was working a moment ago. Then leave, at no more than 40 km/h for the 550 m of the PZB’s start programme.
  - vehicles: [610]
    text:
      de: Das ZUB 122 erinnert Sie nicht daran.
      en: The ZUB 122 will not remind you.
  - vehicles: [411, 415]
    text:
      de: War die Prüfung in Ordnung, bestätigen Sie sie vor der Abfahrt am Display ({confirm}).
      en: If the test was in order, confirm it on the display before you set off ({confirm}).

goals:
  - when: {while: tested, unless: rear-cab}
    rule: {2014: 4 (6), 2025: 4 (5)}
    text:
      de: Im anderen Führerraum die Funktionsprüfung durchführen
      en: Carry out the function test in the other cab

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
        Jeder Führerraum hat eigene Leuchtmelder und einen eigenen Signalgeber. Die Prüfung am anderen Zugende sagt
        darüber nichts, deshalb ist sie nach jedem Wechsel fällig.
      en: >-
        Each cab has lamps and a sounder of its own. The test at the other end of the train says nothing about them,
        so it is due after every change.
  - editions: [2025]
    text:
      de: >-
        Das verlangt die Ausgabe 2014 in 4 (6). Nach der Ausgabe 2025 prüfen Sie, wenn Ü blinkt, und im Übrigen nach
        den Vorgaben Ihres Unternehmens.
      en: >-
        The 2014 edition asks for this in 4 (6). Under the 2025 edition you test when Ü flashes, and otherwise as your
        operator lays down.
