format: 1
title:
  de: >-
    Einfahrt: langsam über die Grenze
  en: >-
    Entering: slowly across the border
summary:
  de: Bei höchstens 15 km/h übernimmt die PZB mit ihrem Startprogramm.
  en: At 15 km/h or less, the PZB takes over with its start programme.
chapter: entering
skill: border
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
        Die PZB beginnt dann mit dem Startprogramm: „70“ und „85“ blinken im Wechsel. Fahren Sie höchstens 40 km/h,
        bis das endet.
      en: >-
        The PZB then begins with its start programme: “70” and “85” flash in turn. Keep to 40 km/h until that ends.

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
        Umschaltung von Hand zur PZB. Es überwacht 45 km/h. Wer wie gewohnt beschleunigt, wird zwangsgebremst.
      en: >-
        A transition at 15 km/h or less starts the start programme (section 4), and so does any switch-over to the PZB
        by hand. It supervises 45 km/h. A driver who accelerates as usual is brought to a stop.
