format: 1
title:
  de: >-
    Nachschieben: im Schiebetriebfahrzeug
  en: >-
    Banking: on the banking engine
summary:
  de: Kennziffer 05, Einzelverbindung, Konferenz bis zum Ende.
  en: Function code 05, an individual call, and the conference up to the end.
chapter: radio
skill: radio
covers: [F-banker]
vehicle: 189
vehicles: [189]
train: "52401"
line: steige
start: {km: 5.3}
end: {km: 7.9}
radio: {banking: banker, until_km: 7.7}

briefing:
  - text:
      de: >-
        Sie schieben den Zug 52401 von Steigfuß die Rampe hinauf bis km 7,7. Melden Sie sich mit dessen Zugnummer und
        der Kennziffer 05 an ({radio}).
      en: >-
        You are banking train 52401 from Steigfuß up the ramp to km 7.7. Register with its train number and function
        code 05 ({radio}).
  - text:
      de: >-
        Rufen Sie seinen Triebfahrzeugführer an und fordern Sie ihn auf, die Konferenz aufzubauen. Schieben Sie erst
        an, wenn sie steht, und legen Sie bis zum Ende nicht auf.
      en: >-
        Call its driver, and ask him to set up the conference. Start pushing only when it is up, and do not hang up
        until the end.

hints:
  - when: {while: conference, unless: standstill}
    text:
      de: Legen Sie bis km 7,7 nicht auf. Das Fenster des Zugfunks dürfen Sie schließen; die Konferenz bleibt.
      en: Do not hang up before km 7.7. You may close the radio’s window; the conference stays up.

explanation:
  - text:
      de: >-
        Die Kennziffer 01 gehört dem führenden Triebfahrzeugführer; mit ihr würden Sie ihm die Nummer streitig machen.
        Sie rufen ihn einzeln an, die Konferenz baut er auf (Ril 481.0205Z02, 2 (1)).
      en: >-
        Function code 01 belongs to the leading driver, and with it you would contest his number. You call him
        individually, and it is he who sets up the conference (Ril 481.0205Z02, 2 (1)).
  - text:
      de: Örtliche Besonderheiten stehen im Streckenbuch (2 (3)).
      en: Local particulars are in the route book (2 (3)).
