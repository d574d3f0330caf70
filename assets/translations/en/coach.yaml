coach.battery: Switch on the battery ({battery}).
coach.breaker: The ZUB circuit breaker is off, so the GNT has no power. Switch it on ({breaker}).
coach.direction: Turn the direction switch through M to V ({forward}).
coach.test: The function test is due. Start it with 5 bar in the brake pipe ({test}); a holding brake secures the train here.
coach.testing: "Check for yourself: do the lamps flash? Does the brake pipe drop, the sound come, and the pipe return to 5 bar?"
coach.confirm: The test is over. Confirm on the display only if the lamps, the brake pipe and the sound were in order ({confirm}).
coach.stop-and-test: The GNT is untested. Stop, and carry out the function test.
coach.set-off: Set off with the power lever (hold {power-up}).
coach.release-brake: There is no traction while the brake is on. Release it fully (hold {brake-down}).
coach.emergency: The emergency brake is applied. A second press takes it off ({emergency}).
coach.traction-locked: Traction is locked after the forced braking. Take the power lever to zero (hold {power-down}).

coach.g-on: "G is lit: a lower speed lies ahead. Brake now to the ${speed} km/h of ${detail} ({brake-up})."
coach.g-flash: "G flashes: the braking curve is running. Brake until G goes dark at ${speed} km/h ({brake-up})."
coach.too-fast: "Too fast: ${detail} allows ${speed} km/h here. Power off ({power-down}) and brake ({brake-up})."
coach.lower-speed: From km ${km} the limit is ${speed} km/h. The GNT will not announce it; brake in good time.
coach.view-2b: "Ü is lit: column 2b applies. Call up the timetable view “with GNT” ({timetable})."
coach.view-2a: Column 2a applies. Call up the timetable view “without GNT” ({timetable}).

coach.release-curve: "Ü flashes: a transmission fault at km ${km}. Brake firmly at once to below ${speed} km/h (hold {brake-up})."
coach.release-now: You are below ${speed} km/h. Release yourself with the Freitaste now ({frei}).
coach.release-by-stop: The PZB is supervising too, and you may not release yourself from it here. Leave the Freitaste, and stop; that ends the braking curve as well.
coach.fallback: "A fault: the GNT is lowering the supervised speed. Brake at once until G goes dark ({brake-up}). No Freitaste."
coach.st: The display shows a fault. Call up the diagnosis with “St” ({st}).
coach.report-operations: "Report to operations control: ${detail}, km ${km} ({report})."
coach.report-operator: "Report to your operator too: ${detail}, km ${km} ({report})."

coach.wachsam: A 1000 Hz magnet lies ahead. Press Wachsam within 4 s of passing it ({wachsam}).
coach.befehl: Run at no more than ${speed} km/h, and hold Befehl until you are past the 2000 Hz magnet ({befehl}).
coach.pzb: The PZB is supervising. Run at no more than ${speed} km/h, which is 5 km/h below its supervised speed.
coach.sifa: The Sifa is calling. Press the Sifa key ({sifa}).

gnt.warning: GNT warning
gnt.service: GNT forced service braking
gnt.emergency: GNT forced emergency braking
braking.gnt.top-speed: You ran at ${speed} km/h; the GNT supervises a top speed of ${limit} km/h.
braking.gnt.profile: You ran at ${speed} km/h; the GNT was supervising ${limit} km/h at that place.
braking.gnt.braking-curve: You ran at ${speed} km/h; the braking curve to the lower speed allowed only ${limit} km/h.
braking.gnt.fallback: You ran at ${speed} km/h; after the fault, the braking curve down to column 2a allowed only ${limit} km/h.
braking.gnt.release-curve: You ran at ${speed} km/h; after the transmission fault, the braking curve to a stop allowed only ${limit} km/h.
braking.pzb: PZB forced braking
braking.pzb.no-wachsam: You did not press Wachsam within 4 s of the 1000 Hz magnet.
braking.pzb.too-fast: You were faster than the ${limit} km/h that the PZB was supervising.
braking.pzb.magnet-2000: You passed a live 2000 Hz magnet without holding Befehl.
braking.pzb.forbidden-release: You had released yourself, and then met a live 500 Hz magnet.
braking.pzb.top-speed: You ran at ${speed} km/h; the PZB was supervising a top speed of ${limit} km/h.
braking.sifa: Sifa forced braking
braking.sifa.cause: You did not work the Sifa for 35 s.
braking.end.by-itself: The brake releases by itself once you are below the supervised speed.
braking.end.frei: The train brakes to a stop. There, hold the Freitaste ({frei}) until the horn stops, and call the dispatcher.
braking.end.sifa: The brake releases when you press the Sifa key ({sifa}).
braking.end.locked: The brake has released. Traction returns once the power lever has been at zero ({power-down}).
braking.end.over: The forced braking is over.

coach.too-fast-here: "Too fast: the limit here is ${speed} km/h. Power off ({power-down}) and brake ({brake-up})."
coach.leave-cab: You are at the wrong end of the train. At standstill, turn the direction switch to 0 ({backward}).
coach.change-cab: Go to the other cab ({change_cab}).
coach.train-data: The train data do not match the brake sheet. Enter them anew at standstill ({train-data}).
coach.left-isolated: The GNT stays off because its Störschalter is at “isolated”. Turn it to “normal” ({isolate-gnt}).
coach.stop-curve: "Ü is dark and G stays: this braking curve cannot be cancelled. Brake to a stop ({brake-up})."
coach.await-admission: Remember km ${km}, and drive by column 2a. Whether Ü lights again shows whether the fault is in the track or the vehicle.
coach.isolate-pzb: The PZB has failed. Now that the train stands, isolate it with its Störschalter ({isolate-pzb}).
coach.measure.stop: "${detail}: the next step is taken at standstill. Stop the train."
coach.measure.stop-in-station: "Ü is lit without an admission. Drive by column 2a, and stop in the next station: ${name}."
coach.measure.direction-off: "${detail}: turn the direction switch briefly to 0 ({backward})."
coach.measure.breaker-cycle: "${detail}: is the Störschalter at “normal”? Then switch the ZUB circuit breaker off ({breaker})."
coach.measure.repeat-test: "${detail}: repeat the function test ({test})."
coach.measure.isolate: "${detail}: isolate the GNT with its Störschalter now ({isolate-gnt})."
coach.measure.isolate-on-order: "Order: isolate the GNT. Brake to column 2a now, and then turn the Störschalter without delay ({isolate-gnt})."
coach.measure.breaker-off: Ü is lit despite the Störschalter. Switch the ZUB circuit breaker off as well ({breaker}).
coach.signal-stop: Signal ${name} at km ${km} shows stop. Brake so that you stand just short of it.
coach.signal-500: A live 500 Hz magnet lies 250 m before signal ${name}. Be down to ${speed} km/h there, and keep braking.
coach.signal-slow: "Signal ${name} at km ${km} allows ${speed} km/h. Brake so that you are no faster there."
coach.signal-wait: Wait at signal ${name} until it shows proceed, or you are given an order.
coach.station-stop: "Scheduled stop: ${name}, km ${km}. Stop at the platform, short of the H board."

braking.gnt.stop-curve: You ran at ${speed} km/h; the braking curve to a stop, which cannot be cancelled, allowed only ${limit} km/h.
braking.held: GNT forced braking for a fault
braking.held.fault: The GNT is faulty and holds the train. You have done nothing wrong.
braking.held.stuck: The brake should have released by now. So the GNT is faulty.
braking.end.isolate: The brake releases only once the fault is cured or the GNT is isolated.
braking.pzb.failure: The PZB has failed. You have done nothing wrong.
braking.end.isolate-pzb: The train brakes to a stop. There a successful restart releases the brake, or else the PZB’s Störschalter ({isolate-pzb}).
coach.measure.breaker-on: Switch the ZUB circuit breaker on again ({breaker}).
coach.measure.direction-on: Turn the direction switch back to V ({forward}).
coach.measure.stop-for-vehicle: "No new admission, or a further fault: the vehicle is at fault. Stop, so that you can isolate the GNT."
coach.wachsam-at-signal: The distant signal ahead is at caution. Press Wachsam within 4 s of passing it ({wachsam}).
coach.wachsam-now: Press Wachsam now ({wachsam})!
coach.limit.signal: "The signal allows ${speed} km/h, at the longest until the front has reached km ${km}."
coach.limit.temporary: "Temporary restriction: ${speed} km/h until the rear of the train too has passed the board “E”."
coach.limit.cap: Your train may now run at ${speed} km/h at most, even where the timetable allows more.
coach.set-off-tested: The function test has passed. Set off with the power lever (hold {power-up}).
coach.pzb-failed: "“1000 Hz” flashes on its own: the PZB has failed. Stop; you work its switches only at standstill."
braking.pzb.isolated-on-the-move: You turned the PZB’s Störschalter on the move.
braking.pzb.reapplied: You had released the braking, but 15 s after falling below 30 km/h the train was still moving.
coach.wachsam-at-board: "${name} announces ${speed} km/h. Press Wachsam ({wachsam}) within 4 s of passing it."
coach.pzb-rolling-out: Stop the train. Otherwise the forced braking comes back.
coach.consent: Report “PZB forced braking” to the dispatcher ({report}). You go on only with his consent or his order.
coach.pzb-release: The signal allows more than 30 km/h, and no 500 Hz magnet is live. You must now release yourself with the Freitaste ({frei}).
coach.long-stand: "If the stop lasts over five minutes, report it to the dispatcher ({report}, “Running and stopping”)."
coach.report-weak-brakes: "With so few Bremshundertstel the PZB counts as failed. Tell ${detail} ({report})."
coach.limit-at-border: Beyond the border you run without train protection. Be down to ${speed} km/h by km ${km}.
coach.consent-at-signal: "You are past the signal at stop. Tell the dispatcher ({report}, “Running and stopping”). You go on only on an order."
