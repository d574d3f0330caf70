format: 1
title:
  de: >-
    „ZF-Ende“ am Ende der Zugfahrt
  en: >-
    “ZF-Ende” at the end of the run
summary:
  de: >-
    Eine der vier Ausnahmen: später abmelden, aber zeitnah.
  en: >-
    One of the four exceptions: deregister later, but soon.
chapter: radio
skill: radio
covers: [F-zf-ende]
vehicle: 612
vehicles: [610, 611, 612, 411, 415, 189]
editions: [2025, 2014]
train: "24627"
line: steige
start: {km: 11.0, speed: 77}
end: {km: 13.5}
stops: [Bf Endlingen]
radio: {deregister_later: end-of-run}

briefing:
  - text:
      de: >-
        Ihre Zugfahrt endet in Endlingen bei km 13,2, kurz hinter „ZF-Ende“. Deshalb dürfen Sie angemeldet bleiben,
        bis der Zug dort hält.
      en: >-
        Your train ends at Endlingen at km 13.2, just beyond “ZF-Ende”. You may therefore stay registered until it
        stops there.
  - text:
      de: Halten Sie am Bahnsteig, melden Sie sich ab ({radio}) und ziehen Sie dann bis km 13,5 vor.
      en: Stop at the platform, deregister ({radio}), and then draw forward to km 13.5.

explanation:
  - text:
      de: >-
        Später abmelden dürfen Sie am Ende der Zugfahrt, beim Wechsel der Fahrtrichtung, beim Wechsel des führenden
        Fahrzeugs und bei Rangierarbeiten, die zur Zugfahrt gehören. Auch dann soll es möglichst zeitnah geschehen
        (Ril 481.0205Z02, 1 (4)).
      en: >-
        You may deregister later at the end of the run, when reversing, when the leading vehicle is changed, and for
        shunting that belongs to the run. Even then it is to be done as soon as you can (Ril 481.0205Z02, 1 (4)).
