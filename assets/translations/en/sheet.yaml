import.template.operation: Signal, La, Ankunft (arrival) and Abfahrt (departure) may stay empty. A temporary restriction (La) holds up to the row with “Ende”.
import.note.not-main-signals: "Only main signals were taken from the column “Signal”; they bring their own distant signals. Left out: ${names}."
import.note.signals-renamed: "Each signal needs a name of its own. Repeated names have got a number: ${names}."
import.note.times-without-station: "Times in rows without a station were left out: ${rows}."
problem.import.not-time: The column “${column}” needs a time of day with hour and minute, such as 10:32, not “${value}”.
problem.import.time-order: The time ${value} is earlier than the one before it (${previous}).
problem.import.la-open: The temporary restriction from km ${km} has no end. Write “Ende” into the column “La” at its last kilometre, or add a column “La bis”.
problem.import.la-without-speed: “La bis” lacks its speed in the column “La”.
problem.import.la-end: The temporary restriction must end beyond km ${km} and on the line, not at km ${end}.
problem.import.la-overlaps: The temporary restriction begins before the last one ends at km ${end}.
problem.import.too-many-signals: The line has more than ${most} signals.
chart.pzb: PZB supervises
chart.pzb.short: PZB
chart.assumed: "* assumed signal"
chart.planned: "planned: ${what}"
chart.planned.beyond: "planned further ahead: ${count} →"
line.assumed: "${about}, signals assumed"
