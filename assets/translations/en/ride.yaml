section.ride: Check ride
section.ride.about: The long run that prepares you for the yearly check in the simulator
ride.title: Check ride
ride.stage.cold: Start up
ride.stage.cold.about: a cold cab
ride.stage.timetable: Timetable
ride.stage.timetable.about: stops and signals
ride.stage.weather: The line
ride.stage.weather.about: works and weather
ride.stage.events: Events
ride.stage.events.about: two to four
ride.stage.terminus: Terminus
ride.stage.terminus.about: a verdict by area
ride.how: "A whole journey of 20 to 30 minutes, on another line each time. What happens on the way is drawn, and at least once it concerns the GNT. Nothing announces it. Lateness never costs a point."
ride.marks: "You pass with at least 80 points if no mistake was critical. You also get a verdict for each of GNT, PZB, signals and speed, and communication. For each weakness, the debrief names the lessons to practise next."
ride.new.practice: Practise a new ride
ride.new.practice.about: With hints and time-lapse. You can interrupt it at any time and drive on later.
ride.new.exam: Drive it as an exam
ride.new.exam.about: Without hints and in one go, as in the simulator. Breaking off is a fail.
ride.start.practice: Begin the practice  ↵
ride.start.exam: Begin the exam  ↵
ride.needs-gnt: A check ride needs the GNT. Choose a tilting train on the right.
ride.briefing: "You take the train over cold at the platform and drive it to its terminus. Nobody announces what happens on the way. Lateness never costs a point. The ride ends once the train stands at the last platform."
ride.arrive: arrive ${time}
ride.depart: depart ${time}
ride.temporary: "Temporary restriction: ${speed} km/h from km ${from} to km ${to}"
ride.interrupt: Continue later
ride.interrupted: Interrupted after ${time} min
ride.waits: An interrupted check ride is waiting for you under “Check ride”.
ride.resume: Continue
ride.discard: Discard
ride.discard.question: The interrupted ride is deleted without a grade.
ride.inexact: This ride was begun with another version or on another computer, and would go differently here. It cannot be continued.
ride.last: Your last ride, ${date}
ride.last.open: Debrief and next lessons
ride.another: Next ride
ride.event: Drawn event
ride.events: Drawn events
ride.lesson: “${title}”
ride.practise: "Practise next: ${lessons}"
cli.no-check-ride: "Class ${class} has no check ride, since it has no GNT. Possible: ${choices}."
area.head: Area
area.verdict: Verdict
area.next: Practise next
area.gnt: GNT
area.pzb: PZB
area.signals: Signals and speed
area.communication: Communication
area.verdict.yes: Safe
area.verdict.mostly: With flaws
area.verdict.no: Not safe
area.verdict.not-asked: Open
area.tally: "Mistakes: ${findings}, −${points} points"
area.broken-off: There was no mistake here until the ride was broken off.
area.gnt.yes: The GNT was tested, its limits were kept, and its faults were handled correctly.
area.pzb.yes: The PZB was worked correctly, and no mistake made it step in.
area.signals.yes: Signals, speeds and stops were observed.
area.communication.yes: What had to be reported went to the right place, in time and truly.
chapter.core: "The core: what every GNT driver needs"
chapter.pzb-faults: Faults of the PZB and the Sifa
home.topic: ${passed} of ${lessons} passed
