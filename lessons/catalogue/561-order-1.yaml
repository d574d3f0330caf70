format: 1
title:
  de: Befehl 1 wird diktiert
  en: Befehl 1 by dictation
summary:
  de: Das Diktat aufnehmen, prüfen und wiederholen.
  en: Take the dictation, check it and read it back.
chapter: core
skill: calls
covers: [O-order-1]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4782"
line: heide
start: {km: 47.2, speed: 100}
end: {km: 49.5}
events:
  - {time: 0, signal: Sbk 7, aspect: stop}
  - {when: {while: standstill, km: 48.7}, delay: 4, order: pass-signal, by: dictation, error: [train, signal, place]}

briefing:
  - text:
      de: >-
        Sie fahren Zug 4782. Das nächste Blocksignal ist gestört. Bestätigen Sie das Vorsignal ({wachsam}), fahren Sie
        nach 23 s höchstens 80 km/h, am 500-Hz-Magneten höchstens 60 und 153 m weiter höchstens 40, und halten Sie
        kurz vor Sbk 7 bei km 49,1.
      en: >-
        You drive train 4782. The next block signal is faulty. Acknowledge the distant signal ({wachsam}), be down to
        80 km/h after 23 s, to 60 at the 500 Hz magnet and to 40 another 153 m on, and stop just short of Sbk 7 at km
        49.1.
  - text:
      de: >-
        Der Fahrdienstleiter ruft Sie ({report}). Wiederholen Sie seine Aufforderung und melden Sie sich bereit. Prüfen
        Sie im Diktat Zugnummer, Standort und Signal, denn auch er kann sich irren: Stimmt etwas nicht, sagen Sie
        „Fehler, neues Verfahren Befehlsübermittlung vorbereiten“. Sonst wiederholen Sie den Befehl genau und danach den
        Schlusssatz.
      en: >-
        The dispatcher calls you ({report}). Repeat his request, and say that you are ready. Check the train number, the
        place and the signal in the dictation, for he too can err: if something is wrong, say “Error, prepare for a new
        order procedure”. Otherwise read the order back exactly, and then the closing words.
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
        Ein Befehl wird nur diktiert, wenn der Zug hält, und Sie prüfen, ob er für Ihren Zug und Ihren Standort gilt
        (Ril 408.2411, 2.2 und 2.5). Gültig ist er erst, wenn Sie „Verfahren Befehlsübermittlung beendet“ wiederholt
        haben und der Fahrdienstleiter das mit „Richtig“ bestätigt hat (408.2411A02, 2).
      en: >-
        An order is dictated only while the train stands, and you check that it is for your train and your place (Ril
        408.2411, 2.2 and 2.5). It is valid only once you have repeated “End of the order procedure” and the
        dispatcher has confirmed that with “Correct” (408.2411A02, 2).
  - text:
      de: >-
        Befehl 1 nennt keine Geschwindigkeit. Die 40 km/h folgen aus der Zugfahrt mit besonderem Auftrag und gelten an
        diesem Sbk, das kein weiteres Signal ankündigt, bis die Spitze des Zuges vorbei ist (Ril 408.2455, 4 (1)).
      en: >-
        Befehl 1 names no speed. The 40 km/h follow from running on a special authority, and at this Sbk, which
        announces no other signal, they hold until the front of the train is past it (Ril 408.2455, 4 (1)).
