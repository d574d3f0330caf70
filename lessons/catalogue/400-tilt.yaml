format: 1
title: {de: Ausfall der Neigetechnik, en: Failure of the tilting system}
summary:
  de: Auf Spalte 2a herunterbremsen, melden und die GNT eingeschaltet lassen.
  en: Brake down to column 2a, report, and leave the GNT switched on.
chapter: core
skill: fault
covers: [A1-III, A2-VI, A3-IV]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4724"
line: rabenwald
start: {km: 72.8, speed: 105}
end: {km: 66.3}
events:
  - {km: [70.6, 69.8], fault: tilt}

briefing:
  - text:
      de: >-
        Ohne Neigetechnik (GSt) dürfen Sie nicht bogenschnell fahren. Fällt sie aus, leuchtet G, und nach
        100 m senkt die GNT die überwachte Geschwindigkeit auf die der Spalte 2a. Das passiert Ihnen auf dieser Fahrt.
      en: >-
        Without the tilting system (GSt) you may not run at tilting speed. If it fails, G lights, and after
        100 m the GNT lowers the supervised speed to that of column 2a. That will happen to you on this run.
  - vehicles: [610]
    text:
      de: >-
        ÜB erlischt dabei, „Störung/Prüfen“ blinkt 10 s lang, und „GSt Störung“ nennt die Ursache. Leiten Sie binnen
        100 m die Bremsung ein. 6 (3) d nennt als Ziel Spalte 2a, „jedoch auf mindestens 100 km/h“; die GNT dieser Übung
        überwacht danach Spalte 2a, wie Anhang 1 es beschreibt.
      en: >-
        ÜB goes dark, “Störung/Prüfen” flashes for 10 s, and “GSt Störung” names the cause. Start braking within 100 m.
        6 (3) d gives the target as column 2a, but at least down to 100 km/h; the GNT of this lesson then supervises
        column 2a, as annex 1 describes it.
  - vehicles: [611, 612]
    text:
      de: Ü blinkt dabei, und „GSt Störung“ nennt die Ursache.
      en: Ü flashes meanwhile, and “GSt Störung” names the cause.
  - vehicles: [411, 415]
    text:
      de: Ü blinkt dabei, und das Display nennt die Ursache.
      en: Ü flashes meanwhile, and the display names the cause.
  - text:
      de: >-
        Bremsen Sie sofort ({brake-up}), bis G erlischt. Die Freitaste brauchen Sie nicht. Die GNT selbst ist in
        Ordnung und bleibt eingeschaltet.
      en: >-
        Brake at once ({brake-up}) until G goes dark. You do not need the Freitaste. The GNT itself is healthy and
        stays switched on.
  - text:
      de: >-
        Verständigen Sie binnen drei Minuten die betriebsleitende Stelle ({report}) und fahren Sie nach Spalte 2a
        weiter. Die Tafeln Lf 6 und Lf 7 gelten dann wieder für Sie.
      en: >-
        Tell operations control within three minutes ({report}) and drive on by column 2a. The boards Lf 6 and Lf 7
        then apply to you again.
  - text:
      de: >-
        Fahren Sie bis zur Störung so schnell, wie der Fahrplan erlaubt. Wer ihr mit weniger als der halben
        Geschwindigkeit begegnet, besteht nicht.
      en: >-
        Until the fault comes, run as fast as the timetable allows. If you meet it at less than half that speed, you
        do not pass.

hints:
  - when: {until: [ue-lit, fault]}
    text:
      de: Noch gilt Spalte 2a. Gleich nimmt Sie ein Datenpunkt auf.
      en: Column 2a still applies. A data point will admit you shortly.
  - when: {while: ue-lit, unless: standstill}
    text:
      de: Fahren Sie nach Spalte 2b. In den Bögen neigt sich der Wagenkasten.
      en: Drive by column 2b. The body tilts in the curves.
  - when: {after: fault, km: [70.6, 68.4], unless: standstill}
    text:
      de: Ü ist dunkel, doch die GNT überwacht verdeckt Spalte 2a weiter. Fahren Sie höchstens 120 km/h.
      en: Ü is dark, but the GNT goes on supervising column 2a unseen. Run at no more than 120 km/h.
  - when: {after: fault, km: [68.4, 66.3], unless: standstill}
    text:
      de: Lf 6 und Lf 7 gelten jetzt für Sie. Ab km 67,2 sind es 100 km/h, nicht die 120 km/h der Spalte 2b.
      en: Lf 6 and Lf 7 now apply to you. From km 67.2 the limit is 100 km/h, not the 120 km/h of column 2b.

explanation:
  - text:
      de: >-
        Gestört ist die Neigetechnik, nicht die GNT. Sie überwacht bei dunklem Ü verdeckt Spalte 2a. Wer sie abschaltet, gibt diesen Schutz ohne Grund auf.
        Die Störung selbst kann eine noch niedrigere Geschwindigkeit verlangen; beachten Sie die Diagnose.
      en: >-
        The fault is in the tilting system, not in the GNT. With Ü dark it supervises column 2a unseen. Whoever isolates it gives up that protection for no reason.
        The fault itself may demand a still lower speed; heed the diagnosis.
  - vehicles: [611, 612]
    text:
      de: Die Störungsabhilfe an der Neigetechnik selbst (Richtlinie 493) ist nicht Teil dieser Übung.
      en: Troubleshooting the tilting system itself (Richtlinie 493) is not part of this lesson.
  - editions: [2025]
    text:
      de: >-
        Die Ausgabe 2025 hat keine Störungstabellen mehr; an ihre Stelle treten die Vorgaben Ihres Unternehmens. Für
        diese steht hier der Anhang der Ausgabe 2014.
      en: >-
        The 2025 edition no longer has fault tables; your operator’s instructions take their place. Here the annex of
        the 2014 edition stands in for those.
