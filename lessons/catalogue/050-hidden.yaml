format: 1
title:
  de: Verdeckte Überwachung
  en: Hidden supervision
summary:
  de: Ü ist dunkel, die GNT überwacht trotzdem, und die Lf-Signale gelten wieder.
  en: Ü is dark, the GNT supervises all the same, and the Lf boards apply again.
chapter: running
skill: driving
revision: 1
covers: [R-hidden]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4732"
line: moorbach
start: {km: 108.9, speed: 100}
end: {km: 114.4}
events:
  - {km: [109.7, 110.6], fault: tilt}

briefing:
  - text:
      de: >-
        Auf dieser Fahrt fällt die Neigetechnik aus. Bremsen Sie dann auf Spalte 2a und verständigen Sie binnen drei
        Minuten die betriebsleitende Stelle ({report}). Worum es hier geht, kommt danach.
      en: >-
        The tilting system fails on this run. Brake to column 2a then, and tell operations control within three
        minutes ({report}). What this lesson is about comes afterwards.
  - text:
      de: >-
        Bei dunklem Ü gelten die Tafeln Lf 4 und Lf 5 wieder: 70 km/h ab km 113,6. Auch der PZB-Magnet am Lf 4 bei
        km 112,6 wirkt wieder. Drücken Sie dort innerhalb von 4 s Wachsam ({wachsam}) und bremsen Sie binnen 23 s auf
        80 km/h, 5 km/h unter der Überwachungsgeschwindigkeit.
      en: >-
        With Ü dark, the boards Lf 4 and Lf 5 apply again: 70 km/h from km 113.6. The PZB magnet at the Lf 4 at
        km 112.6 acts again too. Press Wachsam there within 4 s ({wachsam}), and within 23 s be down to 80 km/h, which
        is 5 km/h below the supervised speed.
  - vehicles: [610]
    text:
      de: Das ZUB 122 kündigt den Wechsel jetzt nicht mit G an. Es bremst Sie trotzdem, wenn Sie zu schnell sind.
      en: The ZUB 122 does not announce the change with G now. It still brakes you if you are too fast.
  - vehicles: [611, 612, 411, 415]
    text:
      de: Das ZUB 262 kündigt den Wechsel auch jetzt mit G an.
      en: The ZUB 262 announces the change with G even now.
  - vehicles: [610]
    text:
      de: >-
        Blinkt „Störung/Prüfen“, leiten Sie binnen 100 m die Bremsung ein. 6 (3) d nennt als Ziel Spalte 2a, „jedoch
        auf mindestens 100 km/h“; die GNT dieser Übung überwacht danach Spalte 2a, wie Anhang 1 es beschreibt.
      en: >-
        When “Störung/Prüfen” flashes, start braking within 100 m. 6 (3) d gives the target as column 2a, but at least
        down to 100 km/h; the GNT of this lesson then supervises column 2a, as annex 1 describes it.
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

explanation:
  - text:
      de: >-
        Ein dunkles Ü kann zweierlei heißen: Die GNT überwacht verdeckt Spalte 2a, oder sie hat gar keine
        Streckendaten. Am Pult ist das nicht zu unterscheiden. Fahren Sie deshalb immer so, als überwache niemand:
        nach Spalte 2a und nach den Lf-Signalen.
      en: >-
        A dark Ü can mean two things: the GNT is supervising column 2a unseen, or it has no line data at all. The desk
        does not show which. So always drive as if nothing were supervising: by column 2a and by the boards.
