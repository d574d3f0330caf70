format: 1
title:
  de: Erloschenes und zweifelhaftes Signal
  en: A dark and a doubtful signal
summary:
  de: Die größte Vorsicht annehmen und den Fahrdienstleiter verständigen.
  en: Assume the most restrictive meaning, and tell the dispatcher.
chapter: signals
skill: driving
covers: [O-doubtful-signal]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4787"
line: lindach
start: {km: 26.35, speed: 100}
end: {km: 30.8}
events:
  - {time: 0, signal: Sbk 11, aspect: distant-dark}
  - {time: 0, signal: Sbk 13, aspect: doubtful}

briefing:
  - text:
      de: >-
        Auf dieser Fahrt sind zwei Signale gestört. Ein erloschenes Vorsignal gilt als „Halt erwarten“: Drücken Sie
        Wachsam ({wachsam}), und bremsen Sie wie vor einem Halt, bis Sie das Hauptsignal erkennen. Zeigt es Fahrt,
        befreien Sie sich ({frei}), sobald „1000 Hz“ erloschen ist.
      en: >-
        Two signals are out of order on this run. A dark distant signal counts as “expect stop”: press Wachsam
        ({wachsam}), and brake as for a stop until you can make out the main signal. If that is clear, release the PZB
        ({frei}) once “1000 Hz” is out.
  - text:
      de: >-
        Ein Hauptsignal, das dunkel ist oder ein Bild zeigt, das es nicht gibt, gilt als Halt. Halten Sie kurz davor.
        Vorbei geht es nur auf Befehl, Zs 1 oder Zs 7, und mit der Befehlstaste ({befehl}).
      en: >-
        A main signal that is dark, or shows a picture that does not exist, means stop. Stop just short of it. You pass
        it only on an order, Zs 1 or Zs 7, and with the Befehl key ({befehl}).
  - text:
      de: >-
        Melden Sie jede dieser Unregelmäßigkeiten dem Fahrdienstleiter ({report}). Nutzen Sie die erlaubte
        Geschwindigkeit. Wer ohne Grund weniger als halb so schnell fährt, besteht nicht.
      en: >-
        Report each of these irregularities to the dispatcher ({report}). Use the speed that is allowed. If you run at
        less than half of it without cause, you do not pass.

hints:
  - when: {while: pzb-restrictive, unless: standstill}
    text:
      de: >-
        Die PZB überwacht noch restriktiv: höchstens 20 km/h, solange „500 Hz“ leuchtet, danach 40.
      en: >-
        The PZB is still supervising restrictively: no more than 20 km/h while “500 Hz” is lit, and 40 after that.

explanation:
  - text:
      de: >-
        Ist ein Signal zweifelhaft oder nicht deutlich zu erkennen, gilt die Bedeutung, die die größte Vorsicht
        erfordert: am Vorsignal „Halt erwarten“, vor dem Hauptsignal anhalten. Die Unregelmäßigkeit geht an den
        Fahrdienstleiter (Ril 301.0002, 7). Ein grünes Licht neben dem roten erlaubt also nichts.
      en: >-
        If a signal is doubtful or cannot be made out clearly, the meaning that calls for the most caution applies:
        “expect stop” at a distant signal, and stop short of a main signal. The irregularity goes to the dispatcher
        (Ril 301.0002, 7). So a green light next to the red one allows nothing.
  - text:
      de: >-
        Auch ohne Licht verraten sich die Signale: das Vorsignal durch die Baken und die Vorsignaltafel, das Hauptsignal
        durch sein weiß-rot-weißes Mastschild. An einem solchen Signal fahren Sie bei einer Störung nur mit besonderem
        Auftrag vorbei (Ril 301.0002, 8 (1) a).
      en: >-
        Even without a light the signals can be told: the distant signal by its beacons and its Ne 2 board, and the main
        signal by its white-red-white plate. When such a signal is out of order, you pass it only with special authority
        (Ril 301.0002, 8 (1) a).
