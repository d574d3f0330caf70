format: 1
title:
  de: >-
    Nach Deutschland: langsam über die Grenze
  en: >-
    Entering: slowly across the border
summary:
  de: Bei höchstens 15 km/h übernimmt die PZB mit ihrem Startprogramm.
  en: At 15 km/h or less, the PZB takes over with its start programme.
chapter: entering
skill: pzb
covers: [T-4-slow]
vehicle: 189
vehicles: [189, tgv]
train: "9555"
line: grenztal-ost
start: {km: 16.2, speed: 70}
end: {km: 14.2}

briefing:
  - vehicles: [tgv]
    text:
      de: Stellen Sie den Länderwahlschalter auf D ({country}), sobald Sie DP „A“ passiert haben.
      en: Set the country switch to D ({country}) once you have passed DP “A”.
  - text:
      de: >-
        Bremsen Sie zur Übung so ab, dass Sie DP „TR“ bei km 15,0 mit höchstens 15 km/h überfahren, wie nach einem
        Halt kurz vor der Grenze. Quittieren Sie ({acknowledge}).
      en: >-
        For practice, slow down so that you pass DP “TR” at km 15.0 at no more than 15 km/h, as after a stop just
        short of the border. Acknowledge ({acknowledge}).
  - text:
      de: >-
        Die PZB beginnt dann mit dem Startprogramm: Über 5 km/h blinken „70“ und „85“ im Wechsel. Fahren Sie höchstens
        40 km/h, bis es nach 550 m endet; ein Signal, nach dem Sie sich befreien müssten, steht hier nicht.
      en: >-
        The PZB then begins with its start programme: above 5 km/h, “70” and “85” alternate. Keep to 40 km/h until it
        ends after 550 m; there is no signal here that would have you release yourself.

goals:
  - when: {while: pzb-restrictive}
    text:
      de: Mit höchstens 15 km/h zur PZB wechseln
      en: Change to the PZB at no more than 15 km/h

hints:
  - when: {while: foreign-system, km: [15.6, 14.9]}
    text:
      de: Bremsen Sie so, dass Sie bei km 15,0 höchstens 15 km/h fahren ({brake-up}).
      en: Brake so that you pass km 15.0 at no more than 15 km/h ({brake-up}).

explanation:
  - text:
      de: >-
        Bei einer Transition mit höchstens 15 km/h wird das Startprogramm aktiv (Abschnitt 4), also auch nach jeder
        Umschaltung von Hand zur PZB. Es überwacht 45 km/h, und Sie bleiben 5 km/h darunter (Ril 483.0101, 7 (8);
        13 (4)). Wer wie gewohnt beschleunigt, wird zwangsgebremst.
      en: >-
        A transition at 15 km/h or less starts the start programme (section 4), and so does any switch-over to the PZB
        by hand. It supervises 45 km/h, and you stay 5 km/h below that (Ril 483.0101, 7 (8); 13 (4)). A driver who
        accelerates as usual is brought to a stop.
