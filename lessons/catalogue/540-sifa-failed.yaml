format: 1
title:
  de: Störung der Sifa
  en: Failure of the Sifa
summary:
  de: Melden und mit höchstens 50 km/h weiterfahren, obwohl Ü leuchtet.
  en: Report, and go on at no more than 50 km/h, though Ü is lit.
chapter: pzb-faults
skill: fault
covers: [O-sifa-failed]
vehicle: 612
vehicles: [610, 611, 612, 411, 415]
editions: [2025, 2014]
train: "4800"
line: rabenwald
start: {km: 72.6, speed: 108}
end: {km: 69.3}
sifa: true
events:
  - {km: [71.8, 71.3], fault: sifa-failed}

briefing:
  - text:
      de: >-
        Die Sifa ist eingeschaltet; drücken Sie ihre Taste mindestens alle 30 s ({sifa}). Unterwegs fällt sie aus: Ihr
        Ton erklingt kurz, und der Melder „Sifa“ blinkt.
      en: >-
        The Sifa is switched on; press its key at least every 30 s ({sifa}). Under way it fails: its tone sounds
        briefly, and the lamp “Sifa” flashes.
  - text:
      de: >-
        Bremsen Sie sofort auf 50 km/h. Ü leuchtet weiter, und weder GNT noch PZB überwachen diese Geschwindigkeit.
        Melden Sie der betriebsleitenden Stelle, der Betriebszentrale, die gestörte Sifa ({report}).
      en: >-
        Brake to 50 km/h at once. Ü stays lit, and neither the GNT nor the PZB supervises that speed. Report the Sifa
        failure to operations control, the Betriebszentrale ({report}).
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
        Ohne Sifa hält nichts den Zug an, wenn Sie dienstunfähig werden. Deshalb gelten 50 km/h, bis ein
        Triebfahrzeugbegleiter gestellt wird, und die Betriebszentrale muss es erfahren (Ril 408.2691, 2).
      en: >-
        Without the Sifa nothing stops the train if you are incapacitated. So 50 km/h apply until a second person is
        provided, and the Betriebszentrale must be told (Ril 408.2691, 2).
  - text:
      de: >-
        Wie sich die Störung zeigt, hängt vom Fahrzeug ab. Der blinkende Melder ist für die Übung gewählt.
      en: >-
        How the fault shows depends on the vehicle. The flashing lamp was chosen for the lesson.
