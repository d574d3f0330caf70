format: 1
title:
  de: Zu wenig Bremshundertstel für Zugart O
  en: Too few Bremshundertstel for programme O
summary:
  de: Mit der nächstniedrigeren Zugart weiterfahren.
  en: Go on in the next lower programme.
chapter: exemption
skill: preparation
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
        In Zugart M müssen Sie nach einer 1000-Hz-Beeinflussung binnen 29 s unter 70 km/h sein. Das brauchen Sie am
        Vorsignal bei km 43,5 ({wachsam}).
      en: >-
        In programme M you must be below 70 km/h within 29 s of a 1000 Hz influence. You will need that at the distant
        signal at km 43.5 ({wachsam}).

explanation:
  - text:
      de: >-
        Die Kurven der PZB passen zum Bremsvermögen. Reicht es für eine Zugart nicht, fahren Sie mit der
        nächstniedrigeren; die PZB bleibt wirksam, und die 50 km/h gelten nicht. Weitere Einschränkungen wegen
        fehlender Bremshundertstel regelt der Betrieb und sind nicht Teil der Übung.
      en: >-
        The PZB’s curves match the brake power. If that is not enough for one programme, you go on in the next lower
        one; the PZB stays effective, and the 50 km/h do not apply. Further restrictions for missing Bremshundertstel
        are a matter of operating rules, and not part of this lesson.
