pages.scenario: Exercise
pages.line: Line
page.brakes: Train and radio
page.lesson: As a lesson
page.datapoints: GNT and magnets
page.gradients: Alignment
page.scenery: Scenery
page.line: Further details
tab.run: Run and weather
tab.run.about: Who drives where, and in what weather? The start and the end can also be dragged in the diagram.
tab.events: Events
tab.events.about: Faults, signal aspects, orders and changes of weather. Grading needs no set-up.
tab.events.add: New event …
tab.events.empty: "Nothing happens on this run yet.\n\nClick the place in the diagram where something is to happen, and choose the fault. The program knows the measures and reports for each.\n\n“Test” has the model driver check that the run can be passed."
entry.events: Event
tab.stops: Stops and times
tab.stops.about: Where the train stops, and what the timetable says. Times are optional; a delay is shown, but never graded.
tab.temporary: Restrictions
tab.temporary.about: Temporary speed restrictions (La) hold only in this exercise. The GNT does not know of them.
tab.temporary.add: New restriction
tab.temporary.empty: "This run has no temporary restriction.\n\nClick in the diagram's lane “Restrictions” where one is to begin."
entry.temporary: Restriction
tab.dispatcher: Dispatcher
tab.dispatcher.about: With nothing ticked he answers by the rules. What you choose here is then listed under “Events”, and can be changed there.
tab.briefing: Briefing
tab.briefing.about: What the trainee reads before the run.
tab.briefing.add: New paragraph
entry.briefing: Paragraph
tab.brakes: Brake sheet
tab.brakes.about: Unless you give one, the brake percentage is that of the vehicle, or of the chosen PZB programme.
tab.desk: Desk
tab.desk.about: How the driver finds the standing vehicle.
tab.desk.add: New desk setting
tab.desk.empty: "All switches are in their normal position.\n\nWith a desk setting, the trainee finds an isolating switch turned, say, or stale train data."
entry.desk: Desk setting
tab.radio: Radio, border
tab.radio.about: Unless you say otherwise, the radio is registered under the train's number within GSM-R.
tab.lesson: Catalogue
tab.lesson.about: How the exercise is listed, and for which vehicles it is offered.
tab.hints: Hints
tab.hints.about: In practice, the first hint whose condition holds is shown.
tab.hints.add: New hint
tab.hints.empty: The general hints on the GNT, the PZB and faults appear even without any of your own.
entry.hints: Hint
tab.goals: Goals
tab.goals.about: The condition of each goal must hold at some moment of the run.
tab.goals.add: New goal
tab.goals.empty: Without goals, whoever drives to the end by the rules passes.
entry.goals: Goal
tab.explanation: Explanation
tab.explanation.about: What the debrief says after the run.
tab.explanation.add: New paragraph
tab.explanation.empty: The debrief explains each mistake even without a text of your own.
entry.explanation: Paragraph of the explanation
tab.signals: Signals
tab.signals.about: Each main signal brings its distant signal and its magnets. A star (*) marks an assumed signal.
tab.signals.add: New signal
tab.signals.empty: "This line has no main signals.\n\n“Add likely signals” puts an entry and an exit signal at each Bahnhof, and block signals between. They are assumed, and do not stand where the real ones do.\n\nFor a single one, click in the diagram's lane “Signals”."
entry.signals: Signal
tab.stations: Stations
tab.stations.about: The kilometre is the middle of a platform of 220 m.
tab.stations.add: New station
tab.stations.empty: "This line has no station.\n\nClick in the diagram's lane “Stations” where one is to be."
entry.stations: Station
tab.speeds: Speeds
tab.speeds.about: Columns 2a and 2b of the timetable, each from its kilometre on. The Lf boards follow from column 2a.
tab.speeds.add: New speed
tab.speeds.empty: The line needs a speed at its start.
entry.speeds: Speed
tab.datapoints: Data points
tab.datapoints.about: Each must reach the next within 5100 m, or end the GNT.
tab.datapoints.add: New data point
tab.datapoints.empty: "Without data points the line has no GNT.\n\nAt the left, choose “Automatic” instead of “None” to have them laid out."
entry.datapoints: Data point
tab.gnt: GNT stretches
tab.gnt.about: Where data points are laid out automatically.
tab.gnt.add: New stretch
tab.gnt.empty: Without stretches, automatic data points are laid out over the whole line.
entry.gnt: GNT stretch
tab.magnets: Magnets
tab.magnets.about: PZB magnets that are always live. Signals and temporary restrictions bring their own.
tab.magnets.add: New magnet
tab.magnets.empty: "The line has no magnets that are always live.\n\n“Automatic” puts one at each announcement of less than 100 km/h."
entry.magnets: Magnet
tab.gradients: Gradients
tab.gradients.about: Each holds from its kilometre on.
tab.gradients.add: New gradient
tab.gradients.empty: The line is level.
entry.gradients: Gradient
tab.curves: Curves
tab.curves.about: They shape the view and the tilt of the body, not the speed.
tab.curves.add: New curve
tab.curves.empty: Without any, the program invents curves that suit.
entry.curves: Curve
tab.single_track: Single track
tab.single_track.about: Stretches without the second track.
tab.single_track.add: New stretch
tab.single_track.empty: The number of tracks under “Scenery” holds everywhere.
entry.single_track: Single track
tab.no_catenary: No catenary
tab.no_catenary.about: Stretches without the catenary.
tab.no_catenary.add: New stretch
tab.no_catenary.empty: What “Scenery” says of the catenary holds everywhere.
entry.no_catenary: Stretch without catenary
tab.scenery: Tracks
tab.scenery.about: The scenery is seen and heard, but never graded.
tab.landscape: Landscapes
tab.landscape.about: Each holds from its kilometre on.
tab.landscape.add: New landscape
tab.landscape.empty: The program chooses landscapes that suit the gradients and curves.
entry.landscape: Landscape
tab.structures: Structures
tab.structures.about: Cuttings, embankments, bridges and tunnels, away from stations.
tab.structures.add: New structure
tab.structures.empty: With “Automatic” the program spreads structures that suit the landscape. Once you add one, there are only yours.
entry.structures: Structure
tab.crossings: Level crossings
tab.crossings.about: On level ground, away from stations.
tab.crossings.add: New crossing
tab.crossings.empty: With “Automatic” the program spreads the level crossings. Once you add one, there are only yours.
entry.crossings: Level crossing
tab.line: Name and length
tab.line.about: Changes to the line hold only for this exercise, and are saved with it.
tab.border: Border, GSM-R
tab.border.about: The transition at a border, and where there is train radio.
tab.notes: Notes
tab.notes.about: What was guessed or left out at a place. It has no bearing on a run.
tab.notes.add: New note
tab.notes.empty: The line has no notes.
entry.notes: Note
field.title: Title
field.vehicle: Vehicle
field.edition: Edition
field.units: Units
field.train: Train number
field.pzb: PZB programme
field.sifa: Sifa switched on
field.start.km: Start at km
field.start.speed: km/h at the start
usual.start.speed: "0"
field.start.state: Vehicle at the start
choice.state.ready: Ready
choice.state.cold: Cold
field.end.km: End at km
field.end.open: The run may end sooner
field.end.terminates: The run ends at the last stop
field.light: Light
choice.light.usual: As before
field.visibility_m: Visibility
field.events.visibility_m: Visibility, m
field.rain: Rain, wet rail
field.clock: Clock at the start
usual.clock: "hh:mm"
usual.arrive: "hh:mm"
usual.depart: "hh:mm"
field.times.arrive: Arrival
field.times.depart: Departure
field.stations.arrive: Arrival, suggested for exercises
field.stations.depart: Departure, suggested for exercises
field.stops: Stops
field.station: Station
field.to_km: to km
field.speed: km/h
field.brakes.percent: Brake percentage
field.brakes.minimum: Minimum brake percentage
field.brakes.for: The minimum is for
choice.for.usual: "–"
choice.for.programme-u: programme U
choice.for.substitute-data: the substitute train data
choice.for.lzb-data: the LZB train data
heading.exemption: Too low a brake percentage (exemption 02)
field.gnt_breaker: GNT circuit breaker on
field.gnt_isolated: GNT isolated
field.pzb_main: PZB main switch on
field.pzb_isolated: PZB isolated
field.foreign_main: Foreign main switch on
field.foreign_isolated: Foreign system isolated
field.braked: Full service brake applied
field.cab: Occupied cab
choice.cab.front: Front
choice.cab.rear: Rear
field.brake_percent: "Stale data: brake percentage"
field.train_length: "Stale data: train length, m"
field.radio.number: Number in the radio
usual.radio.number: the train's number
field.radio.registered: Registered
field.radio.others: Numbers of other trains
field.radio.banking: Banking
choice.banking.usual: "None"
choice.banking.banker: As the banking engine
choice.banking.banked: As the banked train
field.radio.until_km: Banking up to km
field.radio.deregister_later: Deregistering at “ZF-Ende”
choice.deregister_later.usual: At once
choice.deregister_later.end-of-run: "Later: the run ends"
choice.deregister_later.reversal: "Later: the train reverses"
choice.deregister_later.change-of-vehicle: "Later: the vehicle changes"
choice.deregister_later.shunting: "Later: there is shunting"
heading.border: At the border, other than the line has it
heading.coverage: Where there is GSM-R
field.acknowledge_ahead: Acknowledge ahead of DP “TR”
field.offset_m: Change without DP “TR” after, m
usual.line.border.offset_m: "250"
field.summary: Summary
field.skill: What the run is to show (a major mistake in it is critical)
field.chapter: Chapter
choice.chapter.usual: Not given
field.vehicles: For vehicles
field.editions: For editions
usual.vehicles: all
usual.editions: all
field.covers: Ids of the cases that it covers
field.revision: Revision
usual.revision: "0"
field.check_ride: Give the verdicts of a check ride
field.text: Text
usual.briefing.text: "For example: drive to Bedorf by the timetable."
field.urgent: Goes before all hints
field.rule: Paragraph of the rulebook
field.when: Condition
field.when.while: This is so now
field.when.unless: This is not so now
field.when.after: This has happened
field.when.until: This has not happened yet
field.when.km: Only from km
condition.while: "${situation}"
condition.unless: "unless: ${situation}"
condition.after: "after: ${situation}"
condition.until: "until: ${situation}"
condition.from: from km ${value}
field.time: Seconds
field.delay: Delay, s
field.speed_above: above km/h
field.speed_below: below km/h
field.after: After which?
field.curable: Curable
field.lamp: Lamps (each run draws one)
field.signal: Signal
field.aspect: Aspect
field.by: How it is given
field.from_km: from km
field.at_km: Magnet at km
field.reason: Reason no.
field.error: Error in the order (one is drawn)
usual.error: "None"
field.name: Name
field.kind: Kind
choice.signals.kind.usual: By its name and place
choice.kind.entry: Entry signal
choice.kind.exit: Exit signal
choice.kind.block: Block signal
choice.kind.junction: Junction signal
field.system: System
choice.system.hv: H/V
choice.system.ks: Ks
field.zs3: Zs 3, km/h
usual.zs3: none
field.assumed: Assumed
field.distant_m: Distance of the distant signal, m
usual.distant_m: automatic
field.repeater_m: Repeater ahead of the signal, m
usual.repeater_m: none
field.points_m: Length of its points, m
usual.points_m: automatic
field.halt: Haltepunkt
field.platform: Platform
choice.platform.left: Left
choice.platform.right: Right
field.points_km: Points from km
field.rs: Column 2a, km/h
field.es: Column 2b, km/h
usual.es: as column 2a
choice.kind.group: Balise group
choice.kind.single: Single balise
choice.kind.coil: Track coil
field.last: Ends the GNT
field.hz: Hz
field.above: Acts only above, km/h
usual.above: always
field.permanent_restriction: The GNT suppresses it under ES
field.permille: Per mille, positive uphill
field.radius: Radius, m (left negative, straight 0)
field.tracks: Number of tracks
field.electrified: Catenary
field.rails: Rails
choice.rails.jointed: Jointed
choice.rails.welded: Welded
field.seed: Seed
usual.seed: automatic
choice.kind.farmland: Farmland
choice.kind.heath: Heath
choice.kind.moor: Moor
choice.kind.forest: Forest
choice.kind.valley: Valley
choice.kind.hills: Hills
choice.kind.cutting: Cutting
choice.kind.embankment: Embankment
choice.kind.bridge: Bridge
choice.kind.tunnel: Tunnel
field.height_m: Height, m
field.line.name: Name of the line
field.line.from_km: Start of the line, km
field.line.to_km: End of the line, km
field.speed_boards: Speed boards
choice.speed_boards.lf6: Lf 6 and Lf 7
choice.speed_boards.lf4-dv301: Lf 4 and Lf 5 (DV 301)
choice.speed_boards.lf4-ds301: Lf 4 and Lf 5 (DS 301)
field.es_derived: Column 2b is derived
field.route_knowledge: Say that it gives no route knowledge
field.attribution: Source and licence of the data
field.line.border.km: DP “TR” at km
field.into: Direction
choice.into.abroad: Out of Germany
choice.into.germany: Into Germany
field.announcing_m: DP “A” ahead of it, m
usual.announcing_m: "800"
field.radio.from_km: GSM-R from km
usual.radio.from_km: from the start
field.radio.to_km: “ZF-Ende” at km
usual.radio.to_km: up to the end
choice.usual: Automatic
choice.true: "Yes"
choice.false: "No"
choice.acknowledge_ahead.usual: As the line has it
origin.auto: Automatic
origin.listed: Own list
origin.none: "None"
label.temporary: La ${value} km/h
label.magnets: "${value} Hz"
label.gradients: "${value} ‰"
label.curves: Radius ${value} m
label.straight: Straight
note.temporary: The boards Lf 1 to Lf 3 and the magnet at Lf 1 come by themselves. Lf 1 stands 1000 m ahead of the start.
note.no-border: This line has no border. It can get one under “Further details”.
note.speeds: Column 2b is never below column 2a. The GNT supervises 160 km/h there at most.
note.laid-out: This entry is laid out automatically. Once you change one, all become a list of your own, and no longer follow the speeds.
note.seed: Whatever you leave open follows from the seed. Another one gives other scenery.
note.no-stations: This line has no station yet at which a train could stop.
note.beyond-run: Lies beyond the end. A stop lengthens the run to here.
note.order: "An order reaches the train only once it stands: at the start, at a stop or at a signal. It lapses if the train passes its place before that."
habit.forget: A signal at stop clears when the driver asks why. For that, remove the event that clears it by itself.
habit.mishear: He reads the first report back with a wrong kilometre. The driver must correct that.
habit.hold: When the train needs his consent to go on, he keeps it waiting for a minute.
habit.no-contact: No call reaches him until a minute after the first attempt.
why.no-undo: There is no change to undo.
why.no-redo: You can redo only what you have just undone.
why.first: This entry is the first already.
why.last: This entry is the last already.
why.first-speed: The first speed holds from the start of the line. It can be changed, but not moved or removed.
why.no-room: "No signal is lacking: between the signals and the ends of the line there is no need or no room for another."
why.not-laid-out: Stretches apply only to data points that are laid out. Choose “Automatic” under “Data points”.
why.no-station: The run passes no station for which times could be worked out.
why.no-times: The line brings no times for this run. They come from the columns “Ankunft” and “Abfahrt” of a timetable sheet.
why.behind-start: The run starts at or beyond this platform. Move its start ahead of it to stop here.
why.no-remedy: The rulebook has no remedy for this fault on this vehicle.
why.whole-line: The whole line is in view already.
why.closest: This is as close as it gets.
why.line-begins: The start of the line is in view already.
why.line-ends: The end of the line is in view already.
why.no-run-yet: The console has not followed a run yet.
why.no-rewind: You cannot go back in a model run or in the guided drive.
editor.lane.empty: none · click here to add one
editor.lane.crowded: "${count} entries · zoom in with “+”"
editor.view: View
editor.view.run: The run
editor.view.line: Whole line
editor.grip.start: Start
editor.grip.end: End
editor.assume: Add likely signals
editor.aspect: Aspect at the start
editor.new-station: Bf Newtown
editor.new-text: Your text
editor.earlier: "${count} before …"
editor.later: "${count} after …"
editor.translation: "${field} in German"
editor.optional: optional
editor.apply: Apply
editor.other-visibility: Another visibility …
editor.metres: In metres, from 50
editor.radio-blank: No number entered
editor.rule-of-2014: In the 2014 edition, if it differs
editor.stop: Stop
editor.stops-here: The train stops here
editor.passing: Passing
editor.reckon: Work the times out
editor.adopt: Take the line's times
editor.keep-line: Save as a line of your own …
editor.line-kept: "The line is now listed under “Lines”.\n${file}"
editor.has-border: The line has a border
editor.add-order: Order or emergency call …
editor.and-when: And
editor.add-trigger: Another trigger …
editor.drop-trigger: Remove this trigger
editor.problem.show: Show the problem
editor.problem.all: All (${count}) …
trigger.at-start: from the start
trial.lapsed: The order of event ${number} fails to reach the train in ${times} of ${runs} runs. The train must stop for it before it has passed the order's place.
import.assumed: "Assumed signals: ${count}. They carry a star (*), and do not stand where the real ones do."
import.read: "Main signals: ${signals}. Temporary restrictions: ${temporary}."
editor.problem.event-without-trigger: A value is missing under “When?”.
editor.problem.key-missing: “${key}” needs a value.
editor.problem.es-below-rs: Column 2b (${value}) is below column 2a (${rs}).
editor.problem.line-length: The line must be ${shortest} to ${longest} km long.
editor.problem.datapoint-gap: This data point reaches only ${range} m, and the next is further away. Add one between, or tick “last”.
editor.problem.datapoint-no-last: This data point reaches only ${range} m, and the line is longer. Add another, or tick “last”.
editor.problem.cold-but-moving: A cold vehicle stands still. Empty “speed”.
editor.problem.coils-in-edition: The line has a track coil at km ${km}. The 2025 edition knows only balises.
editor.problem.programme-mismatch: A brake percentage of ${value} does not fit the chosen PZB programme.
editor.problem.desk-but-moving: A desk setting describes a standing vehicle. Empty “km/h at the start”.
editor.problem.desk-but-ready: With the GNT off, the vehicle is not ready. Choose “Cold” under “Run and weather”.
editor.problem.banking-but-moving: Banking begins at a standstill. Empty “km/h at the start”.
editor.problem.no-banking: Without banking there is no conference. Choose it under “Train and radio”.
editor.problem.no-border: The line has no border.
editor.problem.border-too-near: DP “A” would lie ahead of the line's start. Move the border, or shorten the distance.
editor.problem.after-nothing: An event can wait only for one that is above it in the list.
editor.problem.key-does-not-fit: “${key}” does not fit this entry. Empty the field.
editor.problem.platform-on-track: The second track lies on the left, so the platform can only be on the right.
editor.problem.points-not-two: Give the kilometres of the first and the last points, or neither.
editor.problem.stop-off-run: “${value}” is not within the run. Remove its stop and times, or lengthen the run.
situation.standstill: Train stands
situation.switched-on: GNT switched on
situation.testing: Function test running
situation.tested: GNT tested
situation.ue-lit: Ü is lit
situation.view-2b: Timetable shows column 2b
situation.announcement: G announces a restriction
situation.warning: GNT warns
situation.service-brake: GNT service braking
situation.emergency-brake: GNT emergency braking
situation.forced-braking: Forced braking of any kind
situation.traction-locked: Traction locked
situation.fault: A fault has shown
situation.fallback: GNT falls back to column 2a
situation.release-curve: Braking curve with release
situation.transmission-lost: Transmission lost
situation.stop-curve: Braking curve to a stop
situation.held: GNT holds the train
situation.cured: A remedy has worked
situation.gnt-isolated: GNT isolated
situation.breaker-off: GNT circuit breaker off
situation.rear-cab: Rear cab occupied
situation.order: An order has been given
situation.stop-in-sight: Signal at stop in sight
situation.pzb-1000: 1000 Hz is lit
situation.pzb-500: 500 Hz is lit
situation.pzb-restrictive: PZB is restrictive
situation.pzb-released: PZB released
situation.pzb-brake: PZB braking
situation.pzb-isolated: PZB isolated
situation.befehl: Befehl 40 is lit
situation.foreign-system: Foreign system active
situation.transition-announced: Transition announced
situation.transition-brake: Braking at the transition
situation.ack-missed: Acknowledgement missed
situation.coherence-brake: Braking for the country switch
situation.reported: Fault reported
situation.registered: Radio registered
situation.banking: Banking under way
situation.conference: Conference set up
situation.dispatcher-gone: Dispatcher has left the conference
situation.asked: Asked why the signal is at stop
situation.must-wait: Consent needed to go on
situation.detained: Operator keeps the train standing
situation.emergency-call: Emergency call in force
situation.no-contact: Dispatcher called in vain
situation.wheels-slip: Display shows wheel slip
picker.about.go-on: The driver gets the order to go on, as after a forced braking at a signal.
picker.about.speed: A lower speed holds in a stretch, and no signal shows it.
picker.about.on-sight: A stretch is to be driven on sight.
picker.about.live-magnet: The order tells of a magnet that always acts.
picker.about.dead-magnet: The order tells of a magnet that does not act.
why.none-ticked: Tick at least one entry of the list first.
why.no-query: The search field is empty already.
editor.one-of: One of ${count} faults
why.no-report: This works only while a report waits for your answer. For that you must have taken the dispatcher's seat.
why.not-for-order: The order to isolate the GNT is always spoken. Only a dictated or digital order can have an error, and only Befehl 1 a wrong signal.
field.km: km
note.shortened: A new exercise on a long line ends after 10 km. Leave the end of the run empty to drive to the end of the line.
note.aspect-stop: "“Stop” adds two events: stop from the start, and proceed 20 s after the train has stopped there."
note.aspect-event: This aspect is an entry under “Events”.
