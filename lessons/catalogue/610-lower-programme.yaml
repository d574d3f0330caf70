format: 1
title:
  de: Zu wenig Bremshundertstel für Zugart O
  en: Too few Bremshundertstel for programme O
summary:
  de: Mit der nächstniedrigeren Zugart weiterfahren.
  en: Go on in the next lower programme.
chapter: exemption
skill: preparation
revision: 1
covers: [X-lower]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4772"
line: heide
start: {km: 40.3}
end: {km: 44.9}
brakes: {percent: 95}
desk: {brake_percent: 170}
events:
  - {time: 0, signal: A, aspect: slow}

briefing:
  - text:
      de: >-
        Mehrere Bremsen sind ausgeschaltet; der Bremszettel weist nur noch 95 Bremshundertstel aus. Das reicht nicht
        für Zugart O. Geben Sie den Wert vor der Abfahrt ein ({train-data}); danach leuchtet „70“ statt „85“.
      en: >-
        Several brakes are cut out, and the brake sheet shows only 95 Bremshundertstel. That is not enough for
        programme O. Enter the figure before you set off ({train-data}); “70” is then lit instead of “85”.
  - text:
      de: >-
        In Zugart M fahren Sie höchstens 120 km/h. Nach einer 1000-Hz-Beeinflussung überwacht die PZB binnen 29 s
        70 km/h; Sie bleiben 5 km/h darunter. Drücken Sie also am Vorsignal bei km 43,5 innerhalb von 4 s Wachsam
        ({wachsam}) und bremsen Sie zügig auf 65 km/h.
      en: >-
        In programme M you run at no more than 120 km/h. Within 29 s of a 1000 Hz influence the PZB supervises
        70 km/h, and you stay 5 km/h below that. So at the distant signal at km 43.5, press Wachsam within 4 s
        ({wachsam}), and brake promptly to 65 km/h.
  - text:
      de: >-
        Ist „1000 Hz“ erloschen und sehen Sie, dass Signal A mehr als 30 km/h erlaubt, sodass kein 500-Hz-Magnet wirkt,
        befreien Sie sich ({frei}). Ab dem Signal bei km 44,5 gelten 40 km/h.
      en: >-
        Once “1000 Hz” is dark and you see that signal A allows more than 30 km/h, so that no 500 Hz magnet acts,
        release yourself ({frei}). From the signal at km 44.5 the limit is 40 km/h.

explanation:
  - text:
      de: >-
        Die Überwachungsgeschwindigkeiten der PZB passen zum Bremsvermögen; deshalb muss die Zugart den gültigen
        Zugdaten entsprechen (Ril 483.0101, 7 (4); 12 (4)). Reicht es für eine Zugart nicht, fahren Sie mit der
        nächstniedrigeren (Ausnahmegenehmigung 02); die PZB bleibt wirksam, und die 50 km/h gelten nicht. Weitere
        Einschränkungen wegen fehlender Bremshundertstel regelt der Betrieb und sind nicht Teil der Übung.
      en: >-
        The speeds that the PZB supervises match the brake power, so its programme must fit the valid train data
        (Ril 483.0101, 7 (4); 12 (4)). If that is not enough for one programme, you go on in the next lower one
        (exemption 02); the PZB stays effective, and the 50 km/h do not apply. Further restrictions for missing
        Bremshundertstel are a matter of operating rules, and not part of this lesson.
