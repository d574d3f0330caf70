format: 1
title:
  de: Vorbeifahrt am Halt zeigenden Signal
  en: Passing a signal at stop
summary:
  de: Auf den Befehl warten und die Befehlstaste halten.
  en: Wait for the order, and hold the Befehl key.
chapter: pzb
skill: pzb
covers: [P-befehl]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4741"
line: heide
start: {km: 42.6, speed: 100}
end: {km: 45.1}
events:
  - {time: 0, signal: A, aspect: stop}
  - {when: {while: standstill, km: 44.2}, delay: 10, order: pass-signal}

briefing:
  - text:
      de: >-
        Das Einfahrsignal A bei km 44,5 ist gestört und bleibt auf Halt. Bestätigen Sie das Vorsignal ({wachsam}) und
        halten Sie kurz vor dem Signal. Der Fahrdienstleiter gibt Ihnen dann einen Befehl; er erscheint im Feld des
        Zugfunks.
      en: >-
        Entry signal A at km 44.5 is faulty and stays at stop. Acknowledge the distant signal ({wachsam}), and stop
        just short of the signal. The dispatcher then gives you an order, which appears in the panel of the radio.
  - text:
      de: >-
        Fahren Sie erst danach an, und zwar mit höchstens 20 km/h, solange „500 Hz“ leuchtet. Halten Sie die
        Befehlstaste ({befehl}), während Sie am Signal vorbeifahren. Dahinter gelten 40 km/h, bis der ganze Zug km
        45,3 passiert hat.
      en: >-
        Set off only after that, at no more than 20 km/h while “500 Hz” is lit. Hold the Befehl key ({befehl}) as you
        pass the signal. Beyond it the limit is 40 km/h until the whole train has passed km 45.3.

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
        Der 2000-Hz-Magnet eines Halt zeigenden Signals bremst jeden Zug. Die Befehlstaste hebt nur diese Wirkung auf.
        Die Erlaubnis zur Vorbeifahrt gibt allein der Fahrdienstleiter. Nach einem Einfahrsignal gelten die 40 km/h
        durch den Bahnhof bis zum nächsten Hauptsignal; hier nennt der Befehl dafür einen Kilometer.
      en: >-
        The 2000 Hz magnet of a signal at stop brakes every train. The Befehl key only cancels that effect. The
        authority to pass comes from the dispatcher alone. Beyond an entry signal the 40 km/h apply through the
        station as far as the next main signal; here the order gives a kilometre for that.
  - text:
      de: Die Werte der PZB stammen hier aus Sekundärquellen; verbindlich ist die Richtlinie Ihres PZB-Geräts.
      en: The PZB’s figures here come from secondary sources; the rulebook for your PZB unit is what binds.
