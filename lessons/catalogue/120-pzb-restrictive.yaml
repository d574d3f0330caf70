format: 1
title:
  de: Restriktive Überwachung
  en: Restrictive supervision
summary:
  de: Nach einem Halt unter PZB-Überwachung vorsichtig anfahren.
  en: Set off with care after a stop under PZB supervision.
chapter: pzb
skill: pzb
revision: 1
covers: [P-restrictive]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4737"
line: heide
visibility_m: 900
start: {km: 50.2, speed: 110}
end: {km: 53.0}
events:
  - {time: 0, signal: 21 A, aspect: stop}
  - {when: {while: standstill, km: 51.4}, delay: 20, signal: 21 A, aspect: proceed}

briefing:
  - text:
      de: >-
        Das Ks-Signal bei km 52,4 zeigt Halt, und diesmal müssen Sie warten. Bestätigen Sie das Vorsignal innerhalb
        von 4 s ({wachsam}). Fahren Sie nach 23 s höchstens 80 km/h, am 500-Hz-Magneten höchstens 60 und 153 m weiter
        höchstens 40.
      en: >-
        The Ks signal at km 52.4 shows stop, and this time you have to wait. Acknowledge the distant signal within 4 s
        ({wachsam}). Be down to 80 km/h after 23 s, to 60 at the 500 Hz magnet, and to 40 another 153 m on.
  - text:
      de: >-
        Nach 15 s unter 10 km/h, hinter dem 500-Hz-Magneten anfangs schon unter 30, wird die Überwachung restriktiv:
        „70“ und „85“ blinken im Wechsel. Die PZB überwacht dann 45 km/h, bei leuchtendem „500 Hz“ bis hinab auf 25.
        Fahren Sie nach dem Halt also höchstens 40 km/h, bei „500 Hz“ höchstens 20, auch wenn das Signal Fahrt zeigt.
      en: >-
        After 15 s below 10 km/h, or at first below 30 beyond the 500 Hz magnet, the supervision turns restrictive:
        “70” and “85” alternate. The PZB then supervises 45 km/h, and down to 25 while “500 Hz” is lit. So after the
        stop keep to 40 km/h, and to 20 under “500 Hz”, even though the signal shows proceed.
  - text:
      de: Zeigt das Signal Fahrt und sind „1000 Hz“ und „500 Hz“ dunkel, müssen Sie sich befreien ({frei}).
      en: Once the signal shows proceed, and both “1000 Hz” and “500 Hz” are dark, you must release yourself ({frei}).
  - text:
      de: Nutzen Sie die erlaubte Geschwindigkeit. Wer ohne Grund weniger als halb so schnell fährt, besteht nicht.
      en: Use the speed that is allowed. If you run at less than half of it without cause, you do not pass.

hints:
  - when: {while: [pzb-restrictive, pzb-500]}
    text:
      de: >-
        Restriktiv mit „500 Hz“: Fahren Sie höchstens 20 km/h, bis der rote Leuchtmelder erlischt.
      en: >-
        Restrictive with “500 Hz”: run at no more than 20 km/h until the red lamp goes dark.
  - when: {while: pzb-restrictive}
    text:
      de: >-
        Noch restriktiv: höchstens 40 km/h, solange 70 und 85 im Wechsel blinken.
      en: >-
        Still restrictive: no more than 40 km/h while 70 and 85 alternate.

explanation:
  - text:
      de: >-
        Nach einem Halt vergisst man leicht, was das Vorsignal angekündigt hat. Die restriktive Überwachung hält den
        Zug so langsam, dass er an einem Halt zeigenden Signal noch rechtzeitig gebremst werden kann (Ril 483.0101,
        7 (6), (7); 8 (3), (4)).
      en: >-
        After a stop it is easy to forget what the distant signal announced. Restrictive supervision keeps the train
        slow enough to be braked in time at a signal at stop (Ril 483.0101, 7 (6), (7); 8 (3), (4)).
  - text:
      de: >-
        Das Ende der restriktiven 500-Hz-Überwachung zeigt die Hupe mit einem kurzen Ton an (8 (3)). Aus der
        restriktiven 1000-Hz-Überwachung, die danach noch läuft, befreien Sie sich nach 13 (14).
      en: >-
        A short blast of the horn marks the end of the restrictive 500 Hz supervision (8 (3)). From the restrictive
        1000 Hz supervision that still runs after it, you release yourself under 13 (14).
  - text:
      de: >-
        Kennen Sie den Grund für den Halt am Signal nicht, fragen Sie den Fahrdienstleiter danach. Spätestens fünf
        Minuten nach dem Anhalten müssen Sie ihn verständigt haben (Ril 408.2456, 1 (1)); hier kommt das Signal früher
        auf Fahrt.
      en: >-
        If you do not know why a signal holds you, ask the dispatcher. You must have told him five minutes after
        stopping at the latest (Ril 408.2456, 1 (1)); here the signal clears sooner.
