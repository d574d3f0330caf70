format: 1
title: {de: Warnung und Zwangsbremsungen, en: Warning and forced brakings}
summary:
  de: Absichtlich zu schnell fahren und die drei Stufen der GNT kennenlernen.
  en: Speed on purpose, and meet the three stages of the GNT.
chapter: running
skill: speed
covers: [R-overspeed]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4715"
line: erlental
start: {km: 8.75, speed: 105}
end: {km: 14.0}
events:
  - fault: service-brake-ineffective
    when: {after: service-brake, unless: forced-braking}

briefing:
  - text:
      de: >-
        In dieser Übung fahren Sie absichtlich zu schnell, was Sie auf der Strecke nie tun. Warten Sie damit, bis Ü
        leuchtet. Dann überwacht die GNT 130 km/h.
      en: >-
        In this lesson you speed on purpose, which you never do on the line. Wait until Ü is lit. The GNT then
        supervises 130 km/h.
  - text:
      de: >-
        Lassen Sie den Fahrhebel oben ({power-up}). Bei 133 km/h warnt die GNT. Bei 136 km/h leitet sie eine
        Zwangsbetriebsbremsung ein, und S blinkt. Unter 130 km/h löst die Bremse von selbst. Leistung bekommen Sie erst
        wieder, wenn der Fahrhebel auf null war ({power-down}).
      en: >-
        Keep the power lever up ({power-up}). At 133 km/h the GNT warns. At 136 km/h it applies a forced service
        braking, and S flashes. Below 130 km/h the brake releases by itself. Traction returns only once the power
        lever has been at zero ({power-down}).
  - text:
      de: >-
        Für den zweiten Anlauf macht die Übung die Zwangsbetriebsbremsung wirkungslos; melden müssen Sie das hier
        nicht. So erreichen Sie 140 km/h und erleben die Zwangsbremsung. Fahren Sie danach vorschriftsmäßig bis zum Ende.
      en: >-
        For the second attempt the lesson makes the forced service braking ineffective; you need not report that here.
        That lets you reach 140 km/h and meet the forced emergency braking. Then drive to the end by the rules.

goals:
  - when: {while: warning}
    rule: {2014: 5 (3), 2025: 5 (4)}
    text: {de: Die Warnung auslösen (+3 km/h), en: Set off the warning (+3 km/h)}
  - when: {while: service-brake}
    rule: {2014: 5 (4), 2025: 5 (5)}
    text: {de: Die Zwangsbetriebsbremsung auslösen (+6 km/h), en: Set off the forced service braking (+6 km/h)}
  - when: {while: emergency-brake}
    rule: {2014: 5 (5), 2025: 5 (6)}
    text: {de: Die Zwangsbremsung auslösen (+10 km/h), en: Set off the forced emergency braking (+10 km/h)}

hints:
  - when: {while: [ue-lit, warning], until: service-brake}
    urgent: true
    text:
      de: Das ist die Warnung, 3 km/h zu schnell. Noch könnten Sie selbst bremsen. Beschleunigen Sie diesmal weiter.
      en: That is the warning, 3 km/h too fast. You could still brake yourself. This time, keep speeding up.
  - when: {while: [ue-lit, view-2b], until: service-brake}
    urgent: true
    text:
      de: Erlaubt sind 130 km/h. Beschleunigen Sie absichtlich darüber hinaus ({power-up}).
      en: The limit is 130 km/h. Speed up beyond it on purpose ({power-up}).
  - when: {while: [ue-lit, service-brake], unless: traction-locked, until: emergency-brake}
    urgent: true
    text:
      de: S blinkt. Wirkt die Zwangsbetriebsbremsung nicht, folgt bei 140 km/h die Zwangsbremsung.
      en: S flashes. If the forced service braking has no effect, the emergency braking follows at 140 km/h.
  - when: {while: [ue-lit, view-2b], after: service-brake, unless: traction-locked, until: emergency-brake}
    urgent: true
    text:
      de: Zweiter Anlauf, jetzt ohne wirksame Zwangsbetriebsbremsung. Beschleunigen Sie bis 140 km/h ({power-up}).
      en: Second attempt, now without an effective forced service braking. Speed up to 140 km/h ({power-up}).
  - when: {until: ue-lit}
    text:
      de: Noch gilt Spalte 2a mit 110 km/h. Warten Sie auf Ü.
      en: Column 2a still applies, with 110 km/h. Wait for Ü.
  - when: {after: emergency-brake, unless: [forced-braking, standstill]}
    text:
      de: Sie kennen jetzt alle drei Stufen. Fahren Sie mit höchstens 130 km/h bis km 14,0; ab jetzt zählt jede Überschreitung.
      en: You have now met all three stages. Drive on to km 14.0 at no more than 130 km/h; from now on, any speeding counts.

explanation:
  - text:
      de: >-
        Die GNT warnt bei 3 km/h zu viel, bremst bei 6 km/h mit der Betriebsbremse (S blinkt) und bei 10 km/h mit voller
        Kraft (S leuchtet). Beide Bremsungen lösen von selbst, sobald Sie unter der überwachten Geschwindigkeit sind.
        Anders als bei der PZB müssen Sie dafür weder anhalten noch die Freitaste drücken.
      en: >-
        The GNT warns at 3 km/h too fast, applies the service brake at 6 km/h (S flashes) and the full brake at
        10 km/h (S is lit). Both release by themselves once you are below the supervised speed. Unlike with the PZB,
        you need neither stop nor press the Freitaste.
