format: 1
title:
  de: Zuglänge und höhere Geschwindigkeit
  en: Train length and a higher speed
summary:
  de: Mit zwei Einheiten erst beschleunigen, wenn der Zugschluss den Wechsel passiert hat.
  en: With two units, speed up only once the rear has passed the change.
chapter: running
skill: speed
covers: [R-increase]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4731"
units: 2
line: erlental
start: {km: 16.0}
end: {km: 21.4}
desk:
  - {vehicles: [411], train_length: 185}
  - {vehicles: [415], train_length: 133}

briefing:
  - text:
      de: In Oberlauter wurde eine zweite Einheit gekuppelt. Ihr Zug ist jetzt doppelt so lang.
      en: A second unit has been coupled at Oberlauter. Your train is now twice as long.
  - vehicles: [610, 611, 612]
    text:
      de: Die GNT dieses Fahrzeugs zählt die Einheiten selbst; Sie müssen nichts eingeben.
      en: This vehicle’s GNT counts the units by itself; you need enter nothing.
  - vehicles: [411, 415]
    text:
      de: >-
        Die GNT dieses Fahrzeugs nimmt die Länge aus den Zugdaten, und dort steht noch eine Einheit. Geben Sie vor der
        Abfahrt die Länge vom Bremszettel ein ({train-data}).
      en: >-
        This vehicle’s GNT takes the length from the train data, which still hold one unit. Before you set off, enter
        the length from the brake sheet ({train-data}).
  - text:
      de: >-
        Von km 19,6 bis 20,2 gelten nach Spalte 2b 90 km/h, danach 160. Beschleunigen Sie erst, wenn der ganze Zug km
        20,2 hinter sich hat.
      en: >-
        From km 19.6 to 20.2 column 2b allows 90 km/h, and 160 after that. Speed up only once the whole train has
        passed km 20.2.
  - text:
      de: Nutzen Sie die erlaubte Geschwindigkeit. Wer ohne Grund weniger als halb so schnell fährt, besteht nicht.
      en: Use the speed that is allowed. If you run at less than half of it without cause, you do not pass.

hints:
  - when: {km: [19.7, 20.6]}
    text:
      de: >-
        Halten Sie 90 km/h über km 20,2 hinaus, noch eine Zuglänge weit. Die Länge steht auf dem Bremszettel
        ({train-data}).
      en: Hold 90 km/h for one train length beyond km 20.2. The length is on the brake sheet ({train-data}).
  - when: {km: [20.6, 21.4], unless: standstill}
    text:
      de: Jetzt ist auch der Zugschluss aus dem Bogen. Beschleunigen Sie.
      en: The rear has now left the curve too. Speed up.

explanation:
  - text:
      de: >-
        Eine niedrigere Geschwindigkeit gilt ab der Zugspitze, eine höhere erst ab dem Zugschluss: Solange der letzte
        Wagen im engen Bogen läuft, zählt dessen Geschwindigkeit. Die GNT rechnet genauso, kündigt die Freigabe aber
        nicht an.
      en: >-
        A lower speed applies from the front of the train, a higher one only from its rear: while the last car is in
        the tight curve, that curve’s speed counts. The GNT reckons the same way, but does not announce the change.
