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
        Wachsam ({wachsam}), und bremsen Sie wie vor einem Halt, bis Sie das Hauptsignal erkennen. Ist „1000 Hz“
        erloschen, sehen Sie zweifelsfrei, dass das Hauptsignal mehr als 30 km/h erlaubt, und ist auf den nächsten 550 m
        kein wirksamer 500-Hz-Magnet zu erwarten, befreien Sie sich ({frei}).
      en: >-
        Two signals are out of order on this run. A dark distant signal counts as “expect stop”: press Wachsam
        ({wachsam}), and brake as for a stop until you can make out the main signal. Release yourself ({frei}) once
        “1000 Hz” is dark, you see beyond doubt that the main signal allows more than 30 km/h, and no live 500 Hz magnet
        is to be expected in the next 550 m.
  - text:
      de: >-
        Ein Hauptsignal, das dunkel ist oder ein Bild zeigt, das es nicht gibt, gilt als Halt. Halten Sie kurz davor.
        Vorbei geht es nur mit besonderem Auftrag und mit der Befehlstaste ({befehl}). Hier diktiert Ihnen der
        Fahrdienstleiter Befehl 1, sobald er von der Störung weiß und der Zug steht.
      en: >-
        A main signal that is dark, or shows a picture that does not exist, means stop. Stop just short of it. You pass
        it only with special authority, and with the Befehl key ({befehl}). Here the dispatcher dictates Befehl 1 once
        he knows of the fault and the train stands.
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
        durch sein weiß-rot-weißes Mastschild. An einem solchen Signal fahren Sie bei einer Störung nur auf Zs 1, Zs 7,
        Zs 8 oder Befehl vorbei, und wo das Signal Zs 12 trägt, auch auf mündlichen Auftrag (Ril 301.0002, 8 (1) a;
        408.2455, 1 (1)).
      en: >-
        Even without a light the signals can be told: the distant signal by its beacons and its Ne 2 board, and the main
        signal by its white-red-white plate. When such a signal is out of order, you pass it only on Zs 1, Zs 7, Zs 8 or
        an order, and where it carries Zs 12, on spoken authority too (Ril 301.0002, 8 (1) a; 408.2455, 1 (1)).
