format: 1
title:
  de: Halt vor dem Signal ohne Nachricht
  en: Held at a signal without word
summary:
  de: Heranfahren, den Fahrdienstleiter rufen und nach dem Grund fragen.
  en: Draw up, call the dispatcher and ask why.
chapter: dispatcher
skill: calls
covers: [O-wait-at-signal]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4781"
line: heide
start: {km: 47.0, speed: 100}
end: {km: 49.6}
events:
  - {time: 0, signal: Sbk 7, aspect: stop}
  - {time: 0, dispatcher: forget}

briefing:
  - text:
      de: >-
        Das nächste Blocksignal zeigt Halt, und niemand sagt Ihnen, warum. Bestätigen Sie das Vorsignal ({wachsam}),
        fahren Sie nach 23 s höchstens 80 km/h, am 500-Hz-Magneten höchstens 60 und 153 m weiter höchstens 40, und
        halten Sie kurz vor Sbk 7 bei km 49,1.
      en: >-
        The next block signal is at stop, and nobody tells you why. Acknowledge the distant signal ({wachsam}), be
        down to 80 km/h after 23 s, to 60 at the 500 Hz magnet and to 40 another 153 m on, and stop just short of Sbk
        7 at km 49.1.
  - text:
      de: >-
        Rufen Sie dann den Fahrdienstleiter ({report}) und wählen Sie unter „Zugfahrt und Halt“ die Frage nach dem
        Grund. Er wiederholt Ihre Meldung; bestätigen Sie mit „Richtig“. Seine Antwort wiederholen Sie.
      en: >-
        Then call the dispatcher ({report}), and pick the question why under “Running and stopping”. He reads your
        report back; confirm it with “Correct”. You repeat his answer.
  - text:
      de: >-
        Zeigt das Signal Fahrt, fahren Sie weiter: höchstens 20 km/h, solange „500 Hz“ leuchtet, danach höchstens 40,
        solange die PZB restriktiv überwacht. Sind „1000 Hz“ und „500 Hz“ dunkel und erlaubt das Signal mehr als 30
        km/h, befreien Sie sich ({frei}).
      en: >-
        Once the signal clears, go on: at no more than 20 km/h while “500 Hz” is lit, and then 40 while the PZB is
        restrictive. Once “1000 Hz” and “500 Hz” are dark and the signal allows more than 30 km/h, release yourself
        ({frei}).

explanation:
  - text:
      de: >-
        Vor einem Halt zeigenden Signal fahren Sie möglichst nahe heran und erfragen die Ursache, wenn Sie sie nicht
        kennen. Spätestens fünf Minuten nach dem Anhalten verständigen Sie den Fahrdienstleiter in jedem Fall (Ril
        408.2456, 1 (1)). So fällt auf, wenn ein Zug vergessen wurde oder ein Signal gestört ist.
      en: >-
        In front of a signal at stop you draw up as close as you can, and ask for the cause unless you know it. Five
        minutes after stopping at the latest you tell the dispatcher in any case (Ril 408.2456, 1 (1)). That brings a
        forgotten train or a faulty signal to light.
  - text:
      de: >-
        Sie melden sich mit „Hier ist Zug“, Zugnummer und Standort. Zahlen werden ziffernweise gesprochen, Buchstaben
        nach der Buchstabiertafel. Wer eine Meldung oder einen Auftrag erhält, wiederholt das Wesentliche, und der
        andere bestätigt mit „Richtig“ (Ril 408.0056, 2.1, 2.2, 2.8, 2.9).
      en: >-
        You open with “This is train”, its number and its place. Numbers are spoken digit by digit, and letters by the
        spelling table. Whoever receives a report or an instruction repeats its substance, and the other confirms with
        “Correct” (Ril 408.0056, 2.1, 2.2, 2.8, 2.9).
