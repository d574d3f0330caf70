format: 1
title:
  de: Balisenantenne fällt während der Fahrt aus
  en: The balise antenna fails under way
summary:
  de: Eine Bremskurve, aus der keine Freitaste befreit.
  en: A braking curve from which no Freitaste releases.
chapter: transmission
skill: fault
revision: 1
covers: [A2-notes, A3-II.2]
vehicle: 612
vehicles: [611, 612, 411, 415]
editions: [2025, 2014]
train: "4757"
line: erlental
start: {km: 8.9, speed: 105}
end: {km: 12.8}
events:
  - {km: [9.7, 10.5], fault: balise-antenna}

briefing:
  - text:
      de: >-
        Ü blinkt nur kurz und bleibt dann dunkel, G bleibt an. Daran erkennen Sie eine Bremskurve, die sich nicht
        löschen lässt. Bremsen Sie bis zum Stillstand; die Freitaste ist wirkungslos.
      en: >-
        Ü flashes only briefly and then stays dark, while G stays on. That marks a braking curve that cannot be
        cancelled. Brake to a stop; the Freitaste has no effect.
  - text:
      de: >-
        Schalten Sie erst im Stillstand die GNT ab ({isolate-gnt}). Verständigen Sie die betriebsleitende Stelle
        ({report}) und fahren Sie erst danach weiter, nach Spalte 2a.
      en: >-
        Isolate the GNT only at standstill ({isolate-gnt}). Tell operations control ({report}), and only then drive
        on, by column 2a.
  - editions: [2025]
    text:
      de: >-
        Verständigen Sie vor dem Anfahren auch die auftraggebende Stelle, denn diese Zwangsbremsung lässt sich nicht
        lösen (6 (3) b).
      en: Before you set off, tell your operator too, since this forced braking cannot be released (6 (3) b).
  - text:
      de: >-
        Fahren Sie bis zur Störung so schnell, wie der Fahrplan erlaubt. Wer ihr mit weniger als der halben
        Geschwindigkeit begegnet, besteht nicht.
      en: >-
        Until the fault comes, run as fast as the timetable allows. If you meet it at less than half that speed, you
        do not pass.

hints:
  - when: {while: ue-lit, until: fault, unless: standstill}
    text:
      de: Fahren Sie nach Spalte 2b und behalten Sie die Leuchtmelder im Blick.
      en: Drive by column 2b, and keep an eye on the lamps.
  - when: {while: gnt-isolated, unless: standstill}
    text:
      de: Ohne GNT gelten Spalte 2a und alle Lf-Signale. G kündigt keine Geschwindigkeitswechsel mehr an.
      en: Without the GNT, column 2a and all Lf boards apply. G no longer announces a lower speed.

explanation:
  - text:
      de: >-
        Beim ZUB 262 sagt Ihnen Ü, wie es nach einer Störung weitergeht. Blinkt Ü, endet die Bremskurve mit der
        Freitaste oder bei der neuen Geschwindigkeit. Erlischt Ü, läuft sie bis zum Stillstand. Das kurze Blinken bei
        diesem Ausfall ist die eine Ausnahme, die täuschen kann.
      en: >-
        On the ZUB 262, Ü tells you how a fault goes on. If it flashes, the braking curve ends with the Freitaste or
        at the new speed. If it goes dark, the braking curve runs to a stop. The brief flashing with this failure is
        the one exception that can mislead.
  - editions: [2025]
    text:
      de: >-
        Die Ausgabe 2025 hat keine Störungstabellen mehr; an ihre Stelle treten die Vorgaben Ihres Unternehmens. Für
        diese steht hier der Anhang der Ausgabe 2014.
      en: >-
        The 2025 edition no longer has fault tables; your operator’s instructions take their place. Here the annex of
        the 2014 edition stands in for those.
