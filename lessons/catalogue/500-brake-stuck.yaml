format: 1
title:
  de: Zwangsbremsung löst nicht
  en: A forced braking does not release
summary:
  de: Eine Bremse, die von selbst lösen müsste, bleibt angelegt.
  en: A brake that should release by itself stays on.
chapter: vehicle-faults
skill: fault
revision: 1
covers: [U-brake-stuck]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4767"
line: erlental
start: {km: 8.75, speed: 105}
end: {km: 12.8}
events:
  - {time: 0, fault: service-brake-ineffective}
  - {time: 0, fault: brake-stuck}

briefing:
  - text:
      de: >-
        Lösen Sie absichtlich eine GNT-Zwangsbremsung aus: Beschleunigen Sie bei leuchtendem Ü auf 140 km/h. Die Übung
        macht dafür die Zwangsbetriebsbremsung wirkungslos.
      en: >-
        Set off a GNT forced emergency braking on purpose: with Ü lit, speed up to 140 km/h. For that, the lesson
        makes the forced service braking ineffective.
  - text:
      de: >-
        Unter 130 km/h müsste die Bremse lösen. Bleibt S an, ist die GNT gestört: Schalten Sie sie ab ({isolate-gnt})
        und fahren Sie nach Spalte 2a weiter.
      en: >-
        Below 130 km/h the brake should release. If S stays lit, the GNT is faulty: isolate it ({isolate-gnt}), and
        drive on by column 2a.
  - editions: [2025]
    text:
      de: Verständigen Sie vor der Weiterfahrt die betriebsleitende und die auftraggebende Stelle ({report}).
      en: Tell both operations control and your operator before you go on ({report}).
  - editions: [2014]
    text:
      de: Verständigen Sie vor der Weiterfahrt die betriebsleitende Stelle ({report}).
      en: Tell operations control before you go on ({report}).

goals:
  - when: {while: emergency-brake}
    rule: {2014: 5 (5), 2025: 5 (6)}
    text:
      de: Die Zwangsbremsung auslösen (+10 km/h)
      en: Set off the forced emergency braking (+10 km/h)

hints:
  - when: {while: [ue-lit, view-2b], until: emergency-brake}
    urgent: true
    text:
      de: Beschleunigen Sie absichtlich bis 140 km/h ({power-up}).
      en: Speed up to 140 km/h on purpose ({power-up}).
  - when: {until: ue-lit}
    text:
      de: Noch gilt Spalte 2a mit 110 km/h. Warten Sie auf Ü.
      en: Column 2a still applies, with 110 km/h. Wait for Ü.
  - when: {while: gnt-isolated, unless: standstill}
    text:
      de: Ohne GNT gelten Spalte 2a und alle Lf-Signale. G kündigt keine Geschwindigkeitswechsel mehr an.
      en: Without the GNT, column 2a and all Lf boards apply. G no longer announces a lower speed.

explanation:
  - text:
      de: >-
        Eine störungsfreie GNT löst jede Bremsung wegen zu hoher Geschwindigkeit von selbst. Tut sie das nicht, hilft
        keine Freitaste; das Gerät ist gestört.
      en: >-
        A healthy GNT releases every braking for too high a speed by itself. If it does not, no Freitaste will help;
        the unit is faulty.
