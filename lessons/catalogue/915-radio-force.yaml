format: 1
title:
  de: >-
    Nummer vergeben: niemand erreichbar
  en: >-
    Number taken: nobody answers
summary:
  de: Erst die Betriebszentrale fragen, dann zweimal anmelden.
  en: Ask the Betriebszentrale first, and then register twice.
chapter: radio
skill: radio
covers: [F-taken-force]
vehicle: 612
vehicles: [610, 611, 612, 411, 415, 189]
editions: [2025, 2014]
train: "24617"
line: steige
start: {km: 0.9, speed: 55}
end: {km: 4.7}
events:
  - {time: 0, fault: number-taken}

briefing:
  - text:
      de: Ihre Rufnummer ist schon eingegeben. Melden Sie sich am Umschaltpunkt bei km 1,5 an ({radio}).
      en: Your number has been entered. Register at the switch-over point at km 1.5 ({radio}).
  - text:
      de: >-
        Ist sie vergeben, rufen Sie den Teilnehmer an. Meldet er sich nicht, halten Sie Rücksprache mit der
        Betriebszentrale. Erst danach melden Sie sich zweimal nacheinander an.
      en: >-
        If it is taken, call the holder. If he does not answer, consult the Betriebszentrale. Only after that,
        register twice in a row.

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
        Zwei Anmeldungen nacheinander melden den anderen Teilnehmer zwangsweise ab, ohne dass das Netz nachfragt.
        Erlaubt ist das nur, wenn er nicht erreichbar ist, und nur nach Rücksprache mit der Betriebszentrale (Ril
        481.0205Z02, 1 (3) 1).
      en: >-
        Two registrations in a row force the other subscriber off, and the network does not ask. That is allowed only
        if he cannot be reached, and only after consulting the Betriebszentrale (Ril 481.0205Z02, 1 (3) 1).
