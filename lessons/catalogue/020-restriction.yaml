format: 1
title: {de: Aufnahme und Geschwindigkeitswechsel, en: Admission and a speed restriction}
summary:
  de: Bogenschnell nach Spalte 2b fahren, auf G bremsen und am GNT-Ende zu Spalte 2a zurückkehren.
  en: Run at tilting speed by column 2b, brake for G, and return to column 2a where the GNT ends.
chapter: core
skill: speed
covers: [R-admission, R-restriction]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4713"
line: erlental
start: {km: 0.7, speed: 38}
end: {km: 7.6}

briefing:
  - text:
      de: >-
        Sie verlassen Erlenau mit knapp 40 km/h. Solange Ü dunkel ist, gilt Spalte 2a des Fahrplans. Bei km 1,25 nimmt
        Sie der erste Datenpunkt auf: Ü leuchtet, und es gilt Spalte 2b. Rufen Sie dann die Fahrplandarstellung
        „für GNT“ auf ({timetable}) und nutzen Sie die höhere Geschwindigkeit.
      en: >-
        You are leaving Erlenau at just under 40 km/h. While Ü is dark, column 2a of the timetable applies. At km 1.25
        the first data point admits you: Ü lights, and column 2b applies. Call up the timetable view “with GNT” then
        ({timetable}), and use the higher speed.
  - text:
      de: >-
        Ab km 5,0 sind nach Spalte 2b 100 km/h erlaubt. Die Tafeln Lf 6 und Lf 7 zeigen 80 km/h, gelten aber nicht für
        Sie, solange Ü leuchtet. Die GNT kündigt den Wechsel mit G und einem Ton an. Beginnen Sie dann sofort zu
        bremsen ({brake-up}).
      en: >-
        From km 5.0, column 2b allows 100 km/h. The boards Lf 6 and Lf 7 show 80 km/h, but they do not apply to you
        while Ü is lit. The GNT announces the change with G and a sound. Start braking at once ({brake-up}).
  - text:
      de: Bei km 6,9 endet die GNT. Ü erlischt, und es gilt wieder Spalte 2a.
      en: The GNT ends at km 6.9. Ü goes dark, and column 2a applies again.
  - text:
      de: Nutzen Sie die erlaubte Geschwindigkeit. Wer ohne Grund weniger als halb so schnell fährt, besteht nicht.
      en: Use the speed that is allowed. If you run at less than half of it without cause, you do not pass.

goals:
  - when: {while: [ue-lit, view-2b]}
    rule: {2014: 5 (2), 2025: 5 (1)}
    text: {de: Bei leuchtendem Ü die Darstellung „für GNT“ aufrufen, en: Call up the view “with GNT” while Ü is lit}

hints:
  - when: {km: [0.7, 1.25]}
    text:
      de: "Ü ist dunkel, es gilt Spalte 2a: 40 km/h, bis der ganze Zug an km 0,9 vorbei ist, dann 110 km/h. Fahrhebel: {power-up}."
      en: "Ü is dark, so column 2a applies: 40 km/h until the whole train has passed km 0.9, then 110 km/h. Power lever: {power-up}."
  - when: {km: [1.25, 3.5], while: ue-lit, unless: standstill}
    text:
      de: Ü leuchtet. Spalte 2b erlaubt 140 km/h, 30 mehr als Spalte 2a. Beschleunigen Sie.
      en: Ü is lit. Column 2b allows 140 km/h, 30 more than column 2a. Speed up.
  - when: {km: [3.5, 5.0], while: ue-lit, until: announcement}
    text:
      de: Das Lf 6 bei km 4,0 gilt nicht für Sie, und sein PZB-Magnet wird unterdrückt. Für Sie gelten ab km 5,0 100 km/h; achten Sie auf G.
      en: The Lf 6 at km 4.0 does not apply to you, and its PZB magnet is suppressed. Your speed from km 5.0 is 100 km/h; watch for G.
  - when: {km: [4.0, 5.4], while: ue-lit}
    text:
      de: G ist dunkel, Sie sind langsam genug. Lösen Sie die Bremse ({brake-down}) und halten Sie knapp 100 km/h.
      en: G is dark, so you are slow enough. Release the brake ({brake-down}) and hold just under 100 km/h.
  - when: {km: [5.4, 6.0], while: ue-lit}
    text:
      de: Ab km 5,6 gelten 120 km/h, aber erst, wenn auch der Zugschluss dort vorbei ist.
      en: From km 5.6 the limit is 120 km/h, but only once the rear of the train has passed that point too.
  - when: {km: [6.0, 6.9], while: ue-lit}
    text:
      de: Bei km 6,9 liegt der letzte Datenpunkt. Dort müssen Sie wieder bei 100 km/h nach Spalte 2a sein.
      en: The last data point is at km 6.9. By then you must be back at the 100 km/h of column 2a.
  - when: {km: [6.9, 7.6], unless: standstill}
    text:
      de: Die GNT ist beendet. Spalte 2a und die Lf-Signale gelten wieder.
      en: The GNT has ended. Column 2a and the Lf boards apply again.

explanation:
  - text:
      de: >-
        Ü entscheidet über die Spalte: Leuchtet er, gilt 2b, sonst 2a. Für die Geschwindigkeiten der Spalte 2b stehen
        keine Tafeln an der Strecke. Deshalb leuchtet G 200 m vor der Bremskurve und blinkt in ihr, bis Sie die neue
        Geschwindigkeit erreicht haben.
      en: >-
        Ü decides the column: 2b while it is lit, 2a otherwise. No trackside boards show the speeds of column 2b. That
        is why G lights 200 m ahead of the braking curve, and flashes within it until you are down to the new speed.
