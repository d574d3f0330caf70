format: 1
title:
  de: 1000-Hz-Beeinflussung
  en: The 1000 Hz influence
summary:
  de: Am Vorsignal Wachsam drücken und 5 km/h unter der Überwachungsgeschwindigkeit bleiben.
  en: Press Wachsam at the distant signal, and stay 5 km/h below the supervised speed.
chapter: core
skill: pzb
revision: 1
covers: [P-1000]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4735"
line: heide
start: {km: 42.0, speed: 105}
end: {km: 45.7}
events:
  - {time: 0, signal: A, aspect: slow}
stops: [Bf Schnuckenau]

briefing:
  - text:
      de: >-
        Das Vorsignal bei km 43,5 kündigt eine Einfahrt mit 40 km/h an. Drücken Sie innerhalb von 4 s nach der
        Vorbeifahrt Wachsam ({wachsam}); die Hupe ertönt, solange Sie drücken. Dann leuchtet „1000 Hz“, und „85“
        blinkt.
      en: >-
        The distant signal at km 43.5 announces an entry at 40 km/h. Press Wachsam within 4 s of passing it
        ({wachsam}); the horn sounds while the key is down. “1000 Hz” then lights, and “85” flashes.
  - text:
      de: >-
        In Zugart O überwacht die PZB 23 s nach dem Magneten 85 km/h. Sie müssen 5 km/h darunter bleiben, also dann
        höchstens 80 km/h fahren. Bremsen Sie deshalb spätestens am Vorsignal.
      en: >-
        In programme O the PZB supervises 85 km/h from 23 s after the magnet. You must stay 5 km/h below that, so be
        down to 80 km/h by then. Start braking at the distant signal at the latest.
  - text:
      de: >-
        Nach 700 m erlischt „1000 Hz“. Sehen Sie dann, dass Signal A Fahrt mit 40 km/h zeigt, müssen Sie sich mit der
        Freitaste befreien ({frei}). Fahren Sie ab dem Signal bei km 44,5 höchstens 40 km/h, bis der ganze Zug km 45,3
        passiert hat, und halten Sie in Schnuckenau.
      en: >-
        After 700 m “1000 Hz” goes dark. If you then see that signal A shows proceed at 40 km/h, you must release
        yourself with the Freitaste ({frei}). From the signal at km 44.5 keep to 40 km/h until the whole train has
        passed km 45.3, and stop at Schnuckenau.
  - text:
      de: Nutzen Sie die erlaubte Geschwindigkeit. Wer ohne Grund weniger als halb so schnell fährt, besteht nicht.
      en: Use the speed that is allowed. If you run at less than half of it without cause, you do not pass.

explanation:
  - text:
      de: >-
        Die PZB prüft zuerst, ob Sie die Ankündigung wahrgenommen haben, und dann, ob Sie bremsen (Ril 483.0101,
        7 (1), (2)). In Zugart O lässt sie 2,5 s lang noch 165 km/h zu und senkt dann auf 85 km/h ab (7 (3), (4)).
        Ohne Befreiung endet die Überwachung nach 1250 m. Die 40 km/h des Hauptsignals überwacht sie nicht; die
        bleiben Ihre Sache.
      en: >-
        The PZB checks first that you have noticed the announcement, and then that you brake (Ril 483.0101, 7 (1),
        (2)). In programme O it still allows 165 km/h for 2.5 s, and then comes down to 85 km/h (7 (3), (4)). Without
        a release the supervision ends after 1250 m. It does not supervise the main signal’s 40 km/h; that is left to
        you.
  - text:
      de: >-
        Wachsam gilt dem Signal, nicht dem Magneten: Sie drücken es bei „Halt erwarten“, bei „Langsamfahrt erwarten“
        und bei jeder Ankündigung von weniger als 100 km/h, auch wo kein Magnet wirkt (13 (10)). Den Abstand von
        5 km/h verlangt 13 (4), das Befreien 13 (14).
      en: >-
        Wachsam answers the signal, not the magnet: you press it for “expect stop”, for “expect slow speed” and for
        any announcement of less than 100 km/h, even where no magnet acts (13 (10)). The margin of 5 km/h is in
        13 (4), and the release in 13 (14).
