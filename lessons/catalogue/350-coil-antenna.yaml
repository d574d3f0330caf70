format: 1
title:
  de: Fahrzeugkoppelspule fällt unterwegs aus
  en: The coil antenna fails under way
summary:
  de: Hier dürfen Sie sich schon unter 100 km/h befreien.
  en: Here you may release yourself as soon as you are below 100 km/h.
chapter: transmission
skill: fault
covers: [A2-V-coil, A3-II.1]
vehicle: 612
edition: 2014
vehicles: [611, 612, 411, 415]
editions: [2014]
train: "4756"
line: moorbach
start: {km: 105.9, speed: 105}
end: {km: 111.0}
events:
  - {km: [107.75, 108.2], fault: coil-antenna}

briefing:
  - text:
      de: >-
        Ihre Fahrzeugkoppelspule fällt aus. Ü blinkt, G leuchtet, und die Bremskurve läuft zum Stillstand, diesmal
        ohne dass Sie einen Datenpunkt überfahren haben.
      en: >-
        Your vehicle’s coil antenna fails. Ü flashes, G lights, and the braking curve runs down to a stop, this time
        without your having passed a data point.
  - text:
      de: >-
        Bremsen Sie; die Freitaste wirkt in diesem Fall schon unter 100 km/h ({frei}). Melden Sie die Störung binnen
        drei Minuten der betriebsleitenden Stelle ({report}). Die GNT bleibt eingeschaltet, und die Balisengruppe bei
        km 109,2 nimmt Sie wieder auf.
      en: >-
        Brake; in this case the Freitaste acts as soon as you are below 100 km/h ({frei}). Report the fault to
        operations control within three minutes ({report}). The GNT stays on, and the balise group at km 109.2 admits
        you again.
  - vehicles: [611, 612]
    text:
      de: >-
        Nennen Sie in der Meldung den Kilometer. Bliebe die Aufnahme an folgenden Gleiskoppelspulen oder
        Balisengruppen aus oder wiederholte sich die Störung, müssten Sie die GNT nach Anhang 2 V abschalten.
      en: >-
        Give the kilometre in your report. If the following track coils or groups did not admit you, or the fault
        repeated, annex 2 V would have you isolate the GNT.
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
        Wenn Sie nicht erkennen können, welche Störung vorliegt, bremsen Sie unter 70 km/h: Dort wirkt die Freitaste
        in jedem Fall. An Gleiskoppelspulen werden Sie nun nicht mehr aufgenommen, an Balisengruppen schon.
      en: >-
        If you cannot tell which fault it is, brake to below 70 km/h: the Freitaste acts there in either case. Track
        coils will no longer admit you, but balise groups will.
