format: 1
title:
  de: Welche Signale unter Ü gelten
  en: Which signals apply under Ü
summary:
  de: Lf 6 und Lf 7 gelten nicht, Langsamfahrstellen und Hauptsignale schon.
  en: Lf 6 and Lf 7 are void, but temporary restrictions and main signals are not.
chapter: running
skill: speed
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
        eine Einfahrt mit 40 km/h. Beide gelten. Drücken Sie jeweils Wachsam ({wachsam}) und bremsen Sie selbst; G
        hilft Ihnen dabei nicht.
      en: >-
        The Lf 1 at km 20.6 announces a temporary restriction to 70 km/h, and the distant signal at km 22.6 an entry
        at 40 km/h. Both apply. Press Wachsam at each ({wachsam}) and brake by yourself; G will not help you.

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
