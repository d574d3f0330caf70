format: 1
title:
  de: Das Startprogramm
  en: The start programme
summary:
  de: Die ersten 550 m nach dem Einschalten.
  en: The first 550 m after switching on.
chapter: pzb
skill: pzb
covers: [P-start]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4739"
line: heide
start: {km: 40.3, state: cold}
end: {km: 42.2}

briefing:
  - text:
      de: >-
        Schalten Sie das Fahrzeug ein und prüfen Sie die GNT wie gewohnt. Mit dem Richtungsschalter in V beginnt das
        Startprogramm der PZB: „70“ und „85“ blinken im Wechsel.
      en: >-
        Switch the vehicle on, and test the GNT as usual. With the direction switch in V the PZB’s start programme
        begins: “70” and “85” alternate.
  - text:
      de: >-
        Der Fahrplan erlaubt 60 km/h, die PZB aber 550 m weit nur 45. Bleiben Sie bei 40 km/h, bis „85“ dauernd
        leuchtet. Befreien dürften Sie sich nur, wenn Sie einen Fahrtbegriff für mehr als 30 km/h sehen und keine
        500-Hz-Beeinflussung zu erwarten ist; nötig ist es nicht.
      en: >-
        The timetable allows 60 km/h, but for 550 m the PZB allows only 45. Stay at 40 km/h until “85” is lit
        steadily. You could release only with a proceed aspect for more than 30 km/h in sight and no 500 Hz influence
        to be expected; there is no need to.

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
        Nach dem Einschalten weiß die PZB nicht, ob der Zug hinter einem warnenden Vorsignal steht. Sie nimmt den
        ungünstigen Fall an und überwacht restriktiv, als wären von 1250 m noch 550 übrig.
      en: >-
        After switching on, the PZB does not know whether the train stands beyond a distant signal at caution. It
        assumes the worse case and supervises restrictively, as if 550 of the 1250 m were left.
  - text:
      de: Die Werte der PZB stammen hier aus Sekundärquellen; verbindlich ist die Richtlinie Ihres PZB-Geräts.
      en: The PZB’s figures here come from secondary sources; the rulebook for your PZB unit is what binds.
