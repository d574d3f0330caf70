format: 1
title:
  de: >-
    Nummer vergeben: anrufen
  en: >-
    Number taken: call the holder
summary:
  de: Ein anderer hat sich mit Ihrer Zugnummer angemeldet.
  en: Someone else has registered with your train number.
chapter: radio
skill: radio
covers: [F-taken-call]
vehicle: 612
vehicles: [610, 611, 612, 411, 415, 189]
editions: [2025, 2014]
train: "24615"
line: steige
start: {km: 0.9, speed: 55}
end: {km: 4.7}
events:
  - {time: 0, fault: number-taken, curable: true}

briefing:
  - text:
      de: Ihre Rufnummer ist schon eingegeben. Melden Sie sich am Umschaltpunkt bei km 1,5 an ({radio}).
      en: Your number has been entered. Register at the switch-over point at km 1.5 ({radio}).
  - text:
      de: >-
        Ist sie vergeben, obwohl Ihre Eingabe stimmt, rufen Sie den Teilnehmer dieser Nummer an und klären es mit ihm.
        Legen Sie auf und melden Sie sich dann an.
      en: >-
        If it is taken although your entry is right, call the holder of that number and settle it with him. Hang up,
        and then register.

hints:
  - when: {unless: [registered, standstill], km: [0.0, 1.5]}
    text:
      de: >-
        Melden Sie sich noch nicht an: Der Umschaltpunkt liegt bei km 1,5.
      en: >-
        Do not register yet: the switch-over point is at km 1.5.
  - when: {while: registered, unless: standstill}
    text:
      de: Sie sind angemeldet. Fahren Sie nach Fahrplan weiter.
      en: You are registered. Go on as timetabled.

explanation:
  - text:
      de: >-
        Wer Ihre Nummer hat, ist unter ihr auch erreichbar und weiß vermutlich nichts von seinem Fehler. Ihr Anruf
        hilft beiden: Er meldet sich danach mit seiner richtigen Nummer an (Ril 481.0205Z02, 1 (3) 1).
      en: >-
        Whoever has your number can be reached by it, and probably knows nothing of the mistake. Your call helps both
        of you: he then registers with his right number (Ril 481.0205Z02, 1 (3) 1).
