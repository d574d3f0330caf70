format: 1
title:
  de: Zugnummer nicht bekannt
  en: Train number unknown
summary:
  de: Das Netz lehnt eine richtige Nummer ab.
  en: The network refuses a number that is right.
chapter: radio
skill: radio
covers: [F-unknown]
vehicle: 612
vehicles: [610, 611, 612, 411, 415, 189]
editions: [2025, 2014]
train: "24623"
line: steige
start: {km: 0.9, speed: 55}
end: {km: 4.7}
events:
  - {time: 0, fault: number-unknown}

briefing:
  - text:
      de: Ihre Rufnummer ist schon eingegeben. Melden Sie sich am Umschaltpunkt bei km 1,5 an ({radio}).
      en: Your number has been entered. Register at the switch-over point at km 1.5 ({radio}).
  - text:
      de: >-
        Kennt das Netz die Zugnummer nicht, obwohl Ihre Eingabe stimmt, holen Sie die Weisung der Betriebszentrale ein
        und befolgen sie.
      en: >-
        If the network does not know the train number although your entry is right, get the Betriebszentrale’s
        instruction and follow it.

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
        Diesen Fehler können Sie am Gerät nicht beheben, und eine andere Nummer ist kein Ausweg (Ril 481.0205Z02, 1
        (3) 3). Dass die Betriebszentrale die Nummer nachträgt, ist eine Annahme dieser Übung; sie kann auch anders
        entscheiden.
      en: >-
        You cannot mend this at the radio, and another number is no way out (Ril 481.0205Z02, 1 (3) 3). That the
        Betriebszentrale adds the number is an assumption of this exercise; it may decide otherwise.
