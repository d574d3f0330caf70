format: 1
title:
  de: Restriktive Überwachung
  en: Restrictive supervision
summary:
  de: Nach einem Halt unter PZB-Überwachung vorsichtig anfahren.
  en: Set off with care after a stop under PZB supervision.
chapter: pzb
skill: pzb
covers: [P-restrictive]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4737"
line: heide
start: {km: 50.2, speed: 110}
end: {km: 53.0}
events:
  - {time: 0, signal: 21 A, aspect: stop}
  - {when: {while: standstill, km: 51.4}, delay: 20, signal: 21 A, aspect: proceed}

briefing:
  - text:
      de: >-
        Das Ks-Signal bei km 52,4 zeigt Halt, und diesmal müssen Sie warten. Bestätigen Sie das Vorsignal ({wachsam}).
        Sind Sie unter PZB-Überwachung 15 s lang unter 10 km/h, nach einem 500-Hz-Magneten anfangs schon unter 30,
        wird sie restriktiv: „70“ und „85“ blinken im Wechsel.
      en: >-
        The Ks signal at km 52.4 shows stop, and this time you have to wait. Acknowledge the distant signal
        ({wachsam}). After 15 s below 10 km/h, or at first below 30 after a 500 Hz magnet, the PZB’s supervision turns
        restrictive: “70” and “85” alternate.
  - text:
      de: >-
        Dann überwacht die PZB 45 km/h, bei leuchtendem „500 Hz“ bis hinab auf 25 km/h. Fahren Sie nach dem Halt
        entsprechend langsam an, auch wenn das Signal Fahrt zeigt.
      en: >-
        The PZB then supervises 45 km/h, and down to 25 km/h while “500 Hz” is lit. After the stop, set off slowly
        enough for that, even though the signal shows proceed.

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
        Zug so langsam, dass er an einem Halt zeigenden Signal noch rechtzeitig gebremst werden kann.
      en: >-
        After a stop it is easy to forget what the distant signal announced. Restrictive supervision keeps the train
        slow enough to be braked in time at a signal at stop.
  - text:
      de: Die Werte der PZB stammen hier aus Sekundärquellen; verbindlich ist die Richtlinie Ihres PZB-Geräts.
      en: The PZB’s figures here come from secondary sources; the rulebook for your PZB unit is what binds.
