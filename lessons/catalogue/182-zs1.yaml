format: 1
title:
  de: Ersatzsignal Zs 1
  en: Zs 1, the Ersatzsignal
summary:
  de: Ohne Befehl an einem Halt zeigenden Blocksignal vorbeifahren.
  en: Pass a block signal at stop without a written order.
chapter: signals
skill: driving
covers: [O-zs1-zs7]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4783"
line: lindach
light: dusk
start: {km: 26.2, speed: 100}
end: {km: 29.2}
events:
  - {time: 0, signal: Sbk 11, aspect: stop}
  - {when: {while: standstill, km: 27.6}, delay: [8, 16], signal: Sbk 11, aspect: zs1}

briefing:
  - text:
      de: >-
        Das Blocksignal Sbk 11 bei km 28,0 bleibt auf Halt. Bestätigen Sie das Vorsignal ({wachsam}). Fahren Sie nach
        23 s höchstens 80 km/h, am 500-Hz-Magneten höchstens 60 und 153 m weiter höchstens 40, und halten Sie kurz vor
        dem Signal.
      en: >-
        Block signal Sbk 11 at km 28.0 stays at stop. Acknowledge the distant signal ({wachsam}). Be down to 80 km/h
        after 23 s, to 60 at the 500 Hz magnet and to 40 another 153 m on, and stop just short of the signal.
  - text:
      de: >-
        Der Fahrdienstleiter gibt dann Zs 1, an diesem Ks-Signal ein weißes Blinklicht unter dem roten Licht. Fahren Sie
        mit höchstens 20 km/h an, solange „500 Hz“ leuchtet, und halten Sie am Signal die Befehlstaste ({befehl}).
      en: >-
        The dispatcher then gives you Zs 1, which on this Ks signal is a flashing white light below the red one. Set off
        at no more than 20 km/h while “500 Hz” is lit, and hold the Befehl key ({befehl}) as you pass the signal.
  - text:
      de: >-
        An diesem Sbk, das kein weiteres Signal ankündigt, gelten die 40 km/h nur, bis die Spitze vorbei ist. Danach
        fahren Sie nach Fahrplan, soweit die PZB es zulässt. Nutzen Sie die erlaubte Geschwindigkeit. Wer ohne Grund
        weniger als halb so schnell fährt, besteht nicht.
      en: >-
        At this Sbk, which announces no other signal, the 40 km/h apply only until the front is past. After that you go
        by the timetable, as far as the PZB lets you. Use the speed that is allowed. If you run at less than half of it
        without cause, you do not pass.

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
        Zs 1 erlaubt die Vorbeifahrt am Halt zeigenden oder gestörten Hauptsignal ohne schriftlichen Befehl, auch wenn
        es vorher wieder erlischt (Ril 301.0301, 2). An H/V-Signalen besteht es aus drei weißen Lichtern in Form eines
        A. Die Magnete bleiben wirksam; deshalb brauchen Sie die Befehlstaste (Ril 483.0101, 13 (16)).
      en: >-
        Zs 1 lets you pass a main signal that is at stop or out of order without a written order, even if it goes out
        again before you do (Ril 301.0301, 2). On H/V signals it is three white lights in the shape of an A. The magnets
        stay live, which is why you need the Befehl key (Ril 483.0101, 13 (16)).
  - text:
      de: >-
        Wie weit die 40 km/h reichen, hängt vom Signal ab: im Bahnhof, bis der Zug am folgenden Hauptsignal oder bei der
        Ausfahrt an der letzten Weiche vorbei ist; am Sbk, bis die Spitze vorbei ist (Ril 408.2455, 4 (1)). Hätte das
        Signal auch das nächste ankündigen sollen, gelten sie, bis Sie dessen Stellung erkennen, höchstens 2000 m weit
        (4 (4)).
      en: >-
        How far the 40 km/h reach depends on the signal: in a station until the train is past the next main signal, or
        on leaving past the last points; at a block signal until the front is past (Ril 408.2455, 4 (1)). If the signal
        should also have announced the next one, they hold until you can make that out, for 2000 m at most (4 (4)).
