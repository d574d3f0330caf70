format: 1
title: {de: Übertragungsstörung, en: Transmission fault}
summary:
  de: Ein Datenpunkt überträgt nicht. Bremsen, befreien, melden und auf die Wiederaufnahme achten.
  en: A data point does not transmit. Brake, release, report, and watch for the new admission.
chapter: core
skill: fault
covers: [A1-I-track, A2-V-track, A3-III.2]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4722"
line: rabenwald
start: {km: 81.1, speed: 115}
end: {km: 73.8}
events:
  - {km: [79.2, 76.8], fault: datapoint-missing}

briefing:
  - text:
      de: >-
        Jeder Datenpunkt kündigt den nächsten an. Überträgt dieser nicht, fehlen der GNT die Streckendaten: Ü blinkt,
        G leuchtet, und nach 100 m läuft eine Bremskurve bis zum Stillstand ab. Das passiert Ihnen auf dieser Fahrt.
      en: >-
        Each data point announces the next. If that one does not transmit, the GNT lacks its line data: Ü flashes, G
        lights, and after 100 m a braking curve runs down to a stop. That will happen to you on this run.
  - vehicles: [610]
    text:
      de: >-
        Bremsen Sie sofort und kräftig ({brake-up}) und merken Sie sich den Kilometer. Beim ZUB 122 befreien Sie sich
        schon unter 100 km/h mit der Freitaste ({frei}). Fahren Sie dann nach Spalte 2a weiter, bis Ü wieder leuchtet.
      en: >-
        Brake at once and firmly ({brake-up}), and note the kilometre. On the ZUB 122 you release yourself with the
        Freitaste as soon as you are below 100 km/h ({frei}). Then drive on by column 2a until Ü lights again.
  - vehicles: [611, 612, 411, 415]
    text:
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
        Stelle. Dafür haben Sie nach der Wiederaufnahme drei Minuten Zeit, längstens bis zum Ende der Fahrt.
      en: >-
        Report the fault with its kilometre ({report}), both to operations control and to your operator. You have
        three minutes for that from the new admission, or until the end of the run if that is sooner.
  - editions: [2014]
    text:
      de: >-
        Melden Sie die Störung mit ihrem Kilometer der betriebsleitenden Stelle ({report}). Dafür haben Sie nach der
        Wiederaufnahme drei Minuten Zeit, längstens bis zum Ende der Fahrt.
      en: >-
        Report the fault with its kilometre to operations control ({report}). You have three minutes for that from the
        new admission, or until the end of the run if that is sooner.
  - text:
      de: >-
        Fahren Sie bis zur Störung so schnell, wie der Fahrplan erlaubt. Wer ihr mit weniger als der halben
        Geschwindigkeit begegnet, besteht nicht.
      en: >-
        Until the fault comes, run as fast as the timetable allows. If you meet it at less than half that speed, you
        do not pass.

hints:
  - when: {until: ue-lit}
    text:
      de: Noch gilt Spalte 2a mit 120 km/h. Gleich nimmt Sie ein Datenpunkt auf.
      en: Column 2a still applies, with 120 km/h. A data point will admit you shortly.
  - when: {while: ue-lit, until: fault, unless: standstill}
    text:
      de: Fahren Sie bis zu 150 km/h nach Spalte 2b. Behalten Sie Ü im Blick, wenn Sie Datenpunkte überfahren.
      en: Run at up to 150 km/h by column 2b. Keep an eye on Ü as you pass over data points.
  - when: {while: transmission-lost, unless: standstill}
    vehicles: [611, 612, 411, 415]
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
        Ob Strecke oder Fahrzeug gestört ist, zeigt erst die nächste Balisengruppe oder Gleiskoppelspule. Werden Sie
        dort wieder aufgenommen, lag es am Datenpunkt: Die GNT bleibt eingeschaltet, und Ihre Ortsangabe führt die
        Instandhaltung zur richtigen Stelle. Nur wenn die Aufnahme ausbleibt oder die Störung sich wiederholt,
        schalten Sie die GNT im Stillstand ab.
      en: >-
        Only the next balise group or track coil shows whether the fault is on the track or in the vehicle. If it
        admits you again, it was the data point: the GNT stays on, and the place you give leads the maintainers to the
        right spot. Only if the admission does not come, or the fault repeats, do you isolate the GNT at standstill.
