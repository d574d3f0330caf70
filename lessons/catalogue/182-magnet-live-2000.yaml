format: 1
title:
  de: Zwangsbremsung am Fahrt zeigenden Signal
  en: Tripped at a signal at proceed
summary:
  de: Der 2000-Hz-Magnet wirkt, obwohl das Hauptsignal Fahrt zeigt.
  en: The 2000 Hz magnet acts though the main signal shows proceed.
chapter: pzb-faults
skill: pzb
covers: [O-magnet-live]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4798"
line: heide
start: {km: 54.3, speed: 110}
end: {km: 57.9}
events:
  - {time: 0, fault: magnet-live-2000}

briefing:
  - text:
      de: >-
        Sbk 23 bei km 55,9 zeigt Fahrt, doch sein 2000-Hz-Magnet ist gestört und löst eine Zwangsbremsung aus. Sie
        wird Ihnen nicht angerechnet. Die Befehlstaste drücken Sie ohne Befehl nicht.
      en: >-
        Sbk 23 at km 55.9 shows proceed, but its 2000 Hz magnet is faulty, and sets off a forced braking. It is not
        held against you. Without an order you do not press the Befehl key.
  - text:
      de: >-
        Lösen Sie im Stillstand ({frei}). Melden Sie dem Fahrdienstleiter sofort „PZB-Zwangsbremsung“ und dann
        „Zwangsbremsung am Fahrt zeigenden Signal“ mit dem Kilometer des Signals ({report}). Weil die Bremsung an einem
        Hauptsignal eintrat, fahren Sie nur auf Befehl 2 weiter, den er Ihnen diktiert.
      en: >-
        Release at standstill ({frei}). Report “PZB forced braking” to the dispatcher at once, and then “Braking at a
        clear main signal” with the kilometre of the signal ({report}). Since the braking began at a main signal, you go
        on only on Befehl 2, which he dictates.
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
        Auch wenn Sie sicher sind, Fahrt gesehen zu haben: Das Signal kann im letzten Augenblick auf Halt gefallen
        sein. Eine Zwangsbremsung am Hauptsignal wird deshalb immer wie eine unzulässige Vorbeifahrt behandelt (Ril
        408.2651, 3 (1) a; Ril 408.2531).
      en: >-
        However sure you are of having seen proceed, the signal may have dropped to stop at the last moment. So a
        forced braking at a main signal is always dealt with like passing it without authority (Ril 408.2651, 3 (1) a;
        Ril 408.2531).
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
        An einem ständig wirksamen 2000-Hz-Magneten drücken Sie die Befehlstaste nur, wenn Sie dafür einen Befehl
        erhalten haben (Ril 483.0101, 13 (16) b).
      en: >-
        At a 2000 Hz magnet that is always live you press the Befehl key only if you have an order for it (Ril
        483.0101, 13 (16) b).
