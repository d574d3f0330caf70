problem.osm.not-osm: Das sind keine OpenStreetMap-Daten. Möglich sind .osm (XML) und .osm.pbf. Prüfen Sie, ob statt der Daten eine Fehlerseite gespeichert wurde.
problem.osm.packed: Die Datei ist gepackt. Entpacken Sie sie zuerst, oder nehmen Sie die Fassung mit der Endung .osm.pbf.
problem.osm.too-large: Die Datei ist zu groß. Möglich sind ${pbf} MB als .osm.pbf und ${xml} MB als .osm. Nehmen Sie einen Auszug mit einem Bundesland oder nur der einen Strecke.
problem.osm.too-many: Die Datei enthält zu viele Bahndaten. Möglich sind ${tracks} Gleisstücke mit ${nodes} Punkten. Nehmen Sie einen Auszug mit einem Bundesland oder nur der einen Strecke.
problem.osm.cut-short: Das Ende der Datei fehlt. Vermutlich ist das Herunterladen abgebrochen; laden Sie sie noch einmal.
problem.osm.overpass: "Overpass hat die Abfrage nicht zu Ende geführt, die Daten sind also unvollständig. Wiederholen Sie die Abfrage. Die Meldung lautet: ${remark}"
problem.osm.damaged: Die Datei ist ab Byte ${byte} beschädigt. Laden Sie sie noch einmal herunter.
problem.osm.bad-pbf: Die Datei ist beschädigt oder lässt sich nicht lesen (${detail}). Laden Sie sie noch einmal herunter.
problem.osm.bad-xml: Die Datei ist hier beschädigt (${detail}). Laden Sie sie noch einmal herunter.
problem.osm.unusual-pbf: Diese PBF-Datei ist auf unübliche Art gepackt. Speichern Sie sie mit den Voreinstellungen Ihres Programms (zlib, „dense nodes“) oder als .osm.
problem.osm.no-tracks: Die Datei enthält keine Eisenbahngleise (railway=rail).
problem.osm.no-nodes: Die Datei nennt Gleise, aber nicht deren Punkte. Bei Overpass muss die Abfrage mit „(._;>;); out body;“ enden.
problem.osm.no-lines: Kein Gleis in der Datei trägt eine Streckennummer (ref).
problem.osm.line-too-long: Die Strecke ${ref} hat in der Datei mehr als ${most} km Gleis.
problem.osm.km-off-line: Ein Abschnitt von km ${from} bis km ${to} liegt nicht auf der Strecke ${ref}. Die Datei enthält sie von km ${first} bis km ${last}.
problem.osm.length: Der Abschnitt von km ${from} bis km ${to} muss ${shortest} bis ${longest} km lang sein.
osm.note.laid-out: Lf-Signale, PZB-Magnete und Datenpunkte sind nach festen Regeln verlegt. Radien, Gleiszahl und Weichenbereiche sind aus der Karte geschätzt. Landschaft, Höhen und Bahnsteige sind erfunden.
osm.note.off-line: Der Fahrweg führt über ein Gleis ohne diese Streckennummer.
osm.note.wrong-track: Der Fahrweg führt über das Gegengleis, weil das Regelgleis in den Daten nicht durchgeht.
osm.note.track-gap: Das Gleis hat eine Lücke. Sie wurde geschlossen.
osm.note.beyond-data: Hier liegt in den Daten kein Gleis mehr. Die Strecke wurde geradeaus verlängert.
osm.note.unmarked: Es fehlen Kilometertafeln. Die Kilometer und ihre Richtung sind angenommen.
osm.note.milestone: Die Kilometerangabe ${km} passt nicht zu ihren Nachbarn und wurde übergangen.
osm.note.km-jump: Etwa hier springen die Kilometertafeln auf ${km}. Die Strecke zählt ohne Sprung weiter.
osm.note.speed-gap: "Die Geschwindigkeit fehlt. Angenommen: ${speed} km/h, die niedrigere der angrenzenden."
osm.note.speed-assumed: "Die Geschwindigkeit fehlt. Angenommen: ${speed} km/h."
osm.note.speed-from-board: "Die Geschwindigkeit fehlt. Angenommen: ${speed} km/h, nach dem Lf-Signal."
osm.note.board-differs: Das Lf-Signal zeigt ${board} km/h, das Gleis hat ${speed} km/h. Es gilt der Wert des Gleises.
osm.note.temporary: Eine vorübergehende Langsamfahrstelle wurde nicht übernommen.
osm.note.gnt: Nur in solchen Abschnitten nennen die Daten GNT. Hier sind Datenpunkte verlegt.
osm.note.gnt-unmapped: Die Daten nennen hier keine GNT. Zum Üben ist sie auf der ganzen Strecke angenommen.
osm.note.gnt-everywhere: Die GNT ist auf Wunsch auf der ganzen Strecke angenommen.
osm.note.gnt-gap: Die Angabe zur GNT fehlt. Sie ist angenommen, wie davor und dahinter.
osm.note.gnt-short: Dieser GNT-Abschnitt ist zu kurz und wurde weggelassen.
osm.note.es-derived: Die Spalte 2b fehlt. Sie ist aus 2a und den Radien abgeleitet.
osm.note.level: Die Neigung fehlt. Die Strecke ist als eben angenommen.
osm.note.bahnhof: "${name} ist als Bahnhof angenommen."
osm.note.halt: "${name} ist als Haltepunkt angenommen."
osm.note.platform-moved: Der Bahnsteig von ${name} wurde um ${metres} m vom Hauptsignal weggerückt.
osm.note.no-signals: Die Daten haben in dieser Richtung keine Hauptsignale.
osm.note.signal-undirected: Ein Hauptsignal ohne Angabe der Richtung wurde weggelassen.
osm.note.signal-out-of-use: Ein ungültiges Hauptsignal wurde weggelassen.
osm.note.signal-is-board: Ein Signal ${board} wurde weggelassen.
osm.note.signal-too-close: Ein Hauptsignal ${metres} m hinter dem vorigen wurde weggelassen; sein Vorsignal bräuchte ${needed} m.
osm.note.signal-unnamed: Das Hauptsignal hat keine Bezeichnung. Es heißt hier „${name}“.
osm.note.signal-renamed: Die Bezeichnung des Hauptsignals kommt mehrmals vor. Es heißt hier „${name}“.
osm.note.distant-missing: Das Vorsignal fehlt. Es ist ${metres} m vor dem Hauptsignal angenommen.
osm.note.distant-moved: Das Vorsignal steht ${mapped} m vor dem Hauptsignal. Es wurde auf ${metres} m versetzt.
osm.note.distant-from-repeater: Das Vorsignal fehlt. An seine Stelle tritt der Wiederholer ${metres} m vor dem Hauptsignal.
osm.note.repeater-dropped: Ein Vorsignalwiederholer wurde weggelassen. Möglich ist einer, mit 100 m Abstand zu Vor- und Hauptsignal.
osm.note.system: Ein Signal des Systems ${system} wird als ${shown}-Signal gezeigt.
osm.note.semaphore: Ein Formsignal wird als Lichtsignal gezeigt.
osm.note.kind: "Die Verwendung des Hauptsignals fehlt. Angenommen: ${kind}."
osm.note.zs3-unknown: Die Geschwindigkeit des Zs 3 ist unbekannt. Bei Langsamfahrt gelten ${speed} km/h.
osm.note.zs3-chosen: "Das Zs 3 kann mehrere Geschwindigkeiten zeigen. Gewählt: ${speed} km/h."
osm.note.tunnel-at-platform: Am Bahnsteig wird der Tunnel nicht gezeigt.
osm.note.bridge-at-platform: Am Bahnsteig wird die Brücke nicht gezeigt.
osm.note.crossing-too-fast: Ein Bahnübergang bei mehr als ${most} km/h wurde weggelassen.
osm.note.crossing-no-room: Ein Bahnübergang an einem Bahnsteig oder Bauwerk wurde weggelassen.
osm.note.catenary: "Die Angabe zur Oberleitung fehlt. Angenommen: mit Oberleitung."
osm.note.catenary-none: "Die Angabe zur Oberleitung fehlt. Angenommen: ohne Oberleitung."
osm.kind.entry: Einfahrsignal
osm.kind.exit: Ausfahrsignal
osm.kind.block: Blocksignal ohne Weichen
osm.kind.junction: Blocksignal einer Abzweigstelle
cli.import.flag.ref: "OpenStreetMap: die `NUMMER` der Strecke"
cli.import.flag.from-km: "OpenStreetMap: an diesem `KM` beginnen"
cli.import.flag.to-km: "OpenStreetMap: an diesem `KM` enden"
cli.import.flag.gnt-everywhere: "OpenStreetMap: GNT auf der ganzen Strecke annehmen"
cli.import.only-osm: "${file}: --${flag} gilt nur für OpenStreetMap-Dateien (.osm, .osm.pbf)."
cli.import.not-km: "--${flag}: „${value}“ ist kein Kilometer. Schreiben Sie etwa 12,4 oder 12+400."
cli.import.which-line: "${file}: Wählen Sie mit --ref eine dieser Strecken:"
cli.import.no-such-line: "${file}: Die Strecke „${ref}“ ist nicht in der Datei. Wählen Sie mit --ref eine dieser Strecken:"
cli.import.pieces: "Die Strecke ${ref} ist in der Datei unterbrochen. Ihre Stücke: ${pieces}."
cli.import.progress: "${percent} % gelesen. Strg+C bricht ab."
cli.import.cancelled: "${file}: Abgebrochen. Es wurde nichts geschrieben."
osm.piece: km ${from} bis ${to}
osm.track-km: "${km} km Gleis"
osm.note.speed-peak: "Für wenige Meter sind ${mapped} km/h angegeben. Angenommen: ${speed} km/h."
osm.title: Strecke aus OpenStreetMap
osm.reading: Die Datei wird gelesen
osm.tracing: Der Fahrweg wird gesucht
osm.percent: "${percent} %"
osm.which-line: Welche Strecke?
osm.which-piece: Die Strecke ist in der Datei unterbrochen. Welches Stück?
osm.from: Von
osm.to: Nach
osm.from.km: ab km
osm.to.km: bis km
osm.by-km: Betriebsstelle …
osm.reverse: Gegenrichtung
option.osm-gnt: GNT
option.osm-gnt.no: laut Daten
option.osm-gnt.yes: überall
osm.enter-km: Wählen Sie zwei Betriebsstellen, oder tragen Sie zwei Kilometer ein, etwa 12,4.
osm.working: Die Vorschau wird erstellt …
osm.notes: "Annahmen und Auslassungen: ${count}"
osm.counted: "Betriebsstellen: ${stations} · Hauptsignale: ${signals} · Tunnel: ${tunnels} · Brücken: ${bridges} · Bahnübergänge: ${crossings}"
osm.note.gnt-none: Die Daten nennen hier keine GNT. Die Strecke hat keine Datenpunkte; es gilt Spalte 2a.
osm.note.speed-capped: Die Daten nennen mehr als ${speed} km/h. Das ginge nur mit LZB oder ETCS; im Fahrplan stehen ${speed} km/h.
