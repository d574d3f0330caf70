import.template.operation: Signal, La, Ankunft und Abfahrt dürfen leer bleiben. Eine Langsamfahrstelle (La) gilt bis zur Zeile mit „Ende“.
import.note.not-main-signals: "Aus der Spalte „Signal“ wurden nur Hauptsignale übernommen; ihre Vorsignale kommen von selbst dazu. Nicht übernommen: ${names}."
import.note.signals-renamed: "Jedes Signal braucht einen eigenen Namen. Wiederholte Namen haben eine Nummer erhalten: ${names}."
import.note.times-without-station: "Zeiten in Zeilen ohne Betriebsstelle wurden nicht übernommen: ${rows}."
problem.import.not-time: Die Spalte „${column}“ braucht eine Uhrzeit mit Stunde und Minute, etwa 10:32, nicht „${value}“.
problem.import.time-order: Die Zeit ${value} liegt vor der Zeit davor (${previous}).
problem.import.la-open: Die Langsamfahrstelle ab km ${km} hat kein Ende. Schreiben Sie an ihrem letzten Kilometer „Ende“ in die Spalte „La“, oder fügen Sie eine Spalte „La bis“ an.
problem.import.la-without-speed: Zu „La bis“ fehlt die Geschwindigkeit in der Spalte „La“.
problem.import.la-end: Die Langsamfahrstelle muss in Fahrtrichtung hinter km ${km} und auf der Strecke enden, nicht bei km ${end}.
problem.import.la-overlaps: Die Langsamfahrstelle beginnt, bevor die vorige bei km ${end} endet.
problem.import.too-many-signals: Die Strecke hat mehr als ${most} Signale.
chart.pzb: PZB überwacht
chart.pzb.short: PZB
chart.assumed: "* Signal angenommen"
chart.planned: "geplant: ${what}"
chart.planned.beyond: "weiter voraus geplant: ${count} →"
line.assumed: "${about}, Signale angenommen"
