format: 1
title:
  de: Ausfall der Fahrplananzeige
  en: The timetable display fails
summary:
  de: Anhalten, melden und nach dem Ersatzfahrplan weiterfahren.
  en: Stop, report, and go on by the substitute timetable.
chapter: vehicle-faults
skill: fault
covers: [O-timetable-fails]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4801"
line: rabenwald
start: {km: 72.6, speed: 108}
end: {km: 69.6}
events:
  - {km: [71.8, 71.4], fault: timetable-fails}

briefing:
  - text:
      de: >-
        Während Ü leuchtet, fällt die Führerraumanzeige des Fahrplans aus. Halten Sie mit einer Betriebsbremsung an.
      en: >-
        While Ü is lit, the display of the timetable fails. Stop with the service brake.
  - text:
      de: >-
        Melden Sie den Ausfall der Anzeige ({report}) der auftraggebenden Stelle, also Ihrer Leitstelle, und der
        betriebsleitenden Stelle, der Betriebszentrale.
      en: >-
        Report the failed display ({report}) to your operator’s control room, and to operations control, the
        Betriebszentrale.
  - text:
      de: >-
        Fahren Sie erst auf Anordnung der Betriebszentrale weiter, hier nach der Spalte „40 km/h“ des Ersatzfahrplans.
        Die GNT ist nicht gestört und bleibt eingeschaltet.
      en: >-
        Go on only once the Betriebszentrale has ordered it, here by the column “40 km/h” of the substitute timetable.
        The GNT is not faulty, and stays on.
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
      de: >-
        Fahren Sie nach Spalte 2b und behalten Sie die Leuchtmelder im Blick.
      en: >-
        Drive by column 2b, and keep an eye on the lamps.

explanation:
  - text:
      de: >-
        Die GNT ersetzt den Fahrplan nicht: Sie überwacht nur, und vorübergehende Langsamfahrstellen kennt sie nicht.
        Bei leuchtendem Ü sagen Ihnen nicht einmal die Lf-Signale der ständigen Langsamfahrstellen, was gilt. Ohne
        Anzeige halten Sie deshalb an (Ril 408.2691, 4 (1)).
      en: >-
        The GNT is no substitute for the timetable: it only supervises, and knows no temporary restrictions. With Ü
        lit, not even the boards of the permanent restrictions tell you what applies. So without the display you stop
        (Ril 408.2691, 4 (1)).
  - text:
      de: >-
        Die Betriebszentrale ordnet die Weiterfahrt mit oder ohne Fahrplan-Mitteilung an. Ohne sie gilt die Spalte „40
        km/h“ des Ersatzfahrplans (4 (2), (4)). Erreichen Sie weder sie noch Ihre Leitstelle, dürfen Sie nach dieser
        Spalte und mit gültigen La-Angaben bis zu einem Bahnhof fahren, auf dem Sie die Betriebszentrale erreichen (4
        (5)).
      en: >-
        The Betriebszentrale orders the train on, with or without a Fahrplan-Mitteilung. Without one, the column “40
        km/h” of the substitute timetable applies (4 (2), (4)). If you reach neither it nor your operator, you may run
        by that column, and with a valid La, the list of temporary restrictions, as far as a station where you can
        reach the Betriebszentrale (4 (5)).
