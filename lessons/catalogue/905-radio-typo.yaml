format: 1
title:
  de: >-
    Nummer vergeben: Tippfehler
  en: >-
    Number taken: a typing error
summary:
  de: Zuerst die eigene Eingabe prüfen.
  en: Check your own entry first.
chapter: radio
skill: radio
covers: [F-taken-typo]
vehicle: 612
vehicles: [610, 611, 612, 411, 415, 189]
editions: [2025, 2014]
train: "24613"
line: steige
start: {km: 0.9, speed: 55}
end: {km: 4.7}
radio: {number: 24631, others: [24631]}

briefing:
  - text:
      de: >-
        Sie haben Ihre Rufnummer vorhin in Eile eingegeben. Melden Sie sich am Umschaltpunkt bei km 1,5 an ({radio}).
      en: You entered your number in a hurry earlier. Register at the switch-over point at km 1.5 ({radio}).
  - text:
      de: >-
        Ist die Nummer vergeben, vergleichen Sie sie mit dem Fahrplan, berichtigen sie und melden sich dann an.
        Versuchen Sie es nicht einfach ein zweites Mal.
      en: >-
        If the number is taken, compare it with the timetable, correct it, and then register. Do not simply try a
        second time.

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
        Hier waren zwei Ziffern vertauscht, und die Nummer gehörte einem anderen Zug. Eine zweite Anmeldung in Folge
        wirft diesen Zug aus dem Netz. Deshalb steht die Prüfung der eigenen Eingabe am Anfang (Ril 481.0205Z02, 1 (3)
        1).
      en: >-
        Two digits were swapped here, and the number belonged to another train. A second registration in a row throws
        that train off the network. That is why checking your own entry comes first (Ril 481.0205Z02, 1 (3) 1).
