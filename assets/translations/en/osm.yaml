problem.osm.not-osm: This is not OpenStreetMap data. The formats are .osm (XML) and .osm.pbf. Check whether an error page was saved instead of the data.
problem.osm.packed: The file is packed. Unpack it first, or take the version that ends in .osm.pbf.
problem.osm.too-large: The file is too large. The limits are ${pbf} MB as .osm.pbf and ${xml} MB as .osm. Take an extract of one federal state, or of the one line.
problem.osm.too-many: The file holds too much railway data. The limits are ${tracks} pieces of track with ${nodes} nodes. Take an extract of one federal state, or of the one line.
problem.osm.cut-short: The end of the file is missing. The download probably broke off; fetch it again.
problem.osm.overpass: "Overpass did not finish the query, so the data is incomplete. Run the query again. The message is: ${remark}"
problem.osm.damaged: The file is damaged from byte ${byte} on. Download it again.
problem.osm.bad-pbf: The file is damaged or cannot be read (${detail}). Download it again.
problem.osm.bad-xml: The file is damaged here (${detail}). Download it again.
problem.osm.unusual-pbf: This PBF file is packed in an unusual way. Save it with your tool’s default settings (zlib, dense nodes) or as .osm.
problem.osm.no-tracks: The file holds no railway tracks (railway=rail).
problem.osm.no-nodes: The file names tracks, but lacks their nodes. With Overpass, the query must end in “(._;>;); out body;”.
problem.osm.no-lines: No track in the file has a line number (ref).
problem.osm.line-too-long: Line ${ref} has more than ${most} km of track in the file.
problem.osm.km-off-line: A section from km ${from} to km ${to} does not lie on line ${ref}. The file has it from km ${first} to km ${last}.
problem.osm.length: The section from km ${from} to km ${to} must be ${shortest} to ${longest} km long.
osm.note.laid-out: Speed boards, PZB magnets and data points are laid out by fixed rules. Radii, the number of tracks and points areas are estimated from the map. Landscape, heights and platforms are invented.
osm.note.off-line: The route uses a track without this line’s number.
osm.note.wrong-track: The route uses the opposite track, since the regular one is not continuous in the data.
osm.note.track-gap: The track has a gap. It was closed.
osm.note.beyond-data: The data has no track here. The line was extended straight on.
osm.note.unmarked: Milestones are missing. The kilometres and their direction are assumed.
osm.note.milestone: The milestone ${km} does not fit its neighbours and was ignored.
osm.note.km-jump: About here the milestones jump to ${km}. The line counts on without the jump.
osm.note.speed-gap: "The speed is missing. Assumed: ${speed} km/h, the lower of those beside it."
osm.note.speed-assumed: "The speed is missing. Assumed: ${speed} km/h."
osm.note.speed-from-board: "The speed is missing. Assumed: ${speed} km/h, from the speed board."
osm.note.board-differs: The speed board shows ${board} km/h, and the track has ${speed} km/h. The track’s value was taken.
osm.note.temporary: A temporary restriction was left out.
osm.note.gnt: The data has GNT only in stretches like this. Data points are laid out here.
osm.note.gnt-unmapped: The data has no GNT here. For practice it is assumed on the whole line.
osm.note.gnt-everywhere: As asked, GNT is assumed on the whole line.
osm.note.gnt-gap: The data is silent on GNT. It is assumed, as before and after.
osm.note.gnt-short: This GNT stretch is too short and was left out.
osm.note.es-derived: Column 2b is missing. It is derived from 2a and the radii.
osm.note.level: The gradient is missing. The line is assumed to be level.
osm.note.bahnhof: "${name} is assumed to be a Bahnhof."
osm.note.halt: "${name} is assumed to be a Haltepunkt."
osm.note.platform-moved: The platform of ${name} was moved ${metres} m away from the main signal.
osm.note.no-signals: The data has no main signals in this direction.
osm.note.signal-undirected: A main signal without a direction was left out.
osm.note.signal-out-of-use: A main signal that is out of use was left out.
osm.note.signal-is-board: A board ${board} was left out.
osm.note.signal-too-close: A main signal ${metres} m after the one before was left out; its distant signal would need ${needed} m.
osm.note.signal-unnamed: The main signal has no name. Here it is called “${name}”.
osm.note.signal-renamed: The main signal’s name occurs more than once. Here it is called “${name}”.
osm.note.distant-missing: The distant signal is missing. It is assumed ${metres} m ahead of the main signal.
osm.note.distant-moved: The distant signal stands ${mapped} m ahead of the main signal. It was moved to ${metres} m.
osm.note.distant-from-repeater: The distant signal is missing. The repeater ${metres} m ahead of the main signal takes its place.
osm.note.repeater-dropped: A repeater was left out. A signal can have one, 100 m clear of the distant and the main signal.
osm.note.system: A signal of the ${system} system is shown as a ${shown} signal.
osm.note.semaphore: A semaphore signal is shown as a light signal.
osm.note.kind: "The main signal’s use is missing. Assumed: ${kind}."
osm.note.zs3-unknown: The speed of the Zs 3 is unknown. A slow aspect means ${speed} km/h.
osm.note.zs3-chosen: "The Zs 3 can show several speeds. Chosen: ${speed} km/h."
osm.note.tunnel-at-platform: The tunnel is not shown at the platform.
osm.note.bridge-at-platform: The bridge is not shown at the platform.
osm.note.crossing-too-fast: A level crossing at more than ${most} km/h was left out.
osm.note.crossing-no-room: A level crossing at a platform or a structure was left out.
osm.note.catenary: "The data is silent on catenary. Assumed: with catenary."
osm.note.catenary-none: "The data is silent on catenary. Assumed: without catenary."
osm.kind.entry: entry signal
osm.kind.exit: exit signal
osm.kind.block: block signal without points
osm.kind.junction: block signal of a junction
cli.import.flag.ref: "OpenStreetMap: the `NUMBER` of the line"
cli.import.flag.from-km: "OpenStreetMap: begin at this `KM`"
cli.import.flag.to-km: "OpenStreetMap: end at this `KM`"
cli.import.flag.gnt-everywhere: "OpenStreetMap: assume GNT on the whole line"
cli.import.only-osm: "${file}: --${flag} is only for OpenStreetMap files (.osm, .osm.pbf)."
cli.import.not-km: "--${flag}: “${value}” is no kilometre. Write, for example, 12.4 or 12+400."
cli.import.which-line: "${file}: Choose one of these lines with --ref:"
cli.import.no-such-line: "${file}: Line “${ref}” is not in the file. Choose one of these lines with --ref:"
cli.import.pieces: "Line ${ref} is broken in the file. Its pieces: ${pieces}."
cli.import.progress: "${percent} % read. Ctrl+C cancels."
cli.import.cancelled: "${file}: Cancelled. Nothing was written."
osm.piece: km ${from} to ${to}
osm.track-km: "${km} km of track"
osm.note.speed-peak: "${mapped} km/h is given for a few metres. Assumed: ${speed} km/h."
osm.title: A line from OpenStreetMap
osm.reading: Reading the file
osm.tracing: Finding the route
osm.percent: "${percent} %"
osm.which-line: Which line?
osm.which-piece: The line is broken in the file. Which piece?
osm.from: From
osm.to: To
osm.from.km: from km
osm.to.km: to km
osm.by-km: Station …
osm.reverse: Reverse
option.osm-gnt: GNT
option.osm-gnt.no: as mapped
option.osm-gnt.yes: throughout
osm.enter-km: Choose two stations, or enter two kilometres, such as 12.4.
osm.working: Making the preview …
osm.notes: "Guesses and omissions: ${count}"
osm.counted: "Stations: ${stations} · Main signals: ${signals} · Tunnels: ${tunnels} · Bridges: ${bridges} · Level crossings: ${crossings}"
osm.note.gnt-none: The data has no GNT here. The line has no data points, and column 2a applies.
osm.note.speed-capped: The data gives more than ${speed} km/h. That would need LZB or ETCS, so the timetable has ${speed} km/h.
