weather.light: Tageszeit
weather.day: Tag
weather.dusk: Dämmerung
weather.night: Nacht
weather.visibility: Sichtweite
weather.clear: Klare Sicht
weather.haze: Dunst, ${metres} m
weather.fog: Nebel, ${metres} m
weather.rain: Regen
weather.rain.no: Nein
weather.rain.yes: Ja
state.weather: Wetter
briefing.weather: "Wetter zu Beginn: ${weather}"
picker.group.weather: Wetter und Tageszeit
picker.about.day: Bei Tageslicht sind Tafeln so weit zu erkennen wie Lichtsignale.
picker.about.dusk: Lichtsignale bleiben weit sichtbar, unbeleuchtete Tafeln erscheinen später.
picker.about.night: Unbeleuchtete Tafeln zeigen sich erst im Licht des Spitzensignals.
picker.about.clear-air: Nebel und Dunst lösen sich auf.
picker.about.fog: Die Sichtweite sinkt. Ein Lichtsignal bleibt stets mindestens 7 s lang zu erkennen.

problem.no-such-weather: Diese Tageszeit oder Sichtweite gibt es nicht.
problem.platform-on-track: Links liegt auf dieser Strecke das zweite Gleis. Der Bahnsteig kann nur rechts („right“) liegen.
problem.points-not-two: „${key}“ braucht zwei Kilometer, den der ersten und den der letzten Weiche, etwa [7.5, 8.1].
problem.points-at-halt: Ein Haltepunkt hat keine Weichen. Lassen Sie „${key}“ oder „halt“ weg.
problem.points-at-platform: Die Weichen müssen vor und hinter dem Bahnsteig liegen, also außerhalb von km ${from} bis km ${to}.
problem.in-station: Dieser Eintrag reicht in den Bahnsteig oder die Weichen von „${station}“ hinein.
problem.structure-too-short: Ein Bauwerk muss in Fahrtrichtung mindestens ${shortest} m hinter seinem Anfang enden, endet aber bei km ${value}.
problem.structure-overlaps: km ${value} liegt noch im Bauwerk davor, das bis km ${previous} reicht.
problem.crossing-too-fast: Bei km ${value} sind ${speed} km/h zugelassen. Bahnübergänge gibt es nur bis ${most} km/h (EBO § 11 Absatz 2).
problem.crossing-not-level: Bei km ${value} liegt ein Einschnitt, ein Damm, eine Brücke oder ein Tunnel. Ein Bahnübergang braucht ebenes Gelände.
