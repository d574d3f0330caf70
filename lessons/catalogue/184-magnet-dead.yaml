format: 1
title:
  de: Unwirksamer Gleismagnet
  en: A dead magnet
summary:
  de: Nach Wachsam bleibt „1000 Hz“ dunkel, und niemand überwacht Ihre Bremsung.
  en: “1000 Hz” stays dark after Wachsam, and nothing supervises your braking.
chapter: pzb-faults
skill: pzb
covers: [O-magnet-dead]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4799"
line: heide
start: {km: 42.3, speed: 110}
end: {km: 45.2}
events:
  - {time: 0, signal: A, aspect: slow}
  - {time: 0, fault: magnet-dead}

briefing:
  - text:
      de: >-
        Das Vorsignal bei km 43,5 zeigt „Langsamfahrt erwarten“. Drücken Sie Wachsam ({wachsam}) und sehen Sie auf die
        Leuchtmelder: „1000 Hz“ müsste leuchten und der blaue Melder blinken. Beides bleibt aus.
      en: >-
        The distant signal at km 43.5 shows “expect slow”. Press Wachsam ({wachsam}), and look at the lamps: “1000 Hz”
        ought to light, and the blue lamp to flash. Neither does.
  - text:
      de: >-
        Das Signal gilt trotzdem. Bremsen Sie bis Signal A bei km 44,5 auf 40 km/h. Melden Sie dann unverzüglich dem
        Fahrdienstleiter den unwirksamen Magneten mit dem Kilometer des Vorsignals ({report}).
      en: >-
        The signal holds all the same. Brake to 40 km/h by signal A at km 44.5. Then report the dead magnet to the
        dispatcher without delay, with the kilometre of the distant signal ({report}).
  - text:
      de: >-
        Fahren Sie bis zur Störung so schnell, wie der Fahrplan erlaubt. Wer ihr mit weniger als der halben
        Geschwindigkeit begegnet, besteht nicht.
      en: >-
        Until the fault comes, run as fast as the timetable allows. If you meet it at less than half that speed, you
        do not pass.

explanation:
  - text:
      de: >-
        Ein unwirksamer Magnet fällt nur dem auf, der nach Wachsam auf die Leuchtmelder sieht. Ohne Ihre Meldung
        bleibt das Vorsignal für jeden folgenden Zug ungesichert.
      en: >-
        A dead magnet is noticed only by a driver who looks at the lamps after Wachsam. Without your report, the
        distant signal stays unprotected for every train that follows.
  - text:
      de: >-
        Widerspricht eine Beeinflussung oder ihr Ausbleiben dem Signal, gilt die Streckeneinrichtung als gestört und
        wird unverzüglich gemeldet (Ril 483.0101, 15 (9)). Der Fahrdienstleiter braucht das Signal oder die Lage, die
        Frequenz und die Angabe, ob der Magnet ständig wirksam oder unwirksam ist (Ril 408.2651, 1 (1)).
      en: >-
        If an influence, or the lack of one, contradicts the signal, the track equipment counts as faulty, and is
        reported without delay (Ril 483.0101, 15 (9)). The dispatcher needs the signal or the place, the frequency,
        and whether the magnet is always live or dead (Ril 408.2651, 1 (1)).
  - text:
      de: >-
        Es kann auch am Fahrzeug liegen. Ril 483.0101A05 sieht deshalb einen Neustart der PZB mit Funktionsprüfung
        vor; wird sie bestanden, ist vermutlich die Strecke gestört (Tabelle 1, Maßnahme 14). Sie dürfen dazu
        anhalten; bewertet wird hier nur die Meldung.
      en: >-
        The vehicle may be at fault too. So Ril 483.0101A05 provides for a restart of the PZB with its function test;
        if that passes, the track is presumably at fault (table 1, measure 14). You may stop for it; only the report
        is graded here.
