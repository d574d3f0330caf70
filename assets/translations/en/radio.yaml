chapter.radio: GSM-R cab radio
control.radio: Radio
button.close: Close
timetable.radio-start: GSM-R begins
timetable.radio-end: ZF-Ende
timetable.banking-end: End of banking
radio.own: "Timetable: train ${number}"
radio.train: Train number
radio.function: Function
radio.enter: Enter
radio.how: "Digits begin a new number. Choose below with the mouse, or with ↑ ↓ and ↵. The exercise goes on meanwhile."
radio.incomplete: The number is incomplete.
radio.in-use: Deregister first.
radio.no-battery: The battery is off.

notice.unregistered: Not registered
notice.registering: Registering …
notice.registered: Registered
notice.taken: Number already taken
notice.dropped: Deregistered by the network
notice.unknown: Train number unknown
link.ringing: Call from ${parties}
link.calling: Calling ${parties} …
link.talking: "In a call: ${parties}"
link.conference: "Conference: ${parties}"
party.driver: You
party.control: Betriebszentrale
party.dispatcher: Dispatcher
party.holder: Subscriber
party.partner: Other driver
party.operator: Operator
party.network: Announcement
party.control.short: BZ
party.dispatcher.short: dispatcher
party.holder.short: subscriber
party.partner.short: other driver

choice.register: Register
choice.deregister: Deregister
choice.call-holder: Call the holder of this number
choice.call-partner: Call the train’s driver
choice.call-control: Call the Betriebszentrale
choice.call-dispatcher: Call the dispatcher
choice.answer: Answer the call
choice.hang-up: Hang up
choice.add-control: Add the Betriebszentrale
choice.add-dispatcher: Add the dispatcher
choice.say-check-number: “You have my train number.”
choice.say-holder-unreachable: “Taken, and nobody answers.”
choice.say-dropped-and-taken: “Deregistered, and now taken.”
choice.say-number-unknown: “Train number unknown.”
choice.say-ask-conference: “Please set up the conference.”
choice.say-ready-to-go: “Ready to bank.”
choice.report: Report a fault …

phrase.line: "${who}: “${words}”"
phrase.subject: "${fault}, kilometre ${km}"
phrase.report: "${subject}."
phrase.understood: Out.
phrase.go-on: Go on by the timetable.
phrase.switch-or-limit: If switching by hand fails, go on at no more than ${speed} km/h.
phrase.leave-off: The switch was turned off for a defect, and stays so. Go on as timetabled.
phrase.leave-off-limit: The switch was turned off for a defect, and stays so. Go on at no more than ${speed} km/h.
phrase.check-number: This is train ${train}. You are registered with my number.
phrase.holder-unreachable: This is train ${train}. My number is taken, and its holder does not answer.
phrase.dropped-and-taken: This is train ${train}. I was deregistered, and my number is now taken.
phrase.number-unknown: This is train ${train}. The network does not know my number.
phrase.ask-conference: This is the banking engine of train ${train}. Please set up the conference.
phrase.ready-to-go: This is the banking engine of train ${train}. Ready to bank.
phrase.listening: This is ${workplace}.
phrase.no-answer: The subscriber cannot be reached.
phrase.forced-off: The previous holder has been deregistered.
phrase.my-mistake: You are right, I mistyped. I am changing it now; the number is free.
phrase.my-number: No, that is my number. Check your entry, or ask the Betriebszentrale.
phrase.call-holder-first: Call the holder yourself first.
phrase.may-force: That registration is from a stabled vehicle. Register twice in a row.
phrase.register-again: I have put that right. Register again.
phrase.check-display: That does not match what I see. Check your display and your entry.
phrase.conference-up: The conference with the dispatcher is up. Start pushing.
phrase.not-without: Not yet. We have no conference with the dispatcher.
phrase.joined: I am in the conference.
phrase.left: I have to take another call. Add me again afterwards.
phrase.banking-over: The banking is over. Have a good run.

fault.number-taken: Train number taken
fault.number-dropped: Deregistered by the network
fault.number-unknown: Train number unknown
fault.dispatcher-leaves: The dispatcher leaves the conference

coach.measure.enter-number: Enter train number ${train} with function code ${function} at the radio ({radio}).
coach.measure.correct-number: "Check the entry at the radio ({radio}): it should be ${train} with function code ${function}."
coach.measure.register: Register at the radio now ({radio}, “Register”).
coach.measure.register-twice: Register twice in a row ({radio}).
coach.measure.deregister: Deregister at the radio now ({radio}, “Deregister”).
coach.measure.call-holder: Your entry is right. Call the subscriber who has the number ({radio}).
coach.measure.call-control: Call the Betriebszentrale for its instruction ({radio}).
coach.measure.call-partner: Call the driver of the train ({radio}).
coach.measure.await-banker: Wait for the banking engine to call.
coach.measure.answer: Take the call at the radio ({radio}, “Answer the call”).
coach.measure.add-dispatcher: Add the dispatcher to the conference ({radio}).
coach.measure.speak: Choose what to say at the radio ({radio}).
coach.measure.hang-up: Hang up now ({radio}).
coach.measure.await-network: Wait for the answer on the radio.

rule.radio: Ril 481.0205Z02, ${number}
finding.number-not-entered: Set off without entering the functional number
finding.number-not-entered.advice: Enter the number before the run begins. At the switch-over point, only registering is then left.
finding.registered-early: Registered before the switch-over point
finding.registered-early.advice: You may register only at the switch-over point, here at km ${place}.
finding.registered-late: Registered late
finding.registered-late.advice: Until then you cannot be reached by your train number. The exercise allows 45 s of running for the first try, and two minutes for getting it right.
finding.register-missing: Not registered in the GSM-R network
finding.register-missing.advice: "Register as soon as the train is in the GSM-R network: at the switch-over point when you enter it, and otherwise before you set off. Until then you cannot be reached by your train number."
finding.number-wrong: "Wrong functional number: ${entered} instead of ${right}"
finding.number-wrong.advice: Check the train number and the function code, correct the entry, and register anew.
finding.taken-unsettled: Taken train number not settled
finding.taken-unsettled.advice: Call the holder, and then register. If he cannot be reached, ask the Betriebszentrale and register twice in a row.
finding.forced-unasked: Forced a subscriber off without asking
finding.forced-unasked.advice: The second registration in a row takes the number from the other. That is allowed only if he cannot be reached and you have asked the Betriebszentrale.
finding.dropped-unsettled: Not registered again after the network had deregistered you
finding.dropped-unsettled.advice: Check the number and register again. If it is taken, get the Betriebszentrale’s instruction.
finding.unknown-unsettled: Unknown train number not settled
finding.unknown-unsettled.advice: If your entry is right, get the Betriebszentrale’s instruction and follow it.
finding.call-needless: Called the Betriebszentrale without a fitting cause
finding.call-needless.advice: "The Betriebszentrale answered: “${answer}”"
finding.deregistered-early: Deregistered before “ZF-Ende”
finding.deregistered-early.advice: For as long as the line has GSM-R, you must stay reachable by your train number.
finding.deregistered-late: Not deregistered at once at “ZF-Ende”
finding.deregistered-late.advice: None of the four exceptions applied. The exercise allows 30 s of running for “at once”.
finding.deregister-missing: Not deregistered after “ZF-Ende”
finding.deregister-missing.advice: Deregister at once at “ZF-Ende”, or as soon as you can under an exception. Otherwise the number stays taken.
finding.registered: Registered correctly
finding.registered.advice: You could be reached by your functional number.
finding.forced-rightly: Forced the holder off after asking
finding.forced-rightly.advice: The holder could not be reached, and the Betriebszentrale had agreed.
finding.deregistered: Deregistered correctly
finding.deregistered.advice: The number is free again.
finding.conference-missing: Banking without the conference
finding.conference-missing.advice: Before setting off, both drivers and the dispatcher are in one conference. The banking engine asks for it.
finding.conference-left: Left the conference before the banking was over
finding.conference-left.advice: The call stays up to the end, so that both drivers can hear each other at any time.
finding.conference-stranger: Added a further party to the conference
finding.conference-stranger.advice: In banking, only the dispatcher may be added.
finding.conference-kept: Conference kept up to the end
finding.conference-kept.advice: Both drivers were connected for the whole of the banking.

action.radio: Work the radio
help.action.radio: "Enter a number, register, deregister and call. In a call, digits choose what you say. It works on the move too."
help.term.gsmr.name: Functional number
help.term.gsmr: "It is how you are reached on the GSM-R radio: a 2, the train number in five or six digits, a shorter one with zeros ahead of it, and the function code, 01 for the leading driver and 05 for a banking engine. BZ is the Betriebszentrale, the control centre."

problem.no-banking: Without “banking” under “radio” there is no conference.
problem.own-number: That is this train’s own number. Use the fault “number-taken” for it.
problem.registered-without-number: The radio cannot be registered without a number.
problem.banking-but-moving: Banking begins at standstill; the speed under “start” must be 0.
problem.banking-off-radio: The banking must end after the start, and lie wholly within GSM-R.
protocol.radio-off: "${key}: the battery is off."
protocol.not-whole: "${key} must be a whole number."
phrase.leave-off-ahead: The switch was turned off for a defect, and stays so. No more than ${speed} km/h from the border on.
radio.ringing: It is ringing. Choose “Answer the call” below.
radio.call-over: The call is over.
coach.measure.drop-number: You are registered with the wrong number. Deregister ({radio}, “Deregister”).
help.term.conference.name: Switch-over point, “ZF-Ende” and conference
help.term.conference: GSM-R begins at the switch-over point, where you register; at “ZF-Ende” you deregister. In banking, a conference joins both drivers and the dispatcher.
chart.registered: Reg.
chart.call: Call
chart.conference: Conf.
phrase.consent: This braking needs no order. You have my consent to go on.
phrase.order-to-go-on: The braking was at the main signal. You get Befehl 2 to go on.
phrase.stop-first: Call me again once the train stands.
phrase.ask-dispatcher: To go on you need the dispatcher's consent.
