source.no-route-knowledge: This line is no source of route knowledge.
source.attribution: "Line data: ${attribution}"
source.note: "km ${km}: ${words}"
source.note.stretch: "km ${km} to ${to}: ${words}"
problem.stretch: A stretch must be at least ${shortest} m long, and begin after the one before in the direction of travel.
problem.gnt-needs-auto: "“gnt” says where data points are laid out, and needs “datapoints: auto” for that."
source.more-notes: "Further notes are in the line file: ${count}."
source.show-notes: Notes
