help.title: Help
help.lamps: Lamps
help.sounds: Sounds
help.keys: Keys
help.terms: Terms
help.close: Close (Esc)
help.listen: Listen

help.lamp.gnt.name: "GNT: unit switched on"
help.lamp.gnt: "Lit while the GNT is on (“PDS” on class 610). Flashes in the function test, when the unit is faulty, and on class 611 when it is isolated. Dark: switched off, circuit breaker off, or isolated."
help.lamp.ue.name: "Ü: supervision (Überwachung)"
help.lamp.ue: "Lit: column 2b applies. Dark: column 2a applies, supervised unseen or not at all. Flashing at standstill (not class 610): the function test is due or, if it has just run, has failed. Flashing on the move: a fault, brake at once."
help.lamp.g.name: "G: reduce speed (Geschwindigkeit)"
help.lamp.g: "Lit 200 m before a braking curve, or at once after a fault, for 100 m: brake now. Flashes while the braking curve runs. Goes dark when you are down to the new speed."
help.lamp.s.name: "S: the GNT is braking"
help.lamp.s: Flashes in a forced service braking (from 6 km/h too fast), and is lit in a forced emergency braking (from 10 km/h). Both release by themselves. If S is still lit at standstill, the GNT is faulty.
help.lamp.test.name: "Störung/Prüfen (fault/test): also the test key"
help.lamp.test: A press at standstill, with the direction switch in V, starts the function test ({test}); it is lit while that runs. On classes 610 and 611 it flashes for 10 s when a fault ends column 2b.
help.lamp.gst_on.name: "GSt Ein: tilting system ready"
help.lamp.gst_on: The system that tilts the body in curves is working.
help.lamp.gst_fault.name: "GSt Störung: tilting system failed"
help.lamp.gst_fault: Brake to column 2a and report. The GNT is healthy and stays on.
help.lamp.brake_fault.name: "Bremsstörung: brake fault"
help.lamp.brake_fault: The magnetic track brake or the dynamic brake has failed. Column 2a applies, but no more than 130 km/h. On class 610 it lights only with the second braking after the fault.
help.lamp.pzb_55.name: "55: PZB in programme U"
help.lamp.pzb_55: Lit while the PZB is ready, and at standstill in the start programme too. Flashes while it supervises down to 55 km/h after a 1000 Hz magnet; you stay 5 km/h below (Ril 483.0101, 7 (4); 13 (4)).
help.lamp.pzb_70.name: "70: PZB in programme M"
help.lamp.pzb_70: "As 55, with 70 km/h. When 70 and 85 alternate, the PZB supervises restrictively at 45 km/h or less: keep to 40. The start programme shows this way only above 5 km/h (Ril 483.0101, 7 (7), (8))."
help.lamp.pzb_85.name: "85: PZB in programme O"
help.lamp.pzb_85: "As 55, with 85 km/h: when it flashes after a 1000 Hz magnet, be down to 80 within 23 s. This is the usual programme of these trains."
help.lamp.pzb_1000.name: "1000 Hz: influence acknowledged"
help.lamp.pzb_1000: Lit from Wachsam until 700 m beyond the magnet, during which no release is possible (Ril 483.0101, 7 (2), (10)). A short gap after Wachsam confirms a further influence (10 (2)). Flashes with 500 Hz in a PZB forced braking, and alone when the PZB has failed or is isolated.
help.lamp.pzb_500.name: "500 Hz: close to a stop"
help.lamp.pzb_500: The PZB supervises a low speed for up to 250 m, in programme O from 65 down to 45 km/h, and down to 25 if restrictive. You stay 5 km/h below. No release is possible (Ril 483.0101, 8; 13 (4)).
help.lamp.pzb_befehl.name: "Befehl 40: passing on an order"
help.lamp.pzb_befehl: You have passed a live 2000 Hz magnet with Befehl held. The PZB supervises 45 km/h; keep to 40 (Ril 483.0101, 9 (2); 13 (4)).
help.lamp.sifa.name: "Sifa: vigilance device"
help.lamp.sifa: Lit after 30 s without a press ({sifa}). The Sifa acts only in exercises that switch it on.

help.sound.buzzer: A lower speed is announced, there is a fault, or the function test is running. Look at the lamps.
help.sound.buzzer-intermittent: "You are at least 3 km/h too fast. If it lasts only a few seconds and Ü flashes, it is a transmission fault. Either way: brake."
help.sound.buzzer-continuous: "GNT forced emergency braking: you were at least 10 km/h too fast, or the GNT is faulty."
help.sound.voice-gnt: "Once: a lower speed is announced, or there is a fault; look at Ü and G. Repeated: you are at least 3 km/h too fast."
help.sound.voice-achtung-gnt: "GNT forced emergency braking: you were at least 10 km/h too fast, or the GNT is faulty. It also sounds once in the function test."
help.sound.pzb-horn: "A PZB forced braking: the horn sounds until the braking is released (Ril 483.0101, 13 (19), (20)). It also sounds while you hold Wachsam or Befehl or release yourself (13 (9), (12), (15), (18)), and briefly at the end of a restrictive 500 Hz supervision (8 (3))."
help.sound.sifa-tone: 2.5 s are left before the Sifa brakes the train.

action.power-up: More power
help.action.power-up: "Tap for one notch, hold for more. With the mouse: drag, click or use the wheel."
action.power-down: Less power
help.action.power-down: After a forced braking, the power lever must go to zero once.
action.brake-up: More brake
help.action.brake-up: Any braking cuts the power. About seven notches are enough for a braking curve.
action.brake-down: Less brake
help.action.brake-down: When released, the brake pipe (BP) shows 5 bar.
action.emergency: Emergency brake
help.action.emergency: It latches. A second press takes it off.
action.forward: Direction towards V
help.action.forward: "Positions: R reverse, 0 off, M switched on, V forward."
action.backward: Direction towards R
help.action.backward: Position 0 at standstill switches the GNT off. A ZUB 262 then asks for the test, and in V the PZB begins with its start programme.
action.frei: Freitaste (release)
help.action.frei: "Releases you after a transmission fault, below 70 km/h (class 610: 100). It releases you from PZB supervision too and, held, releases a PZB forced braking."
action.wachsam: Wachsam (acknowledge)
help.action.wachsam: Within 4 s of “expect stop”, “expect slow speed” and any valid announcement of under 100 km/h, magnet or not (Ril 483.0101, 13 (10)).
action.befehl: Befehl (override)
help.action.befehl: Held, it prevents the forced braking at a 2000 Hz magnet. Only with authority to pass, at no more than 40 km/h (Ril 483.0101, 13 (16)).
action.sifa: Sifa (vigilance)
help.action.sifa: Press at least every 30 s, if the exercise switches the Sifa on.
action.test: Start the function test
help.action.test: At standstill, with the direction switch in V.
action.confirm: Confirm the test
help.action.confirm: Only after a test in which the lamps, the brake pipe and the sound were all in order.
action.st: Display key “St”
help.action.st: Acknowledges a fault message and shows the diagnosis.
action.battery: Battery main switch
help.action.battery: Powers the vehicle. Switching it off on the move brakes the train.
action.breaker: Circuit breaker ZUB
help.action.breaker: It powers the GNT unit, which restarts only at standstill.
action.isolate-gnt: Isolate the GNT
help.action.isolate-gnt: Isolates the GNT. Without a fault or an order, that is a critical mistake.
action.isolate-pzb: Isolate the PZB
help.action.isolate-pzb: Isolates a failed PZB, at standstill only; on the move a forced braking follows. The limit is then 50 km/h (Ril 483.0101, 14).
action.timetable: Timetable view
help.action.timetable: “with GNT” while Ü is lit, “without GNT” otherwise. It is read from the bottom up.
action.report: Report, answer a call
help.action.report: "Digits choose whom you call and what you say; ← goes back, and 0 hangs up. Your orders are here too. The levers go on working."
action.pause: Pause
help.action.pause: Stops everything and shows the task. Going to another window pauses too.
action.help: Help
help.action.help: The run is paused meanwhile.
action.full-screen: Full screen
help.action.full-screen: Switches between a window and the full screen.

help.term.gnt.name: GNT and running at tilting speed
help.term.gnt: A tilting train may take curves faster if its speed is supervised continuously. That is the job of the GNT, the Geschwindigkeitsüberwachung für NeiTech-Züge. Its on-board unit is called ZUB.
help.term.columns.name: Column 2a and column 2b
help.term.columns: Column 2a (“without GNT”, the RS profile) applies to every train. Column 2b (“with GNT”, the ES profile) applies only while Ü is lit. A higher speed applies only once the whole train has passed the change.
help.term.datapoint.name: Data points
help.term.datapoint: Yellow balises or grey track coils send the line data. A balise group or a track coil admits the train; a single balise only continues supervision. B1 supervises a restriction, B2 also suppresses a PZB magnet, and B3 admits or continues.
help.term.lf.name: Speed boards Lf 1 to Lf 7
help.term.lf: A triangle announces; 8 means 80 km/h, and only the Lf 4 of DV 301 shows the whole number. Lf 6 (yellow) with Lf 7, and Lf 4 (white) with Lf 5, show column 2a and do not apply while Ü is lit. Lf 1 (yellow, with two lamps), Lf 2 (“A”) and Lf 3 (“E”) show a temporary restriction, and always apply.
help.term.pzb.name: PZB
help.term.pzb: The intermittent train protection (Ril 483.0101) goes on working beside the GNT. While Ü is lit, the GNT suppresses only the magnets of permanent speed restrictions.
help.term.pzb-wachsam.name: "PZB: Wachsam (acknowledging)"
help.term.pzb-wachsam: Press Wachsam within 4 s of every signal that tells you to expect a stop or a slow speed, and of every board that applies to you and announces less than 100 km/h. It makes no difference whether a magnet acts there, or a supervision is already running (Ril 483.0101, 13 (10), (11)). If a magnet acts and Wachsam does not come, the PZB brakes to a stop (7 (2)).
help.term.pzb-speeds.name: "PZB: supervised speeds"
help.term.pzb-speeds: "After a 1000 Hz magnet the supervised speed holds for 2.5 s, and then falls: in programme O from 165 to 85 km/h at 23 s, in M from 125 to 70 at 29 s, and in U from 105 to 55 at 38 s (Ril 483.0101, 7 (3), (4)). After a 500 Hz magnet it falls over 153 m from 65 to 45 km/h (O), from 50 to 35 (M), or from 40 to 25 (U) (8 (2)). Stay at least 5 km/h below each of these, even if the signal has cleared meanwhile (13 (4), (5))."
help.term.pzb-restrictive.name: "PZB: restrictive, and the start programme"
help.term.pzb-restrictive: After 15 s below 10 km/h a running supervision turns restrictive; after 500 Hz in programme O, at first even below 30. The supervised speed is then 45 km/h, and down to 25 after 500 Hz (Ril 483.0101, 7 (6), (7); 8 (3), (4)); you keep to 40 and 20. The start programme also supervises 45 km/h, for 550 m after the PZB becomes active. At standstill the blue lamp is then lit steadily; only above 5 km/h do 70 and 85 alternate (7 (8); 12 (6)).
help.term.pzb-release.name: "PZB: the duty to release"
help.term.pzb-release: The Freitaste releases you from the start programme at once, from a 1000 Hz supervision after 700 m, and never from a 500 Hz one (Ril 483.0101, 7 (10)). You must release yourself if you have made out for certain an aspect for more than 30 km/h, and no 500 Hz influence is to be expected in those 550 m (13 (8), (14)). If you release ahead of a live 500 Hz magnet, it brakes you to a stop (13 (19)).
help.term.pzb-braking.name: "PZB: after a forced braking"
help.term.pzb-braking: Hold the Freitaste until the horn stops. That works from 30 km/h down; but if the train has not stopped 15 s after falling below 30 km/h, the braking comes back (Ril 483.0101, 13 (20) to (22)). At standstill, report “PZB forced braking” to the dispatcher. You go on only with his consent, and after a braking at a main signal only with a Befehl 2, a formal order (Ril 408.2651, 3 (1)).
help.term.pzb-failed.name: "PZB: failed or isolated"
help.term.pzb-failed: First restart a failed PZB, with its main switch off for at least 10 s (Ril 483.0101A05). Failing that, isolate it with its Störschalter. Do both at standstill (Ril 483.0101, 14 (1), (2)). Before you go on, report “PZB failure” to operations control, and under the 2025 edition to your operator too (15 (7)). The limit is 50 km/h (Ril 408.2651, 2). Once it is isolated no magnet acts; all that it supervises here is 55 km/h (classes 612, 411, 415) or 105 km/h (classes 610, 611, 189, TGV) (Ril 483.0101, 11 (1)). If the Bremshundertstel suffice for no programme that can be set, the PZB counts as failed too (15 (2)), but stays on.
help.term.reports.name: When a report is due
help.term.reports: If a fault has forced the train to stop, the measures and the report come before you go on; at a border only where you must consult. Otherwise brake first, and then report within three minutes, and in any case before the run ends. Report an unscheduled stop of over five minutes to the dispatcher. You can withdraw a false report. The three minutes are this program’s own figure.
help.term.recipients.name: Operations control and your operator
help.term.recipients: Operations control (betriebsleitende Stelle) belongs to the infrastructure manager and is told of every fault. Your operator (auftraggebende Stelle) gives you your orders. Under the 2025 edition you also tell it of transmission and brake faults, an implausible Ü, any fault that holds the train (Ril 483.0301, 6 (3), (4)), and a failed PZB (Ril 483.0101, 15 (7)).
help.term.grading.name: Grading
help.term.grading: Out of 100 points, a minor mistake costs 5, a major one 15 and a critical one 40. You pass with 80 or more and no critical mistake. The second avoidable forced braking is critical too, as is a major mistake in the very thing that the lesson practises. If you meet a fault or a restriction at less than half the allowed speed without cause, you do not pass; slowing down after a fault costs nothing.
help.term.about.name: About this program
help.term.about: Bogenschnell is a part-task trainer, and is not approved by DB or any authority. The lines are invented; braking rates, the GNT’s braking curves, sounds and display texts are assumed. Only the rulebooks and your operator's instructions are binding.

help.sound.radio-call: "A call, an order from the dispatcher, or news of the registration. Look at the left screen."
action.train-data: Brake sheet and train data
help.action.train-data: They can be entered only at standstill.
action.change_cab: Change cabs
help.action.change_cab: At standstill, with the direction switch at 0. The function test is then due.
help.term.signals.name: Distant and main signals
help.term.signals: "The distant signal announces what the main signal shows: proceed, proceed at 40 km/h, or stop. Unless it shows “expect proceed”, a 1000 Hz magnet acts there. At stop there are also 500 Hz, 250 m before the main signal, and 2000 Hz at it."
help.term.traindata.name: Train data and Bremshundertstel
help.term.traindata: "The Bremshundertstel (Brh) give the brake power, and select the PZB's programme: O, M or U. The GNT of classes 411 and 415 also takes the train length from the train data; the others count the coupled units."
action.time-lapse: Time-lapse
help.action.time-lapse: "In practice: speeds time up until something happens, or you touch a control."
help.sound.pzb-horn-intermittent: You are faster than the PZB allows in this programme, or while it is isolated. If you get faster still, it brakes until you are slow enough again (Ril 483.0101, 6 (2) to (4); 11).
sign.test-no-venting: In the function test the lamps flash, but the brake pipe pressure does not drop.
sign.test-no-refill: After the function test the brake pipe does not return to 5 bar, and S is lit.
sign.test-no-sound: In the function test the buzzer or the voice does not sound.
