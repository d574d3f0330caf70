format: 1
title:
  de: Eingeben und anmelden
  en: Entering and registering
summary:
  de: Die Rufnummer vor der Fahrt eingeben, aber erst am Umschaltpunkt anmelden.
  en: Enter the number before the run, but register only at the switch-over point.
chapter: radio
skill: radio
covers: [F-register]
vehicle: 612
vehicles: [610, 611, 612, 411, 415, 189]
editions: [2025, 2014]
train: "24611"
line: steige
start: {km: 0.5}
end: {km: 3.2}

briefing:
  - text:
      de: >-
        Sie beginnen in Mühlgrund auf einer Strecke ohne GSM-R. Öffnen Sie noch vor der Abfahrt den Zugfunk ({radio}),
        tippen Sie Ihre Zugnummer mit der Kennziffer 01 und drücken Sie „Eingeben“.
      en: >-
        You begin at Mühlgrund, on a line without GSM-R. Before you set off, open the radio ({radio}), type your train
        number with function code 01, and press “Enter”.
  - text:
      de: Melden Sie sich erst am Umschaltpunkt bei km 1,5 an. Im Fahrplan steht dort „ZF GSM-R“.
      en: Register only at the switch-over point at km 1.5. The timetable has “GSM-R begins” there.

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
        Die Eingabe vor der Fahrt hält Ihnen unterwegs Hände und Blick frei (Ril 481.0205Z02, 1 (1)). Angemeldet wird
        erst am festgelegten Umschaltpunkt, auch wenn das Gerät das Netz schon vorher empfängt (1 (2)).
      en: >-
        Entering before the run keeps your hands and eyes free on the way (Ril 481.0205Z02, 1 (1)). You register only
        at the set switch-over point, even if the radio picks up the network sooner (1 (2)).
