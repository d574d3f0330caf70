format: 1
title: {de: Übertragungsstörung, en: Transmission fault}
summary:
  de: Ein Datenpunkt schweigt. Bremsen, befreien, melden und auf die Wiederaufnahme achten.
  en: A data point is silent. Brake, release, report, and watch for the new admission.
covers: [A2-V-track, A3-III.2]
vehicle: 612
vehicles: [612, 411]
editions: [2025, 2014]
train: "4722"
line: rabenwald
start: {km: 82.6, speed: 115}
end: {km: 73.6}
events:
  - {km: [80.6, 78.6], fault: datapoint-missing}

briefing:
  - text:
      de: >-
        Jeder Datenpunkt kündigt den nächsten an. Bleibt dieser stumm, fehlen der GNT die Streckendaten: Ü blinkt, G
        leuchtet, und nach 100 m läuft eine Bremskurve bis zum Stillstand ab. Das passiert Ihnen auf dieser Fahrt.
      en: >-
        Each data point announces the next. If that one stays silent, the GNT lacks its line data: Ü flashes, G lights,
        and after 100 m a braking curve runs down to a stop. That will happen to you on this run.
  - text:
      de: >-
        Bremsen Sie sofort und kräftig ({brake-up}) und merken Sie sich den Kilometer. Unter 70 km/h befreien Sie sich
        mit der Freitaste ({frei}). Fahren Sie dann nach Spalte 2a weiter, bis Ü wieder leuchtet.
      en: >-
        Brake at once and firmly ({brake-up}), and note the kilometre. Below 70 km/h, release yourself with the
        Freitaste ({frei}). Then drive on by column 2a until Ü lights again.
  - editions: [2025]
    text:
      de: >-
        Melden Sie die Störung mit ihrem Kilometer ({report}), und zwar der betriebsleitenden und der auftraggebenden
        Stelle.
      en: Report the fault with its kilometre ({report}), both to operations control and to your operator.
  - editions: [2014]
    text:
      de: Melden Sie die Störung mit ihrem Kilometer der betriebsleitenden Stelle ({report}).
      en: Report the fault with its kilometre to operations control ({report}).

hints:
  - when: {until: ue-lit}
    text:
      de: Noch gilt Spalte 2a mit 120 km/h. Die nächste Balisengruppe nimmt Sie auf.
      en: Column 2a still applies, with 120 km/h. The next balise group will admit you.
  - when: {while: ue-lit, until: fault, unless: standstill}
    text:
      de: Fahren Sie bis zu 150 km/h nach Spalte 2b. Behalten Sie Ü im Blick, wenn Sie Balisen überfahren.
      en: Run at up to 150 km/h by column 2b. Keep an eye on Ü as you pass over balises.
  - when: {while: transmission-lost, unless: standstill}
    text:
      de: Fahren Sie nach Spalte 2a weiter. Eine Einzelbalise nimmt Sie nicht wieder auf, erst eine Balisengruppe.
      en: Drive on by column 2a. A single balise will not admit you again; only a balise group will.
  - when: {while: ue-lit, after: transmission-lost, unless: standstill}
    text:
      de: Die GNT hat Sie wieder aufgenommen. Gestört war also der Datenpunkt, nicht Ihr Fahrzeug.
      en: The GNT has admitted you again. So the fault was in the data point, not in your vehicle.

explanation:
  - text:
      de: >-
        Ob Strecke oder Fahrzeug gestört ist, zeigt erst die nächste Balisengruppe. Nimmt sie Sie wieder auf, lag es am
        Datenpunkt: Die GNT bleibt eingeschaltet, und Ihre Ortsangabe führt die Instandhaltung zur richtigen Balise.
        Nur wenn die Aufnahme ausbleibt oder die Störung sich wiederholt, schalten Sie die GNT im Stillstand ab.
      en: >-
        Only the next balise group shows whether the fault is on the track or in the vehicle. If it admits you again,
        it was the data point: the GNT stays on, and the place you give leads the maintainers to the right balise.
        Only if the admission does not come, or the fault repeats, do you isolate the GNT at standstill.
