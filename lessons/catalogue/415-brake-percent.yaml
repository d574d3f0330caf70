format: 1
title:
  de: Bremshundertstel fehlen
  en: Too few Bremshundertstel
summary:
  de: Die Bremse reicht weder für Spalte 2b noch für den Fahrplan.
  en: The brakes suffice neither for column 2b nor for the timetable.
chapter: vehicle-faults
skill: fault
covers: [O-brake-percent]
vehicle: 411
vehicles: [411, 415]
editions: [2025, 2014]
train: "4794"
line: moorbach
start: {km: 118.3, speed: 117}
end: {km: 123.8}
events:
  - {km: [118.9, 119.3], fault: brake-percent}

briefing:
  - text:
      de: >-
        Unterwegs fallen so viele Bremsen aus, dass der Zug unter 165 Bremshundertstel sinkt und auch die
        Mindestbremshundertstel seines Fahrplans nicht mehr erreicht. Das Display meldet es, Ü blinkt und G leuchtet.
        Bremsen Sie sofort auf Spalte 2a, höchstens 150 km/h.
      en: >-
        Under way so many brakes fail that the train drops below 165 Bremshundertstel, and no longer reaches its
        timetable’s minimum either. The display says so, Ü flashes and G lights. Brake at once to column 2a, and 150
        km/h at most.
  - text:
      de: >-
        Das genügt diesmal nicht. Melden Sie der betriebsleitenden Stelle, der Betriebszentrale, „Mindest-Brh nicht
        erreicht“ ({report}) und holen Sie ihre Weisung ein. Die Geschwindigkeit, die sie nennt, überwacht kein Gerät;
        sie bleibt über dem Fahrplan stehen.
      en: >-
        This time that is not enough. Report “Minimum brake percentage not reached” to operations control, the
        Betriebszentrale ({report}), and obtain its instruction. No equipment supervises the speed that it names; it
        stays on show above the timetable.
  - editions: [2025]
    text:
      de: >-
        Verständigen Sie auch die auftraggebende Stelle.
      en: >-
        Tell your operator too.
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
      de: >-
        Fahren Sie nach Spalte 2b und behalten Sie die Leuchtmelder im Blick.
      en: >-
        Drive by column 2b, and keep an eye on the lamps.

explanation:
  - text:
      de: >-
        Zwei Grenzen sind zu unterscheiden. Unter 165 Bremshundertsteln sperrt der ICE T selbst Spalte 2b, und die GNT
        überwacht 150 km/h (Ril 483.0301 von 2014, Anhang 3 V). Ob die Bremse noch für Spalte 2a reicht, weiß die GNT
        nicht: Das sagen die Mindestbremshundertstel im Fahrplan.
      en: >-
        There are two thresholds. Below 165 Bremshundertstel the ICE T bars column 2b by itself, and the GNT
        supervises 150 km/h (Ril 483.0301 of 2014, annex 3 V). Whether the brakes still suffice for column 2a, the GNT
        does not know: the timetable’s minimum says that.
  - text:
      de: >-
        Werden sie nicht mehr erreicht, holen Sie die Weisung der Betriebszentrale ein (Ril 408.2681, 5 (1)). Sie
        nennen ihr die vorhandenen und die fehlenden Bremshundertstel und die Bremsstellung, und sie antwortet mit
        einer Fahrplan-Mitteilung (Ril 408.2721, 4). Deren Geschwindigkeit ist hier für die Übung gewählt.
      en: >-
        If that is no longer reached, you obtain the Betriebszentrale’s instruction (Ril 408.2681, 5 (1)). You give it
        the Bremshundertstel that you have and those that you lack, and the brake position, and it answers with a
        Fahrplan-Mitteilung, a notice that amends the timetable (Ril 408.2721, 4). Its speed here was chosen for the
        lesson.
  - text:
      de: >-
        Ändern sich dadurch die Zugdaten, halten Sie an und geben sie neu ein, sofern Ihr Unternehmen nichts anderes
        vorgibt (Ril 483.0101, 12 (20)). Das wird hier nicht bewertet; die Zugart bleibt O.
      en: >-
        If that changes the train data, you stop and enter them anew, unless your operator says otherwise (Ril
        483.0101, 12 (20)). That is not graded here; the programme stays O.
