format: 1
title:
  de: Vorbeifahrt am Halt zeigenden Signal
  en: Passing a signal at stop
summary:
  de: >-
    Den Befehl aufnehmen und die Befehlstaste halten.
  en: >-
    Take the order down, and hold the Befehl key.
chapter: pzb
skill: pzb
revision: 1
covers: [P-befehl]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4741"
line: heide
light: dusk
start: {km: 42.6, speed: 100}
end: {km: 45.1}
events:
  - {time: 0, signal: A, aspect: stop}
  - {when: {while: standstill, km: 44.2}, delay: 10, order: pass-signal, by: dictation}

briefing:
  - text:
      de: >-
        Das Einfahrsignal A bei km 44,5 ist gestört und bleibt auf Halt. Bestätigen Sie das Vorsignal innerhalb von 4 s
        ({wachsam}). Fahren Sie nach 23 s höchstens 80 km/h, am 500-Hz-Magneten höchstens 60 und 153 m weiter höchstens
        40, und halten Sie kurz vor dem Signal. Der Fahrdienstleiter ruft Sie dann ({report}) und diktiert Befehl 1.
        Prüfen Sie Zugnummer, Standort und Signal, und wiederholen Sie den Befehl und den Schlusssatz.
      en: >-
        Entry signal A at km 44.5 is faulty and stays at stop. Acknowledge the distant signal within 4 s ({wachsam}). Be
        down to 80 km/h after 23 s, to 60 at the 500 Hz magnet and to 40 another 153 m on, and stop just short of the
        signal. The dispatcher then calls you ({report}), and dictates Befehl 1. Check the train number, the place and
        the signal, and read back the order and the closing words.
  - text:
      de: >-
        Fahren Sie erst mit gültigem Befehl an, und zwar mit höchstens 20 km/h, solange „500 Hz“ leuchtet. Halten Sie
        die Befehlstaste ({befehl}), während Sie am Signal vorbeifahren; so lange ertönt die Hupe. Dahinter gelten 40
        km/h, bis der ganze Zug km 45,3 passiert hat.
      en: >-
        Set off only with a valid order, at no more than 20 km/h while “500 Hz” is lit. Hold the Befehl key ({befehl})
        as you pass the signal; the horn sounds meanwhile. Beyond it the limit is 40 km/h until the whole train has
        passed km 45.3.
  - text:
      de: Nutzen Sie die erlaubte Geschwindigkeit. Wer ohne Grund weniger als halb so schnell fährt, besteht nicht.
      en: Use the speed that is allowed. If you run at less than half of it without cause, you do not pass.

hints:
  - when: {while: pzb-restrictive, after: order, unless: standstill}
    text:
      de: >-
        Die PZB überwacht noch restriktiv: höchstens 20 km/h, solange „500 Hz“ leuchtet, danach 40.
      en: >-
        The PZB is still supervising restrictively: no more than 20 km/h while “500 Hz” is lit, and 40 after that.

explanation:
  - text:
      de: >-
        Der 2000-Hz-Magnet eines Halt zeigenden Signals bremst jeden Zug. Die Befehlstaste hebt nur diese Wirkung auf;
        solange Sie sie danach halten, überwacht die PZB 45 km/h (Ril 483.0101, 9 (1), (2); 13 (16), (18)). Die
        Erlaubnis zur Vorbeifahrt gibt allein der Fahrdienstleiter. Nach einem Einfahrsignal gelten die 40 km/h durch
        den Bahnhof bis zum nächsten Hauptsignal. Der Befehl 1 selbst nennt keine Geschwindigkeit (Ril 408.2455, 4 (1)).
      en: >-
        The 2000 Hz magnet of a signal at stop brakes every train. The Befehl key only cancels that effect; while you
        go on holding it, the PZB supervises 45 km/h (Ril 483.0101, 9 (1), (2); 13 (16), (18)). The authority to pass
        comes from the dispatcher alone. Beyond an entry signal the 40 km/h apply through the station as far as the
        next main signal. Befehl 1 itself names no speed (Ril 408.2455, 4 (1)).
