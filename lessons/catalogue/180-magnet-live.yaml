format: 1
title:
  de: Ständig wirksamer Gleismagnet
  en: A magnet that is always live
summary:
  de: Eine Zwangsbremsung hinter einem Vorsignal, das Fahrt ankündigt.
  en: A forced braking behind a distant signal that announces proceed.
chapter: pzb-faults
skill: pzb
covers: [O-magnet-live]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4797"
line: heide
start: {km: 53.7, speed: 110}
end: {km: 56.6}
events:
  - {time: 0, fault: magnet-live}

briefing:
  - text:
      de: >-
        Das Vorsignal bei km 54,9 zeigt Fahrt, Sie drücken also nicht Wachsam. Sein 1000-Hz-Magnet ist aber gestört
        und wirkt trotzdem: Nach 4 s bremst die PZB. Diese Bremsung wird Ihnen nicht angerechnet.
      en: >-
        The distant signal at km 54.9 is clear, so you do not press Wachsam. But its 1000 Hz magnet is faulty, and
        acts all the same: after 4 s the PZB brakes. That braking is not held against you.
  - text:
      de: >-
        Lösen Sie im Stillstand ({frei}). Melden Sie dem Fahrdienstleiter sofort „PZB-Zwangsbremsung“ und dann den
        ständig wirksamen Magneten mit dem Kilometer des Vorsignals ({report}). Fahren Sie erst mit seiner Zustimmung
        weiter.
      en: >-
        Release at standstill ({frei}). Report “PZB forced braking” to the dispatcher at once, and then the magnet that
        is always live with the kilometre of the distant signal ({report}). Go on only with his consent.
  - text:
      de: >-
        Die Überwachung läuft weiter, nach dem Halt restriktiv: höchstens 40 km/h. Ist „1000 Hz“ erloschen, sehen Sie
        zweifelsfrei, dass das Hauptsignal mehr als 30 km/h erlaubt, und ist auf den nächsten 550 m kein wirksamer
        500-Hz-Magnet zu erwarten, befreien Sie sich ({frei}). Die PZB des Fahrzeugs ist in Ordnung und bleibt
        eingeschaltet.
      en: >-
        The supervision runs on, and is restrictive after the stop: no more than 40 km/h. Release yourself ({frei}) once
        “1000 Hz” is dark, you see beyond doubt that the main signal allows more than 30 km/h, and no live 500 Hz magnet
        is to be expected in the next 550 m. The vehicle’s PZB is in order, and stays on.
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
        Widerspricht eine Beeinflussung oder ihr Ausbleiben dem Signal, gilt die Streckeneinrichtung als gestört und
        wird unverzüglich gemeldet (Ril 483.0101, 15 (9)). Der Fahrdienstleiter braucht das Signal oder die Lage, die
        Frequenz und die Angabe, ob der Magnet ständig wirksam oder unwirksam ist (Ril 408.2651, 1 (1)).
      en: >-
        If an influence, or the lack of one, contradicts the signal, the track equipment counts as faulty, and is
        reported without delay (Ril 483.0101, 15 (9)). The dispatcher needs the signal or the place, the frequency,
        and whether the magnet is always live or dead (Ril 408.2651, 1 (1)).
  - text:
      de: >-
        Folgende Züge erhalten Befehl 95. Wem ein 1000-Hz-Magnet als ständig wirksam gemeldet ist, der drückt dort
        Wachsam, gleich was das Signal zeigt (Ril 483.0101, 13 (13)).
      en: >-
        The trains that follow get Befehl 95. A driver who has been told that a 1000 Hz magnet is always live presses
        Wachsam there, whatever the signal shows (Ril 483.0101, 13 (13)).
