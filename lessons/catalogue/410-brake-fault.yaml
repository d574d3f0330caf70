format: 1
title:
  de: Bremsstörung
  en: A brake fault
summary:
  de: Spalte 2a und zusätzlich eine niedrigere Höchstgeschwindigkeit.
  en: Column 2a, and a lower top speed as well.
chapter: vehicle-faults
skill: fault
covers: [A1-IV, A2-VII, A3-V]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4758"
line: moorbach
start: {km: 118.3, speed: 117}
end: {km: 123.8}
events:
  - {km: [118.9, 119.3], fault: mg-brake}

briefing:
  - text:
      de: >-
        Die Magnetschienenbremse fällt aus. G leuchtet, und die GNT führt Sie auf Spalte 2a. Bremsen Sie, bis G
        erlischt. Die GNT bleibt eingeschaltet.
      en: >-
        The magnetic track brake fails. G lights, and the GNT leads you down to column 2a. Brake until G goes dark.
        The GNT stays on.
  - vehicles: [610]
    text:
      de: >-
        „Störung/Prüfen“ blinkt, aber der Leuchtmelder „130“ kommt erst bei Ihrer zweiten Bremsung. Zeigen weder „GSt
        Störung“ noch die PZB etwas an, ist es die Bremse.
      en: >-
        “Störung/Prüfen” flashes, but lamp “130” comes on only with your second braking. If neither “GSt Störung” nor
        the PZB shows anything, it is the brake.
  - vehicles: [610, 611, 612]
    text:
      de: Ab km 119,5 erlaubt Spalte 2a 160 km/h. Für Sie gelten trotzdem höchstens 130 km/h.
      en: From km 119.5 column 2a allows 160 km/h. For you the limit is 130 km/h all the same.
  - vehicles: [411, 415]
    text:
      de: >-
        Es bleiben weniger als 165 Bremshundertstel. Ab km 119,5 erlaubt Spalte 2a 160 km/h; für Sie gelten trotzdem
        höchstens 150 km/h.
      en: >-
        Fewer than 165 Bremshundertstel are left. From km 119.5 column 2a allows 160 km/h; for you the limit is 150
        km/h all the same.
  - editions: [2025]
    text:
      de: Verständigen Sie binnen drei Minuten die betriebsleitende und die auftraggebende Stelle ({report}).
      en: Tell both operations control and your operator within three minutes ({report}).
  - editions: [2014]
    text:
      de: Verständigen Sie binnen drei Minuten die betriebsleitende Stelle ({report}).
      en: Tell operations control within three minutes ({report}).
  - vehicles: [610]
    text:
      de: >-
        Blinkt „Störung/Prüfen“, leiten Sie binnen 100 m die Bremsung ein. 6 (3) d nennt als Ziel Spalte 2a, „jedoch
        auf mindestens 100 km/h“; die GNT dieser Übung überwacht danach Spalte 2a, wie Anhang 1 es beschreibt.
      en: >-
        When “Störung/Prüfen” flashes, start braking within 100 m. 6 (3) d gives the target as column 2a, but at least
        down to 100 km/h; the GNT of this lesson then supervises column 2a, as annex 1 describes it.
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
  - when: {after: fault, km: 119.5}
    vehicles: [610, 611, 612]
    text:
      de: Der Fahrplan erlaubt 160 km/h, die GNT nach der Störung nur 130.
      en: The timetable allows 160 km/h, but after the fault the GNT only 130.
  - when: {after: fault, km: 119.5}
    vehicles: [411, 415]
    text:
      de: Der Fahrplan erlaubt 160 km/h, die GNT nach der Störung nur 150.
      en: The timetable allows 160 km/h, but after the fault the GNT only 150.

explanation:
  - text:
      de: >-
        Mit weniger Bremskraft reichen die Bremswege für die hohen Geschwindigkeiten nicht mehr. Die GNT überwacht die
        niedrigere Höchstgeschwindigkeit auch dort, wo die Strecke keine Datenpunkte hat. Auch eine gestörte
        dynamische Bremse führt auf Spalte 2a; die Höchstgeschwindigkeit hängt dann vom Fahrzeug ab. Die Störung
        selbst kann eine noch niedrigere Geschwindigkeit verlangen, als die GNT überwacht.
      en: >-
        With less brake force, the braking distances no longer suffice for the high speeds. The GNT supervises the
        lower top speed even where the line has no data points. A failed dynamic brake also means column 2a; the top
        speed then depends on the vehicle. The fault itself may demand a still lower speed than the GNT supervises.
  - vehicles: [611, 612]
    text:
      de: >-
        Anhang 2 VII der Ausgabe 2014 sieht außerdem die Störungsabhilfe nach Richtlinie 493 und die Instandsetzung
        des Fahrzeugs vor; beides ist nicht Teil dieser Übung.
      en: >-
        Annex 2 VII of the 2014 edition also calls for troubleshooting under Richtlinie 493, and for the vehicle to be
        repaired; neither is part of this lesson.
  - editions: [2025]
    text:
      de: >-
        Die Ausgabe 2025 hat keine Störungstabellen mehr; an ihre Stelle treten die Vorgaben Ihres Unternehmens. Für
        diese steht hier der Anhang der Ausgabe 2014.
      en: >-
        The 2025 edition no longer has fault tables; your operator’s instructions take their place. Here the annex of
        the 2014 edition stands in for those.
