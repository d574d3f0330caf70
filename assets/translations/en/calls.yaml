problem.order-incomplete: Befehl 5 needs a speed; Befehl 5 and 6 need a start, and an end beyond it.
problem.flaw-does-not-fit: Only a dictated or digital order (“by”) can have an error, and only Befehl 1 a wrong signal.
protocol.call-waits: "${key}: the other side is about to answer. Let time pass with step."

workplace.dispatcher: dispatcher ${post}
workplace.control: the control centre
workplace.operator: the operator's control room
digit.0: zero
digit.1: one
digit.2: two
digit.3: three
digit.4: four
digit.5: five
digit.6: six
digit.7: seven
digit.8: eight
digit.9: nine
signal-use.any: signal
signal-use.Esig: entry signal
signal-use.Zsig: intermediate signal
signal-use.Asig: exit signal
signal-use.Sbk: automatic block signal
signal-use.Bksig: block signal

said.place: at kilometre ${km}
said.place.signal: at kilometre ${km} in front of ${signal}
said.station: "${name} station"
said.at-km: "Kilometre ${km}: ${seen}"
said.here-is: This is ${workplace}.
said.train-here: This is train ${train} ${place}.
said.calls-train: Train ${train}, this is ${workplace}.
said.reports: This is train ${train} ${place}. ${report}
said.repeats-report: "I repeat: train ${train}, ${report}"
said.corrects: "Wrong, I repeat: ${report}"
said.repeats: "I repeat: ${what}"
said.right: Correct.
said.please-repeat: Say again.
said.please-wait: Stand by.
said.place-doubted: That place is not plausible. Check it and give it again.
said.over: Out.
said.unreachable: The subscriber cannot be reached.
said.prepare: Prepare for the order procedure.
said.is-ready: This is train ${train} ${place}. Ready for the order procedure.
said.dictates: "${order}"
said.repeats-order: "I repeat: ${order}"
said.corrects-order: "Wrong, I repeat: ${part}."
said.concludes: Correct. ${date}, ${time}. End of the order procedure.
said.start-anew: Error, prepare for a new order procedure.
said.order: Orders ${side}. Train number ${train}. ${place}. Number of forms one of one. Place of the issuer ${post}. Tick Befehl ${number}. ${items}${kennung}.
said.item: "Tick item ${number}: ${content}."
said.part.place: Place of the train ${place}
said.part.kennung: Unique identifier ${kennung}
said.code-sent: "Text message: an order for your train, access code ${code}."
said.code-wrong: The access code is not valid. The text message has ${code}.
said.acknowledged: The order is acknowledged and valid.
said.rejected: The order is rejected.
said.alert-sounds: Emergency call.
said.mayday: "Mayday, mayday, mayday, train ${train} stop at once! I repeat: Mayday, mayday, mayday, train ${train} stop at once! This is ${workplace}."

phrase.read-back: "I repeat: ${subject}."
phrase.may-go-on: I consent to your going on.
phrase.stay-put: Stay where you are. I will call back.
phrase.call-before-leaving: Call me when you can go on, and wait for my consent.
phrase.section-busy: I cannot let you proceed yet. Wait in front of the signal.
phrase.signal-comes: The section is clear now. The signal is about to clear.
phrase.not-concerned: The emergency call has been cleared up. Your train is not concerned.
phrase.keep-on-sight: The cause of the emergency call is still unclear. Keep driving on sight.
phrase.order-was-wrong: The order message is faulty. Stay put; I will revoke it with Befehl 4 and send a new one.
phrase.sends-again: You have rejected the order. You will get a new one.
phrase.diagnosing: We are checking your vehicle remotely. Stay where you are; it will probably take ten minutes.
phrase.diagnosed: The remote check is over. The vehicle is fit to go on.
repeated.prepare: Prepare for the order procedure.
repeated.concludes: End of the order procedure.
repeated.consent: You consent to my going on.
repeated.may-go-on: You consent to my going on.
repeated.order-to-go-on: I am to get Befehl 2.
repeated.stop-first: I call once the train stands.
repeated.ask-dispatcher: I get the dispatcher's consent.
repeated.stay-put: I stay here, and you call back.
repeated.call-before-leaving: I call before going on, and wait for your consent.
repeated.section-busy: I wait in front of the signal.
repeated.signal-comes: The signal is about to clear.
repeated.not-concerned: The emergency call does not concern my train.
repeated.keep-on-sight: I keep driving on sight.
repeated.order-was-wrong: I stay put, and am to get Befehl 4 and a new order message.
repeated.sends-again: I am to get a new order.
repeated.diagnosing: I stay here, probably for ten minutes.
repeated.go-on: I go on by the timetable.
repeated.switch-or-limit: If switching by hand fails, I go on at no more than ${speed} km/h.
repeated.leave-off: The switch stays off, and I go on by the timetable.
repeated.leave-off-limit: The switch stays off, and I go on at no more than ${speed} km/h.
repeated.leave-off-ahead: The switch stays off; no more than ${speed} km/h from the border on.

stage.idle: Whom do you call?
stage.code: Digital order, access code ${code}. Fetch it only at standstill.
stage.ringing: "Incoming call: ${who}"
stage.topic: What is it about?
stage.seen: What did you observe?
stage.did: What have you done?
stage.place: Where is your train?
stage.place-of-event: At which kilometre was that?
stage.waiting: You listen …
stage.checking: Is the read-back right?
stage.deciding: Wait for the answer.
stage.instructed: Repeat what you were told.
stage.preparing: Repeat the wording.
stage.getting-ready: Say that you are ready once the train stands.
stage.dictating: Check train, place and item. Then read back.
stage.closing: Repeat the wording. Only then does the order hold.
stage.reading: Check train, place and item.
stage.deliberating: The order holds only once you acknowledge it.
verb.dial-dispatcher: Dispatcher
verb.dial-control: Control centre (operations control)
verb.dial-operator: Operator's control room
verb.answer: Take the call
verb.hang-up: Hang up
verb.close: Close
verb.back: Back
verb.place: Kilometre ${km}
verb.right: “Correct.”
verb.wrong: “Wrong, I repeat …”
verb.repeat: “I repeat …”
verb.repeat.preparing: "“I repeat: prepare …”"
verb.repeat.closing: "“I repeat: end …”"
verb.ready: “Ready for the order procedure.”
verb.read-back: "“I repeat: … km ${km} … ${kennung}”"
verb.say-again: “Say again.”
verb.object: “Error, prepare …”
verb.fetch: Fetch the order (signal-guided)
verb.mark-read: Mark as read
verb.acknowledge: Acknowledge
verb.reject: Reject

topic.gnt: "GNT: lamps and braking"
topic.display: "GNT: a text on the display"
topic.test: "GNT: function test"
topic.vehicle: Vehicle
topic.pzb: PZB
topic.border: Transition
topic.running: Running and stopping
did.going-on: I am going on
did.slowed: I have slowed down
did.stopped: I have stopped
did.gnt-isolated: I have isolated the GNT
did.pzb-isolated: I have isolated the PZB
pick.going-on: Train goes on
pick.slowed: Speed reduced
pick.stopped: Train stopped
pick.gnt-isolated: GNT isolated
pick.pzb-isolated: PZB isolated

form.title.1: "Befehl 1: passing a signal"
form.title.2: "Befehl 2: going on after passing"
form.title.5: "Befehl 5: speed restriction"
form.title.6: "Befehl 6: driving on sight"
form.title.95: "Befehl 95: further instructions"
form.a: A Train number
form.b: B Date
form.c: C Place of the train
form.d: D Place of the issuer
form.y: Y Time
form.z: Z Unique identifier
form.today: "14 Dec 2026"
form.some-post: Central
form.station: Bf ${name}
form.place: km ${km}
form.place.signal: km ${km}, in front of ${signal}
item.1.10: may pass ${signal}
item.after-signal: go on after passing ${signal}
item.after-km: go on after passing at km ${from}
item.6.40: drive on sight ${between}from km ${from} to km ${to}
item.x.41: speed restriction of ${speed} km/h ${between}from km ${from} to km ${to}
item.x.95: reason no. ${reason}
item.95.50: PZB at km ${from}
item.95.53: always live
item.95.54: dead

fault.long-stop: Stop of over five minutes
fault.ready-to-go-on: Ready to go on
fault.poor-adhesion: Poor adhesion
fault.emergency-call: Emergency call received
fault.order-rejected: Digital order rejected
injection.go-on: "Befehl 2: go on"
injection.speed: "Befehl 5: speed"
injection.on-sight: "Befehl 6: on sight"
injection.live-magnet: "Befehl 95: PZB always live"
injection.dead-magnet: "Befehl 95: PZB dead"
injection.take-seat: Take the dispatcher's seat
injection.leave-seat: Leave the dispatcher's seat
injection.as-usual: Answer by the rules
injection.ask-back: “Say again”
injection.consent: Consent to going on
injection.hold: Withhold consent
injection.forget: Signal only when asked
injection.mishear: Read a report back wrongly
injection.emergency-call: Emergency call without a message
injection.stop-order: Emergency stop order
injection.all-clear: "Emergency call: train not concerned"
injection.no-contact: Dispatcher out of reach
injection.contact: Dispatcher within reach again
injection.diagnosis: "Operator: remote check"
injection.diagnosis-over: "Operator: remote check over"

pick.curve-to-zero: Ü flashes, curve to 0
seen.curve-to-zero: Lamp Ü flashed, and the GNT supervised a braking curve to zero
pick.fell-back: Ü goes out, back to column 2a
seen.fell-back: Lamp Ü went out, and the GNT led back to column 2a
pick.gnt-stopped-train: S lit, GNT stops the train
seen.gnt-stopped-train: Lamp S is lit, and the GNT has stopped the train
pick.brake-holds: Forced braking does not release
seen.brake-holds: The GNT's forced braking does not release
pick.ue-unexpected: Ü lit where it cannot be
seen.ue-unexpected: Lamp Ü is lit, though the train cannot have been admitted to the GNT
pick.ue-despite-switch: Ü lit despite the Störschalter
seen.ue-despite-switch: Lamp Ü is lit, though the GNT is isolated
pick.lamp-dark: A lamp stays dark
seen.lamp-dark: One of the GNT's lamps stays dark
pick.no-service-brake: S flashes, but nothing brakes
seen.no-service-brake: Lamp S flashed, but the forced service braking had no effect
pick.text-gnt-unit: “GNT unit failed”
seen.text-gnt-unit: The display says that the GNT unit has failed
pick.text-not-ready: “GNT not ready”
seen.text-not-ready: The display says that the GNT is not ready
pick.text-odometry: “Odometry failed”
seen.text-odometry: The display says that the GNT's odometry has failed
pick.text-balise-antenna: “Balise antenna failed”
seen.text-balise-antenna: The display says that the GNT's balise antenna has failed
pick.text-coil-antenna: “Coil antenna failed”
seen.text-coil-antenna: The display says that the GNT's coil antenna has failed
pick.text-mvb: “Vehicle bus (MVB) failed”
seen.text-mvb: The display says that the vehicle bus has failed
pick.text-pzb-link: “Link to the PZB faulty”
seen.text-pzb-link: The display says that the GNT's link to the PZB is faulty
pick.ue-keeps-flashing: Ü keeps flashing after the test
seen.ue-keeps-flashing: Lamp Ü keeps flashing after the GNT's function test
pick.dark-in-test: A lamp stays dark in the test
seen.dark-in-test: A lamp stayed dark in the GNT's function test
pick.no-venting: Brake pipe does not vent in the test
seen.no-venting: The brake pipe did not vent in the GNT's function test
pick.no-refill: Brake pipe does not refill
seen.no-refill: The brake pipe does not refill after the GNT's function test
pick.no-sound: No sound in the test
seen.no-sound: There was no sound in the GNT's function test
pick.buzzer-after-test: Buzzer after the test
seen.buzzer-after-test: The buzzer sounded after the GNT's function test
pick.tilt-lamp: Tilting shown as faulty
seen.tilt-lamp: The tilting system is shown as faulty
pick.brake-lamp: A brake shown as faulty
seen.brake-lamp: A brake is shown as faulty
pick.display-dark: Display dark
seen.display-dark: The display has gone dark
pick.pzb-braking: PZB forced braking
seen.pzb-braking: I have had a forced braking by the PZB
pick.pzb-not-ready: PZB not ready for service
seen.pzb-not-ready: The PZB is not ready for service
pick.pzb-switch-off: PZB is isolated
seen.pzb-switch-off: The PZB is isolated with its Störschalter
pick.balise-braking: Forced braking at a balise
seen.balise-braking: I have had a forced braking from a balise
pick.not-announced: Transition not announced
seen.not-announced: The transition was not announced
pick.switched-late: Switch-over only beyond the border
seen.switched-late: The system changed only beyond the switch-over point
pick.braking-at-switch: Forced braking at the switch-over
seen.braking-at-switch: I have had a forced braking at the switch-over
pick.not-switched: No switch-over
seen.not-switched: The system has not switched over
pick.text-coherence: “Coherence fault”
seen.text-coherence: The display shows a coherence fault
pick.foreign-switch-off: Foreign system is isolated
seen.foreign-switch-off: The foreign system's Störschalter is off
pick.pzb-main-off: PZB main switch off
seen.pzb-main-off: The PZB's main switch is off
pick.foreign-main-off: Foreign main switch off
seen.foreign-main-off: The foreign system's main switch is off
pick.at-signal: Held at a signal, asking why
seen.at-signal: I stand in front of the signal at stop, and ask why
pick.passed-signal: Passed a signal at stop
seen.passed-signal: I have passed a signal at stop
pick.long-stop: Stop, probably over five minutes
seen.long-stop: The train has stopped out of course, probably for more than five minutes
pick.ready-to-go-on: Ready to go on
seen.ready-to-go-on: I can go on, and ask for consent
pick.wheels-slide: Wheels slide, poor adhesion
seen.wheels-slide: Adhesion is poor, and I have trouble starting and braking
pick.emergency-call: Emergency call received, asking why
seen.emergency-call: I have received an emergency call, and ask for its cause
pick.order-rejected: Digital order rejected
seen.order-rejected: I have checked the digital order and rejected it
pick.withdrawal: Last report withdrawn
seen.withdrawal: I withdraw my last report
phrase.tell-dispatcher: That is for the dispatcher. Tell him.
repeated.tell-dispatcher: I tell the dispatcher.

pick.signal-unclear: Signal dark or doubtful
seen.signal-unclear: A signal is dark or shows a doubtful aspect

pick.text-brake-percent: “Minimum brake percentage not reached”
seen.text-brake-percent: The display says that brakes have failed and the minimum brake percentage is not reached
pick.test-demanded: GNT asks for a new test
seen.test-demanded: The GNT asks for a new function test
pick.sifa-flashes: Sifa lamp flashes
seen.sifa-flashes: The Sifa's lamp flashes, and the Sifa is faulty
pick.no-timetable: No timetable shown
seen.no-timetable: The cab display no longer shows the timetable
pick.braking-without-cause: Braking without a visible cause
seen.braking-without-cause: The PZB has braked without a visible cause
pick.brakings-repeat: Repeated forced brakings
seen.brakings-repeat: The PZB brakes again and again without a visible cause
pick.acts-at-clear-distant: Influence at a clear distant signal
seen.acts-at-clear-distant: There was an influence at the clear distant signal; its 1000 hertz magnet is always live
pick.acts-at-clear-main: Braking at a clear main signal
seen.acts-at-clear-main: There was a forced braking at the clear main signal; its 2000 hertz magnet is always live
pick.no-influence: No influence at a warning
seen.no-influence: There was no influence at the distant signal at caution; its 1000 hertz magnet is dead
repeated.await-second-person: I run at no more than ${speed} km/h until a second person joins me.
repeated.use-substitute: I go on by the substitute timetable, column ${speed} km/h.
said.track: Track from ${from} to ${to}, ${slope}.
said.rising: on a rising gradient
said.falling: on a falling gradient
said.level: on the level

phrase.draw-up: Draw up to the signal, and call again from there.
repeated.draw-up: I draw up to the signal and call again.
message.wheels-slip: Wheel-slide protection at work
injection.slippery: Slippery rail
picker.about.slippery: Wet leaves. As in rain, and the cab shows the wheel-slide protection; the dispatcher is to be told.

coach.call.stop-order: "An emergency stop order: stop at once ({emergency}). You repeat nothing."
coach.call.alert: "An emergency call: brake to 40 km/h or less at once ({brake-up}), and drive on sight."
coach.call.ringing: You are being called. Take the call ({report}).
coach.call.checking: Compare the read-back with your report, its kilometre too. Then say “Correct” or “Wrong”.
coach.call.instructed: Repeat the instruction. It holds once the other side has said “Correct”.
coach.call.preparing: You are to get an order. Repeat the fixed wording.
coach.call.getting-ready: Orders are dictated only at standstill. Say that you are ready, with your place, once the train stands.
coach.call.dictating: "Are train number, place and signal right? Then read back just what was dictated. If not: “Error, prepare for a new order procedure”."
coach.call.closing: Repeat “End of the order procedure”. The order holds only after the “Correct”.
coach.call.reading: Are train number, place and signal right? Then mark the order as read. If not, reject it.
coach.call.deliberating: Acknowledge the order. Only that makes it valid.
coach.call.listen: Stay where you are until the call is over.
coach.call.fetch: There is a digital order. Fetch it with the access code from the text message ({report}).
coach.call.long-stop: The stop will probably exceed five minutes. Report it to the dispatcher ({report}, “Running and stopping”).
coach.call.poor-adhesion: The wheels slide. Slow down, brake earlier, and tell the dispatcher ({report}, “Running and stopping”).
coach.call.detained: Stay where you are until the operator calls back.
coach.call.must-wait: You go on only with the dispatcher's consent. Wait for his call, or report “Ready to go on” ({report}).
coach.call.order-rejected: Tell the dispatcher that you have rejected the order ({report}, “Running and stopping”).
coach.call.on-sight: Here on the open line you may go on sight without contact, no further than the next main signal. Call again on the way ({report}).
coach.call.try-again: The dispatcher cannot be reached, and here you may not go on without him. Try again ({report}).
coach.call.ask: You do not know why you are held. Ask the dispatcher, within five minutes at the latest ({report}, “Running and stopping”).

finding.read-back-confirmed: Confirmed a wrong read-back with “Correct”
finding.read-back-confirmed.advice: The other side read back another kilometre. Interrupt that with “Wrong, I repeat”.
finding.place-implausible: Gave a wrong place
finding.place-implausible.advice: The train was at km ${place}. Read your place from the hectometre boards or the timetable.
finding.report-measure: "Reported, but not done: “${measure}”"
finding.report-measure.advice: The other side relies on your report. Name only what you have already done.
finding.call-ignored: "Did not take a call: ${party}"
finding.call-ignored.advice: Whoever calls has an instruction or an order for you. The exercise allows a minute.
finding.order-error-missed: Accepted an order with an error
finding.order-error-missed.advice: The train number, the place or the signal was wrong. Check each order for these; ask for a new procedure, or reject the digital order.
finding.rejection-untold: Rejected a digital order without telling the dispatcher
finding.rejection-untold.advice: After rejecting it you tell him by word of mouth. The exercise allows a minute for that.
finding.left-without-consent: Went on without the dispatcher's consent
finding.left-without-consent.advice: After a reported stop, an emergency stop order or being told to wait, you go on only once he has consented.
finding.stop-untold: Did not tell the dispatcher of a stop that was to be long
finding.stop-untold.advice: "What counts is how long it is expected to last: over five minutes, you tell the dispatcher. Reporting the fault to others does not replace that."
finding.diagnosis-ignored: Went on during the remote check
finding.diagnosis-ignored.advice: The operator had told you to stay where you were.
finding.stop-order-ignored: Did not obey an emergency stop order at once
finding.stop-order-ignored.advice: Stop at once, even if you caught only a part of it. The train ran further than a firm braking would have taken.
finding.adhesion-untold: Did not tell the dispatcher of poor adhesion
finding.adhesion-untold.advice: The cab showed the wheel-slide protection at work. Slow down, and report track, kilometre, gradient and the trouble, so that he can warn the trains that follow.
finding.no-contact-too-far: Went beyond the next main signal without contact with the dispatcher
finding.no-contact-too-far.advice: After the forced braking you may go no further than the next main signal without him, even if it shows proceed.
finding.error-caught: Caught the other side's error
finding.error-caught.advice: That is what read-backs and the checking of orders are for.
finding.stopped-on-order: Stopped at once on the emergency stop order
finding.stopped-on-order.advice: You go on only with the dispatcher's consent.
finding.adhesion-told: Reported poor adhesion
finding.adhesion-told.advice: The dispatcher can now tell the trains that follow.
chapter.dispatcher: Dispatcher and orders
skill.calls: Making calls and following instructions

injection.by.dictation: "${order} (dictated)"
injection.by.dictation.flawed: "${order} (dictated, with an error)"
injection.by.digital: "${order} (digital)"
injection.by.digital.flawed: "${order} (digital, with an error)"
picker.about.act.consent: The dispatcher calls a train that waits, and consents to its going on.
picker.about.act.hold: The dispatcher keeps the train waiting until another event gives consent.
picker.about.act.forget: The signal at stop clears as soon as the driver asks why.
picker.about.act.mishear: The next report is read back with a wrong kilometre, which the driver must correct.
picker.about.act.emergency-call: No more than 40 km/h at once, and on sight until the cause is cleared up.
picker.about.act.stop-order: "“Mayday”: stop at once. The train goes on only with the dispatcher's consent."
picker.about.act.all-clear: The dispatcher calls the train, and ends its driving on sight after an emergency call.
picker.about.act.no-contact: No call reaches the dispatcher until another event ends that.
picker.about.act.contact: Calls reach the dispatcher again.
picker.about.act.diagnosis: The operator keeps the train standing until another event ends that. The dispatcher is to be told of the stop.
picker.about.act.diagnosis-over: The operator releases the vehicle.
said.place.track: at kilometre ${km}, track from ${from} to ${to}
item.between: between ${from} and ${to}
said.abort: Cancel the order procedure.
repeated.abort: Cancel the order procedure.
verb.abort: Cancel
form.title.4: "Befehl 4: revoking an order"
item.4.10: order ${revoked} is revoked
item.95.52: PZB at ${signal}
item.x.42: speed restriction of ${speed} km/h
item.within: in ${at}
form.e: E Number of forms
form.one-sheet: 1 of 1
form.place.track: km ${km}, track ${from} – ${to}
form.place.station: km ${km}, main track, Bf ${name}
said.place.station: at kilometre ${km}, on the main track of ${name} station
heard.going-on: You are going on
heard.slowed: You have slowed down
heard.stopped: You have stopped
heard.gnt-isolated: You have isolated the GNT
heard.pzb-isolated: You have isolated the PZB
heard.pzb-braking: You have had a forced braking by the PZB
heard.balise-braking: You have had a forced braking from a balise
heard.braking-at-switch: You have had a forced braking at the switch-over
heard.at-signal: You stand in front of the signal at stop, and ask why
heard.passed-signal: You have passed a signal at stop
heard.ready-to-go-on: You can go on, and ask for consent
heard.wheels-slide: Adhesion is poor, and you have trouble starting and braking
heard.emergency-call: You have received an emergency call, and ask for its cause
heard.order-rejected: You have rejected the digital order
heard.withdrawal: You withdraw your last report
heard.braking-without-cause: The PZB has braked your train without a visible cause
heard.acts-at-clear-distant: The 1000 hertz magnet at the distant signal is always live
heard.acts-at-clear-main: The 2000 hertz magnet at the main signal is always live
heard.no-influence: The 1000 hertz magnet at the distant signal is dead
workplace.partner: train ${train}
workplace.holder: another train
cli.class.terms-alone: by, error, speed, reason, from_km, to_km and at_km go with order.
cli.class.one-line: "${key} needs seats that are driving on one and the same line. Pick them with to."
