format: 1
title:
  de: Gestörte Gleiskoppelspule
  en: A faulty track coil
summary:
  de: Dieselbe Störung auf einem Abschnitt mit der älteren Technik.
  en: The same fault where the line has the older equipment.
chapter: transmission
skill: fault
covers: [A2-V-track, A3-III.1]
vehicle: 612
edition: 2014
vehicles: [611, 612, 411, 415]
editions: [2014]
train: "4752"
line: moorbach
visibility_m: 900
start: {km: 100.95, speed: 60}
end: {km: 107.5}
events:
  - {km: [101.3, 103.3], fault: datapoint-missing}

briefing:
  - text:
      de: >-
        Dieser Abschnitt hat Gleiskoppelspulen statt Balisen, und eine davon überträgt nicht. Ü blinkt, G leuchtet,
        und die Bremskurve läuft zum Stillstand.
      en: >-
        This section has track coils instead of balises, and one of them does not transmit. Ü flashes, G lights, and
        the braking curve runs down to a stop.
  - text:
      de: >-
        Der Fehler liegt an der Strecke, also gelten zum Befreien 70 km/h ({frei}). Fahren Sie nach Spalte 2a bis zur
        nächsten Gleiskoppelspule und melden Sie binnen drei Minuten der betriebsleitenden Stelle den Kilometer der
        Störung ({report}).
      en: >-
        The fault is in the track, so the speed for releasing is 70 km/h ({frei}). Drive by column 2a to the next
        track coil, and give operations control the kilometre of the fault within three minutes ({report}).
  - text:
      de: >-
        Fahren Sie bis zur Störung so schnell, wie der Fahrplan erlaubt. Wer ihr mit weniger als der halben
        Geschwindigkeit begegnet, besteht nicht.
      en: >-
        Until the fault comes, run as fast as the timetable allows. If you meet it at less than half that speed, you
        do not pass.

hints:
  - when: {while: ue-lit, until: fault, unless: standstill}
    text:
      de: Fahren Sie nach Spalte 2b und behalten Sie die Leuchtmelder im Blick.
      en: Drive by column 2b, and keep an eye on the lamps.

explanation:
  - text:
      de: >-
        Anders als eine Einzelbalise nimmt jede Gleiskoppelspule wieder auf. Die höhere Befreiungsgeschwindigkeit von
        100 km/h gilt beim ZUB 262 nur, wenn die Fahrzeugkoppelspule ausfällt.
      en: >-
        Unlike a single balise, every track coil admits the train again. On the ZUB 262 the higher release speed of
        100 km/h applies only when the vehicle’s own coil antenna fails.
