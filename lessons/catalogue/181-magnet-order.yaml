format: 1
title:
  de: Gleismagnet mit Befehl 95
  en: A magnet named in Befehl 95
summary:
  de: Wachsam am Vorsignal, obwohl es Fahrt ankündigt.
  en: Wachsam at a distant signal, though it announces proceed.
chapter: pzb-faults
skill: pzb
covers: [O-magnet-live]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4802"
line: heide
start: {km: 53.2}
end: {km: 56.4}
events:
  - {time: 0, order: live-magnet, at_km: 54.9}

briefing:
  - text:
      de: >-
        Sie stehen in Wacholderfeld und erhalten Befehl 95: Der 1000-Hz-Magnet am Vorsignal bei km 54,9 ist ständig
        wirksam.
      en: >-
        You are standing at Wacholderfeld, and are given Befehl 95: the 1000 Hz magnet at the distant signal at km
        54.9 is always live.
  - text:
      de: >-
        Drücken Sie dort innerhalb von 4 s Wachsam ({wachsam}), auch wenn das Signal Fahrt zeigt. Die PZB überwacht
        dann wie sonst: Bremsen Sie auf höchstens 80 km/h.
      en: >-
        Press Wachsam there within 4 s ({wachsam}), even if the signal is clear. The PZB then supervises as usual:
        brake to 80 km/h or less.
  - text:
      de: >-
        Ist „1000 Hz“ erloschen, sehen Sie zweifelsfrei, dass das Hauptsignal mehr als 30 km/h erlaubt, und ist auf den
        nächsten 550 m kein wirksamer 500-Hz-Magnet zu erwarten, befreien Sie sich ({frei}). Zu melden ist nichts; die
        Störung ist bekannt.
      en: >-
        Release yourself ({frei}) once “1000 Hz” is dark, you see beyond doubt that the main signal allows more than 30
        km/h, and no live 500 Hz magnet is to be expected in the next 550 m. There is nothing to report; the fault is
        known.

explanation:
  - text:
      de: >-
        Ein als ständig wirksam gemeldeter 1000-Hz-Magnet verlangt Wachsam unabhängig von der Signalisierung (Ril
        483.0101, 13 (13)). Anders als beim ersten Zug, der ihn entdeckt, ist eine Zwangsbremsung jetzt Ihr Fehler.
      en: >-
        A 1000 Hz magnet that has been reported as always live asks for Wachsam, whatever the signal shows (Ril
        483.0101, 13 (13)). Unlike for the first train, which discovers it, a forced braking is now your mistake.
  - text:
      de: >-
        Nennt der Befehl einen 2000-Hz-Magneten, halten Sie dort die Befehlstaste und fahren höchstens 40 km/h (13
        (16) b, 13 (4)).
      en: >-
        If the order names a 2000 Hz magnet, you hold the Befehl key there, and run at no more than 40 km/h (13 (16)
        b, 13 (4)).
