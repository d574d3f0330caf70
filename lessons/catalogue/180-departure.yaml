format: 1
title:
  de: Abfahrt, Zs 3 und Wiederholer
  en: Departure, Zs 3 and a repeater
summary:
  de: Auf das Ausfahrsignal warten und die Weichenbereiche einhalten.
  en: Wait for the exit signal, and keep to the points areas.
chapter: signals
skill: driving
covers: [O-departure]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4781"
line: lindach
start: {km: 20.38, speed: 0}
end: {km: 24.2}
stops: [Bf Aubrunn]
clock: "07:11:50"
times:
  - {station: Bf Lindach, depart: "07:12"}
  - {station: Bf Aubrunn, arrive: "07:15", depart: "07:16"}
events:
  - {time: 0, signal: N 1, aspect: stop}
  - {time: 0, signal: F, aspect: slow}
  - {time: [20, 30], signal: N 1, aspect: slow}

briefing:
  - text:
      de: >-
        Sie stehen in Lindach am Bahnsteig; Abfahrt ist um 7:12 Uhr. Fahren Sie erst ab, wenn Ausfahrsignal N 1 die
        Fahrt erlaubt, auch wenn die Zeit schon um ist. Verspätung kostet keinen Punkt.
      en: >-
        You are at the platform in Lindach, due to leave at 7:12. Do not depart until exit signal N 1 lets you, even if
        your time has come. Lateness never costs a point.
  - text:
      de: >-
        Die weiße Kennziffer über dem Signal (Zs 3) erlaubt das Zehnfache in km/h. Das gilt ab der Abfahrt und bis der
        ganze Zug die letzte Weiche verlassen hat, im Fahrplan „¥“ bei km 20,8.
      en: >-
        The white figure above the signal (Zs 3) allows ten times as many km/h. That holds from the departure until the
        whole train has left the last points, “¥” at km 20.8 in the timetable.
  - text:
      de: >-
        Vor Aubrunn kündigt eine gelbe Kennziffer (Zs 3v) die Einfahrgeschwindigkeit an. Drücken Sie am Vorsignal und an
        seinem Wiederholer, den ein weißes Zusatzlicht kennzeichnet, Wachsam ({wachsam}), und fahren Sie 23 s nach dem
        Vorsignal höchstens 80 km/h. Befreien Sie sich ({frei}), sobald „1000 Hz“ erloschen ist und das Einfahrsignal
        mehr als 30 km/h erlaubt, sodass kein 500-Hz-Magnet wirkt. Seine Kennziffer gilt ab dem Signal. Halten Sie am
        Bahnsteig, und fahren Sie nach Fahrplan weiter.
      en: >-
        Ahead of Aubrunn a yellow figure (Zs 3v) announces the entry speed. Press Wachsam ({wachsam}) at the distant
        signal and at its repeater, which has an extra white light, and be down to 80 km/h 23 s after the distant
        signal. Release the PZB ({frei}) once “1000 Hz” is out and the entry signal allows over 30 km/h, so that no 500
        Hz magnet acts. Its figure applies from the signal on. Stop at the platform, and go on by the timetable.
  - text:
      de: >-
        Nutzen Sie die erlaubte Geschwindigkeit. Wer ohne Grund weniger als halb so schnell fährt, besteht nicht.
      en: >-
        Use the speed that is allowed. If you run at less than half of it without cause, you do not pass.

explanation:
  - text:
      de: >-
        Auf einem Bahnhof fährt ein Zug nur mit Zustimmung des Fahrdienstleiters ab; meist ist das die Fahrtstellung des
        Ausfahrsignals (Ril 408.2331, 1 und 2 (1)). Dessen Geschwindigkeit gilt schon bei der Abfahrt (Ril 408.2341, 2
        (6) a). Die GNT überwacht die Geschwindigkeit eines Signals hier nicht.
      en: >-
        A train leaves a station only with the dispatcher's consent, which is usually the exit signal's aspect
        (Ril 408.2331, 1 and 2 (1)). That signal's speed applies from the departure on (Ril 408.2341, 2 (6) a). The GNT
        does not supervise a signal's speed here.
  - text:
      de: >-
        Der anschließende Weichenbereich endet nach einem Ausfahrsignal hinter der letzten Weiche. Nach einem
        Einfahrsignal endet er am folgenden Hauptsignal oder schon am gewöhnlichen Halteplatz: Nach dem Halt in Aubrunn
        galten die 50 km/h der Einfahrt nicht mehr (Ril 301.0002, 5).
      en: >-
        Behind an exit signal the points area ends with the last points. Behind an entry signal it ends at the next main
        signal, or sooner at the usual stopping place: after the stop in Aubrunn, the 50 km/h of the entry no longer
        applied (Ril 301.0002, 5).
