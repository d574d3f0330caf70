format: 1
title:
  de: Befehl 1 kommt digital
  en: Befehl 1, sent digitally
summary:
  de: Abrufen, prüfen, quittieren oder abweisen.
  en: Fetch it, check it, and acknowledge or reject it.
chapter: dispatcher
skill: calls
covers: [O-order-digital]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4783"
line: heide
start: {km: 54.0, speed: 100}
end: {km: 56.3}
events:
  - {time: 0, signal: Sbk 23, aspect: stop}
  - {when: {while: standstill, km: 55.5}, delay: 4, order: pass-signal, by: digital, error: [train, signal, place]}

briefing:
  - text:
      de: >-
        Sie fahren Zug 4783. Das nächste Blocksignal ist gestört. Bestätigen Sie das Vorsignal ({wachsam}), fahren Sie
        nach 23 s höchstens 80 km/h, am 500-Hz-Magneten höchstens 60 und 153 m weiter höchstens 40, und halten Sie
        kurz vor Sbk 23 bei km 55,9.
      en: >-
        You drive train 4783. The next block signal is faulty. Acknowledge the distant signal ({wachsam}), be down to
        80 km/h after 23 s, to 60 at the 500 Hz magnet and to 40 another 153 m on, and stop just short of Sbk 23 at km
        55.9.
  - text:
      de: >-
        Eine SMS bringt den Zugriffscode. Rufen Sie damit im Stillstand die Befehlsnachricht ab ({report}) und prüfen
        Sie Zugnummer, Standort und Signal. Stimmt alles, markieren Sie den Befehl als gelesen und quittieren. Sonst
        weisen Sie ihn ab und sagen das dem Fahrdienstleiter („Zugfahrt und Halt“); er schickt einen neuen.
      en: >-
        A text message brings the access code. Use it at standstill to fetch the order ({report}), and check the train
        number, the place and the signal. If all is right, mark the order as read and acknowledge it. If not, reject
        it and tell the dispatcher (“Running and stopping”); he sends a new one.
  - text:
      de: >-
        Fahren Sie erst mit gültigem Befehl an, mit höchstens 20 km/h, solange „500 Hz“ leuchtet, und halten Sie am
        Signal die Befehlstaste ({befehl}). Danach überwacht die PZB noch restriktiv: höchstens 40 km/h, bis die
        blauen Melder nicht mehr im Wechsel blinken.
      en: >-
        Set off only with a valid order, at no more than 20 km/h while “500 Hz” is lit, and hold the Befehl key at the
        signal ({befehl}). After that the PZB is still restrictive: no more than 40 km/h until the blue lamps stop
        alternating.

explanation:
  - text:
      de: >-
        Die Befehlsnachricht rufen Sie nur bei Halt des Zuges ab und geben dazu Ihren Standort an und dass der Zug
        signalgeführt ist. Gültig wird sie erst mit der Quittierung. Besteht sie Ihre Prüfung nicht, weisen Sie sie ab
        und verständigen den Fahrdienstleiter mündlich (Ril 408.2412, 2.4 und 2.5). Die laufende Nummer ihrer Kennung
        hat vier Stellen, die eines diktierten Befehls drei.
      en: >-
        You fetch a digital order only while the train stands, and give your place and that the train is guided by
        signals. It becomes valid only with your acknowledgement. If it fails your check, you reject it and tell the
        dispatcher by word of mouth (Ril 408.2412, 2.4 and 2.5). The running number in its identifier has four digits,
        and that of a dictated order three.
