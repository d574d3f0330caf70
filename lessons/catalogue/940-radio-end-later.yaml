format: 1
title:
  de: >-
    „ZF-Ende“ vor Rangierarbeiten
  en: >-
    “ZF-Ende” ahead of shunting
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
radio: {deregister_later: shunting}

briefing:
  - text:
      de: >-
        In Endlingen bei km 13,2, kurz hinter „ZF-Ende“, stehen Rangierarbeiten an, die zu Ihrer Zugfahrt gehören.
        Deshalb dürfen Sie angemeldet bleiben, bis sie erledigt sind.
      en: >-
        At Endlingen at km 13.2, just beyond “ZF-Ende”, there is shunting to do that belongs to your run. You may
        therefore stay registered until it is done.
  - text:
      de: >-
        Halten Sie am Bahnsteig; mit dem Halt gilt das Rangieren in dieser Übung als erledigt. Melden Sie sich ab
        ({radio}) und setzen Sie dann die Zugfahrt fort. Die Übung endet bei km 13,5.
      en: >-
        Stop at the platform; in this lesson the shunting counts as done with that stop. Deregister ({radio}), and
        then continue your run. The lesson ends at km 13.5.

explanation:
  - text:
      de: >-
        Später abmelden dürfen Sie am Ende der Zugfahrt, beim Wechsel der Fahrtrichtung, beim Wechsel des führenden
        Fahrzeugs und bei Rangierarbeiten, die zur Zugfahrt gehören. Auch dann soll es möglichst zeitnah geschehen
        (Ril 481.0205Z02, 1 (4)).
      en: >-
        You may deregister later at the end of the run, when reversing, when the leading vehicle is changed, and for
        shunting that belongs to the run. Even then it is to be done as soon as you can (Ril 481.0205Z02, 1 (4)).
