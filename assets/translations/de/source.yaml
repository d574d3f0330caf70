source.no-route-knowledge: Diese Strecke vermittelt keine Streckenkenntnis.
source.attribution: "Streckendaten: ${attribution}"
source.note: "km ${km}: ${words}"
source.note.stretch: "km ${km} bis ${to}: ${words}"
problem.stretch: Ein Abschnitt muss mindestens ${shortest} m lang sein und in Fahrtrichtung hinter dem vorigen beginnen.
problem.gnt-needs-auto: "„gnt“ sagt, wo Datenpunkte verlegt werden, und braucht dazu „datapoints: auto“."
source.more-notes: "Weitere Hinweise stehen in der Streckendatei: ${count}."
source.show-notes: Hinweise
