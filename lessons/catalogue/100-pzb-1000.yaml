format: 1
title:
  de: 1000-Hz-Beeinflussung
  en: The 1000 Hz influence
summary:
  de: Am Vorsignal Wachsam drücken und unter der Kurve bleiben.
  en: Press Wachsam at the distant signal, and stay below the curve.
chapter: pzb
skill: pzb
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
        Das Vorsignal bei km 43,5 kündigt eine Einfahrt mit 40 km/h an. Drücken Sie Wachsam, sobald Sie es passieren
        ({wachsam}). Dann leuchtet „1000 Hz“, und „85“ blinkt.
      en: >-
        The distant signal at km 43.5 announces an entry at 40 km/h. Press Wachsam as you pass it ({wachsam}). “1000
        Hz” then lights, and “85” flashes.
  - text:
      de: >-
        In Zugart O müssen Sie 23 s später unter 85 km/h sein. Beginnen Sie deshalb schon vor dem Vorsignal zu
        bremsen. Fahren Sie ab Signal A bei km 44,5 höchstens 40 km/h und halten Sie in Schnuckenau.
      en: >-
        In programme O you must be below 85 km/h 23 s later, so start braking before the distant signal. From signal A
        at km 44.5 run at no more than 40 km/h, and stop at Schnuckenau.

explanation:
  - text:
      de: >-
        Die PZB prüft zuerst, ob Sie die Ankündigung wahrgenommen haben, und dann, ob Sie bremsen. Die Überwachung
        läuft 1250 m weit. Die 40 km/h des Hauptsignals überwacht sie nicht; die bleiben Ihre Sache.
      en: >-
        The PZB checks first that you have noticed the announcement, and then that you brake. The supervision runs for
        1250 m. It does not supervise the main signal’s 40 km/h; that is left to you.
  - text:
      de: Die Werte der PZB stammen hier aus Sekundärquellen; verbindlich ist die Richtlinie Ihres PZB-Geräts.
      en: The PZB’s figures here come from secondary sources; the rulebook for your PZB unit is what binds.
