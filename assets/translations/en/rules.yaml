rules.grading: "Grading"
rules.fidelity: "Assumptions and limits"
rules.link: "How it is graded"

rules.score: "How a run is graded"
rules.score.1.name: "Points and passing"
rules.score.1: |-
  A pass is to mean what an examiner’s signature means: you were safe, and showed the skill. What you did is graded against what you could see.
  • A run starts with ${fullScore} points, and never falls below zero.
  • A minor mistake costs ${minorCost} points, a major one ${majorCost}, a critical one ${criticalCost}.
  • It passes with ${passScore} points or more, if no mistake was critical.
rules.score.2.name: "The four questions"
rules.score.2: "The debrief asks: Was it safe? Skill shown? Duties done in time? Report true? For each mistake it gives the place, the time, what was right, and the paragraph. A fault in your own scenario is graded like one in a lesson."
rules.score.3.name: "Where the figures come from"
rules.score.3: "The rulebooks give no marks. The points, tolerances and deadlines of the grading are Bogenschnell’s own, and no rule for real service."

rules.score.4.name: "The check ride"
rules.score.4: "In place of the four answers it gets a verdict for GNT, PZB, signals and speed, and communication. An area is safe if it has no mistake, and not safe if its mistakes alone would fail the run. In between it has flaws. As ever, all mistakes together decide the pass."
rules.safe: "Was it safe?"
rules.safe.1.name: "Too fast"
rules.safe.1: |-
  The allowed speed is column 2b while Ü is lit and 2a otherwise, for the whole length of the train. A lower limit from a fault, the PZB, a temporary restriction or a signal comes first.
  • From ${minorOver} km/h too fast: minor. From ${majorOver} km/h: major. From ${criticalOver} km/h: critical.
  • From ${criticalOverStandIn} km/h over a limit that stands in for a failed train protection: critical.
  • A warning, or ${minorOver} km/h too much: minor; major from ${majorWarning} s, critical from ${criticalWarning} s.
  • ${barelyOver} km/h too much for ${criticalWarning} s: minor.
  • Within ${pzbMargin} km/h of a speed that the PZB supervises, for over ${pzbMarginTime} s: minor.
  A spell of speeding counts once, with its worst part. It ends after ${settling} s within the limits, or with the next forced braking.
  Whoever isolates the GNT on an order must be down to column 2a beforehand. The speed of an order also applies after Befehl 2 beyond a signal.
rules.safe.2.name: "Forced brakings"
rules.safe.2: "An avoidable forced braking is a major mistake, whichever system applies it. From number ${criticalBraking} in a run on, each is critical. Keeping Wachsam or Befehl down all the way is critical, and so is wiping a supervision with the battery switch."
rules.safe.3.name: "Always critical"
rules.safe.3: |-
  • Setting back; passing a signal at stop; going on after a PZB braking without the dispatcher.
  • Not obeying a stop order at once; going on without consent after one, or after a reported stop; passing the next main signal after a forced braking without contact.
  • Not stopping beyond a signal that dropped too late; being unable to stop when a signal at stop clears.
  • Releasing the PZB where that is not allowed. By a second press within ${doublePress} s it is only minor.
  • Running untested, with a healthy system off, from the rear cab, or with the direction switch out of V.
  • Running with the PZB main switch off; wiping a supervision with it or with the battery. After a fault that is allowed, but the supervised speed still binds.
  • Not stopping without the timetable display, or going on without the Betriebszentrale’s order.
  • Turning a Störschalter on the move; train data that promise too much.
  • Running under the wrong system or country; banking without the conference.
rules.safe.4.name: "What is free"
rules.safe.4: |-
  • Slowing down or stopping, after a fault or in doubt.
  • Being above a new limit after a fault, for the length of the fault curve and for at least ${reaction} s.
  • A braking that the fault itself causes, or that follows within ${reaction} s on a limit without a curve.
  • A PZB braking at a magnet that has only just come alive as Ü went out, or at a signal that dropped behind its distant signal.
  • Passing a signal that dropped too close for ${reaction} s of reaction and ${firmBraking} % of the service brake, if you brake at once, stop, and call the dispatcher.
  • Likewise if the distant signal turns to caution before your eyes, and you brake at once with ${firmBraking} % or more and keep the brake on.
  • A warning or braking that a goal of the lesson asks for, until that goal is met.
rules.safe.5.name: "Signals and orders"
rules.safe.5: |-
  • Hp 2 and Zs 3 hold for the whole train: behind an entry signal up to the exit signal or the booked stop, and otherwise until past the last points (¥). At a block signal only the front counts.
  • On an order, Zs 1 or Zs 7, 40 km/h hold as far, but a booked stop does not lift them. If the signal should have announced the next one, they hold until you see that.
  • In a station the speed of the exit signal holds from the departure on. Leaving a booked stop against the signal at stop is a major mistake. Drawing up slowly along the platform does not count.
  • On sight the limit is 40 km/h, less in thick fog, and it goes on for 400 m behind a main signal. You are never too slow there.
  • It is a major mistake not to brake at once for an emergency call, or to go on as fast as on a dry rail once the wheels have slipped.
  • You report a dark or doubtful signal to the dispatcher; leaving that out is critical.
  • The clock and the delay are not graded.

rules.skill: "Skill shown?"
rules.skill.1.name: "The skill weighs more"
rules.skill.1: "Each lesson and each exam has a skill, such as the speed, the PZB or handling a fault. A major mistake in that very skill is critical. A minor one stays minor."
rules.skill.2.name: "What it costs"
rules.skill.2: |-
  • A goal of the lesson missed, or the run broken off: critical.
  • A wrong train number; registering or deregistering the radio out of place: critical.
  • A booked stop missed: major.
  • A key without a cause, too low a programme, a faulty test confirmed: minor.
rules.skill.3.name: "Crawling proves nothing"
rules.skill.3: "Whoever meets the first fault, an order, an emergency call or a restriction at under ${slowShare} % of the allowed speed makes no mistake, but does not pass, and drives again. The measure is a very gentle driver with the same signals and stops. ${stopsInDoubt} stops in doubt are excused."
rules.skill.4.name: "What is free"
rules.skill.4: "Wachsam at standstill or near a magnet or an announcing board, “St” and the Sifa key are never needless."

rules.duties: "Duties done in time?"
rules.duties.1.name: "What it costs"
rules.duties.1: |-
  • A measure, an order or a report that never came; setting off at a border before the consultation: critical.
  • A report only after setting off from a stop that the fault forced: major.
  • A report or a Störschalter after over ${dutyWithin} minutes of running: major. The time counts from when the speed is right and the fault can be told.
  • An order carried out more than ${orderWithin} s later, and also ${orderLeeway} m beyond the place of an easy stop: major.
  • An implausible Ü isolated outside a Bahnhof: major.
  • Over ${unreportedStand} minutes of standing without telling the dispatcher, other than at the start or a booked stop: major.
  • Not telling him of a stop that is to be long, of sliding wheels or of a rejected digital order; letting a call ring for a minute: major.
  • Accepting an order with an error, confirming a wrong read-back, or reporting a measure that was not taken: major. A wrong place of your own: minor.
  • No Wachsam where no magnet acts; no release within ${releaseWithin} s where it is a duty; under the edition of 2025, the wrong timetable view for ${viewWithin} s: minor.
  • The radio registered or deregistered late: major; never: critical. The first try is due within ${registerWithin} s of running, the right registration within ${settleWithin} minutes, and deregistering within ${deregisterWithin} s.
rules.duties.2.name: "When the Störschalter is due"
rules.duties.2: |-
  • Where an annex names a remedy, it comes before the Störschalter.
  • For the PZB that is the restart. Left out after repeated brakings, or where it would have cured a failure: major.
  • With transmission faults it is due once a suitable data point fails to admit, or the fault soon repeats. It is wrong before that, and optional at a later, separate fault.
  • With an implausible Ü, the place is the first Bahnhof at which you can stop with ease. The report may wait until there.
rules.duties.3.name: "What is free"
rules.duties.3: |-
  • Not reporting a fault that shows in the last ${lastUnderWay} s of the run, or the last ${timeForDuty} s if the train stood.
  • At a border, reporting after setting off, unless a consultation is due.
  • Duties that were still open when a run was broken off.
  • Registering or deregistering the radio up to ${nearRadioPoint} m early.
  • Turning the Störschalter of a faulty GNT at standstill, and back again.
  • Not releasing after a speed board. It is demanded only once a main signal has been seen to allow it.

rules.report: "Report true?"
rules.report.1.name: "What it costs"
rules.report.1: |-
  • A false report that is not put right, or ${guessesThatFail} different false reports: critical.
  • The kilometre of a trackside fault missing, or over ${placeTolerance} km off: major. Over ${placeFalse} km from the fault and from the way that the train has come since: critical.
  • A false report that you put right or withdraw: minor.
  • A broader report or a symptom, where the display named the fault: minor.
  The dispatcher does not stand in for operations control. Once a transmission fault turns out to be the vehicle’s, an earlier report of a trackside fault no longer counts.
rules.report.2.name: "What is free"
rules.report.2: |-
  • Any report that is true of what you could see.
  • Mixing up faults that look alike in the cab, such as the transmission faults.
  • Telling anyone of a real fault, however often.

rules.sources: "What Bogenschnell rests on"
rules.sources.1.name: "Rulebooks"
rules.sources.1: |-
  • GNT: Ril 483.0301, editions of 2014 and 2025. The fault tables in the annexes of 2014 apply to both here.
  • PZB: Ril 483.0101 of 2025, and exemption 02 of 2012.
  • Borders: the instruction “ETCS-basierte Transition” of 2010.
  • Radio: Ril 481.0205Z02 of 2015.
rules.sources.2.name: "What that means for you"
rules.sources.2: "Bogenschnell was built from the text of these rulebooks, without their pictures. No driver or instructor has checked it against a vehicle. Where they are silent, it uses assumptions or figures from secondary sources. No lesson takes points for not knowing an assumed value. In real service, only the rulebooks and your operator’s instructions apply."

rules.vehicle: "Assumptions: vehicle and line"
rules.vehicle.1.name: "Vehicle"
rules.vehicle.1: |-
  • Length, mass, power and top speed are from secondary sources. Tractive force, resistance and Bremshundertstel are assumed.
  • The tilting trains brake at 1.0 m/s² in full service, and at 1.5 m/s² in emergency. Bremshundertstel and brake faults do not change that.
  • A wet rail leaves 70 % of the starting force and 80 % of each deceleration. The supervision curves stay as they are.
  • The train never rolls away at standstill. Any braking cuts the power; after a forced braking the power lever must first go to zero.
  • Switching the battery off on the move applies the emergency brake.
  • Display texts and sounds are made up. The desks follow the type of vehicle and are no replicas.
rules.vehicle.2.name: "Sifa"
rules.vehicle.2: Its lamp lights after 30 s, its tone follows 2.5 s later, and its brake 2.5 s after that. A key press stands for letting the pedal go. If you let go of a connected pedal, the lamp lights at once.
rules.vehicle.3.name: "Line and signals"
rules.vehicle.3: |-
  • The lines are invented. Boards and distant signals stand 1000 m ahead, and in clear air an aspect can be made out from 500 m.
  • A doubtful main signal here shows red and green together. Ahead of a main signal that is out of order, the distant signal shows “expect stop”; at a dark distant signal the magnet is live.
  • The view draws signs larger than life and names what lies ahead, in place of route knowledge. It shows no gradients.
rules.vehicle.4.name: "Light and weather"
rules.vehicle.4: |-
  • In fog a light signal can be made out from the visibility, but always for 7 s and from 100 m. Real fog is not so considerate.
  • An unlit board shows from 60 % of the visibility, at dusk from 300 m at most and at night from 150 m, but always for 3 s.
  • If a signal drops to stop unseen in the fog, its magnet of 500 Hz is not held against you. What the distant signal announced counts as on a clear day.

rules.gnt: "Assumptions: GNT"
rules.gnt.1.name: "In normal running"
rules.gnt.1: |-
  • A braking curve falls at 0.7 m/s², corrected for the gradient. A train that is already slow enough gets no announcement.
  • Column 2b is supervised at 160 km/h at most. At a last data point an ordinary curve leads down to column 2a.
  • With fewer than 165 Bremshundertstel, a BR 411 or 415 runs without Ü, by column 2a, and at 150 km/h at most.
  • The function test takes 8 s. Moving, or leaving V, breaks it off.
  • The direction switch at zero switches the unit off at standstill. A ZUB 262 then asks for a new test, a ZUB 122 only after a loss of power or a change of cab.
  • With its circuit breaker off the unit neither supervises nor brakes. It starts only at standstill.
rules.gnt.2.name: "With a fault"
rules.gnt.2: |-
  • A data point that does not transmit is noticed 45 m after it. None is read during a curve to a stop.
  • A fault curve keeps the old speed for 100 m, and then falls at 0.5 m/s².
  • The Freitaste acts as it goes down, so one that was pressed too early must be pressed again.
  • A failed antenna shows in the function test or as the train moves, and outlasts a restart.
  • The rulebook does not say what follows a test without venting, refilling or sound. Here each is reported and the GNT is isolated, which for the missing sound is optional.
  • On the BR 411 and 415 one brake fault is enough to leave too few Bremshundertstel.
  • Isolating a healthy PZB restricts the GNT as a failed one does.
  • Details of the indications are assumed, such as the dark display of the BR 611 when the MVB fails, and how long the sounds last in an emergency stop.
  • A fault that an instructor clears lifts its limit, and its report and isolation become optional. The rulebook knows no such case.

rules.pzb: "Assumptions: PZB"
rules.pzb.1.name: "Lamps and supervision"
rules.pzb.1: |-
  • The lamp pictures are from secondary sources, as is the braking 4 km/h above the supervised top speed.
  • Wachsam is due within 4 s on every vehicle; some sources give 2.5 s. A key that is already down at the magnet is accepted, unless it has been down for 225 m.
  • The curve after a 1000 Hz influence falls in a straight line, and by time.
  • Frei releases from all functions or from none. The press that releases a braking releases from no function.
  • A braking can be released after 2 s at the earliest, and on the move acts for 4 s more. No switch and no border ends it.
  • The unit is active only in direction V. The Störschalter, the main switch and the battery end its functions.
  • Each main signal has a 500 Hz magnet 250 m ahead. Lf 4 has a magnet like Lf 6.
rules.pzb.2.name: "Failure and forced braking"
rules.pzb.2: |-
  • Isolated, the PZB supervises 55 km/h on the BR 612, 411 and 415, and otherwise 105 km/h. Still, only 50 km/h are allowed.
  • A failed unit supervises nothing until the Störschalter is turned.
  • After a braking at a main signal the dispatcher gives an order, and otherwise his consent.
  • The main switch alone makes a restart here. The train data stay stored, and all lamps light briefly in place of the function test.
  • The minimum Bremshundertstel in the lessons are made up, as is the speed in the Fahrplan-Mitteilung.

rules.border: "Assumptions: border and radio"
rules.border.1.name: "The transition at a border"
rules.border.1: |-
  • The BR 189 stands for any multi-system locomotive, and the TGV has KVB. The foreign system supervises nothing; without it the limit is 40 km/h.
  • DP “A” usually lies 800 m ahead of DP “TR”, and the offset is 250 m.
  • An acknowledgement that is asked for in advance is also due only 5 s after the switch-over. A reset takes 10 s.
  • The coherence is checked 700 m after a switch-over. The country switch may be turned from 300 m ahead of DP “A”, and cuts the traction for 8 s.
  • Display texts that the instruction does not give, and all answers of the Betriebszentrale, are made up.
rules.border.2.name: "The GSM-R radio"
rules.border.2: |-
  • The network can be reached everywhere, and accepts a wrong number that nobody holds.
  • The Betriebszentrale allows forcing only once the holder of the number has been called.
  • A report needs the battery, but no registration in the network.
  • Only the fixed wordings of Ril 408 are real; all else that is said, and the identifier and date of an order, are made up. An order with an error never becomes valid.
  • In banking, the other vehicle adds no force.

rules.omitted: "What is not simulated"
rules.omitted.1.name: "Operation and line"
rules.omitted.1: |-
  • The LZB, the catenary, an emergency call of your own, and orders other than 1, 2, 5, 6 and 95.
  • Shunting, propelling, remote control, reversing, and a change of vehicle or driver. Banking exists only for the radio.
  • Signals other than main and distant signals and speed boards, such as Bü 0, Ne 1, Zs 8, Sperrsignale and Hl signals.
rules.omitted.2.name: "PZB"
rules.omitted.2: |-
  • The PZB’s voice, Schnarre and display texts, its function test, and the recorder.
  • The request for train data, and the Bremsart: the Bremshundertstel alone select the programme.
  • Bridging the PZB’s brake, and the build with intermittent braking.
  • Faulty track magnets other than those of distant and main signals, standing over a magnet, and further magnets at platforms.
  • The tolerances of speed checks. Those of 2000 Hz exist only where a line of your own has them.
  • Irregularities of the unit other than its failure and brakings without a cause.

rules.readings: "Where a rulebook reads two ways"
rules.readings.1.name: "GNT (Ril 483.0301)"
rules.readings.1: |-
  • 2014, 6 (3) d: When Störung/Prüfen flashes, the driver is to brake to column 2a, “jedoch auf mindestens 100 km/h”. Annex 1 names only column 2a, and 130 km/h. Bogenschnell follows the annex.
  • 2025, 6 (3) b: The operator too is told of a forced braking that will not release. Bogenschnell requires both reports for every fault that holds the train.
  • 2025, 6 (2) c goes straight to the Störschalter, and annex 2 repeats the test first. Both are accepted under 2025; under 2014 the repeat is required.
  • The annexes do not everywhere tie the Störschalter to standstill. Bogenschnell does.
  • Annex 3 II.2 has the driver wait for the stop curve to run out. A forced braking within it is free.
  • For a failed PZB the annexes refer to other rulebooks. Ril 483.0101 applies here: a restart at standstill or else isolating, the report before setting off, and 50 km/h.
  • 2014, 4 (5) and 6 (2) c: Only a test that was in order is confirmed, yet with G or S dark the trip may go on unrestricted. Bogenschnell teaches not to confirm, and takes no points either way; likewise for a missing sound.
  • 6 (3) a: The Freitaste acts below 70 km/h, or at or below it. Here it acts at that very speed too.
  • 2014, 3 (8): Störung/Prüfen flashes as a collective fault lamp only on the BR 610 and 611. On the BR 612 the display names the fault.
rules.readings.2.name: "The transition at a border"
rules.readings.2: |-
  • 4.2.6 and 4.2.8 allow 100 km/h without a PZB, and the later exemption 02 only 50 km/h. The lower limit is graded.
  • 3.2.3 and 4.2.3 list the try by hand for a missed acknowledgement too. Here it is then harmless and optional.
  • 3.2.1.2 and 3.2.2.2: A missing group is reported if it is noticed. That is required only in the lessons on it.
  • 3.2.7 has “B” and “85” go dark, which an isolated PZB does not light. Here “1000 Hz” stops flashing.
  • 4.2.8 lists the consultation after the TGV’s second reset. It may run to that place first.
  • 3.2.1.1, 3.2.2.1 and 3.2.3 list going on ahead of the report. Both orders are accepted.
  • 4.2.8: The main switch is there to be seen before the border. Line speed is allowed up to there.
  • Obvious slips in the instruction are read as they are meant.
