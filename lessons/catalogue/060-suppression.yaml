format: 1
title:
  de: Welche Signale unter Ü gelten
  en: Which signals apply under Ü
summary:
  de: Lf 6 und Lf 7 gelten nicht, Langsamfahrstellen und Hauptsignale schon.
  en: Lf 6 and Lf 7 are void, but temporary restrictions and main signals are not.
chapter: running
skill: driving
revision: 1
covers: [R-suppression]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4733"
line: erlental
start: {km: 17.9, speed: 115}
end: {km: 24.3}
events:
  - {time: 0, signal: A 3, aspect: slow}
temporary:
  - {km: 21.6, to_km: 21.9, speed: 70}

briefing:
  - text:
      de: >-
        Drei Ankündigungen liegen vor Ihnen, und Ü leuchtet bei allen. Das Lf 6 bei km 18,6 gilt nicht für Sie: Sein
        Magnet wird unterdrückt, und Sie fahren ab km 19,6 die 90 km/h der Spalte 2b.
      en: >-
        Three announcements lie ahead, and Ü is lit at all of them. The Lf 6 at km 18.6 does not apply to you: its
        magnet is suppressed, and from km 19.6 you run at the 90 km/h of column 2b.
  - text:
      de: >-
        Das Lf 1 bei km 20,6 kündigt eine vorübergehende Langsamfahrstelle mit 70 km/h an, das Vorsignal bei km 22,6
        eine Einfahrt mit 40 km/h. Beide gelten. Drücken Sie jeweils innerhalb von 4 s Wachsam ({wachsam}) und bremsen
        Sie selbst, binnen 23 s auf höchstens 80 km/h; G hilft Ihnen dabei nicht.
      en: >-
        The Lf 1 at km 20.6 announces a temporary restriction to 70 km/h, and the distant signal at km 22.6 an entry
        at 40 km/h. Both apply. Press Wachsam within 4 s at each ({wachsam}) and brake by yourself, to 80 km/h or less
        within 23 s; G will not help you.
  - text:
      de: >-
        700 m hinter dem Vorsignal erlischt „1000 Hz“. Sehen Sie dann das Einfahrsignal auf Fahrt, müssen Sie sich
        befreien ({frei}). Seine 40 km/h gelten trotzdem.
      en: >-
        700 m beyond the distant signal “1000 Hz” goes dark. If you then see the entry signal at proceed, you must
        release yourself ({frei}). Its 40 km/h apply all the same.
  - text:
      de: Nutzen Sie die erlaubte Geschwindigkeit. Wer ohne Grund weniger als halb so schnell fährt, besteht nicht.
      en: Use the speed that is allowed. If you run at less than half of it without cause, you do not pass.

hints:
  - when: {km: [18.35, 18.9], while: ue-lit}
    text:
      de: Dieses Lf 6 gilt nicht für Sie. Kein Wachsam nötig; achten Sie auf G.
      en: This Lf 6 does not apply to you. No Wachsam is needed; watch for G.
  - when: {km: [20.0, 20.6]}
    text:
      de: >-
        Beschleunigen lohnt kaum: Bei km 20,6 steht ein Lf 1, und das gilt auch unter Ü.
      en: >-
        It is hardly worth speeding up: an Lf 1 stands at km 20.6, and that applies under Ü too.

explanation:
  - text:
      de: >-
        Die Datenpunkte kennen nur die ständigen Geschwindigkeiten der Strecke. Von Baustellen und Signalstellungen
        weiß die GNT nichts, deshalb bleiben deren PZB-Magnete wirksam. Ü befreit Sie nie davon, die Strecke zu
        beobachten.
      en: >-
        The data points know only the line’s permanent speeds. The GNT knows nothing of work sites or signal aspects,
        so their PZB magnets stay live. Ü never frees you from watching the line.
  - text:
      de: >-
        Wachsam, den Abstand von 5 km/h zur Überwachungsgeschwindigkeit und das Befreien verlangt Ril 483.0101 in
        13 (10), (4) und (14), auch unter Ü.
      en: >-
        Ril 483.0101 asks for Wachsam, for the margin of 5 km/h below the supervised speed, and for the release in
        13 (10), (4) and (14), under Ü too.
