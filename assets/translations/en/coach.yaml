coach.battery: Switch on the battery ({battery}).
coach.breaker: The ZUB circuit breaker is off, so the GNT has no power. Switch it on ({breaker}).
coach.direction: Turn the direction switch through M to V ({forward}).
coach.test: "Ü flashes: the function test is due. Start it with the brake released ({test})."
coach.testing: "Check along: do the lamps flash? Does the brake pipe drop, the sound come, and the pipe return to 5 bar?"
coach.confirm: Ü has gone dark. Confirm on the display that the test was in order ({confirm}).
coach.stop-and-test: The GNT is untested and will not admit you. Stop, and carry out the function test.
coach.set-off: Set off with the power lever (hold {power-up}).
coach.release-brake: There is no traction while the brake is on. Release it fully (hold {brake-down}).
coach.emergency: The emergency brake is applied. A second press takes it off ({emergency}).
coach.traction-locked: Traction is locked after the forced braking. Take the power lever to zero (hold {power-down}).

coach.g-on: "G is lit: a lower speed lies ahead. Brake now to the ${speed} km/h of ${detail} ({brake-up})."
coach.g-flash: "G flashes: the braking curve is running. Brake until G goes dark at ${speed} km/h ({brake-up})."
coach.too-fast: "Too fast: ${detail} allows ${speed} km/h here. Power off ({power-down}) and brake ({brake-up})."
coach.lower-speed: From km ${km} the limit is ${speed} km/h. The GNT will not announce it now; brake in good time.
coach.view-2b: "Ü is lit: column 2b applies. Call up the timetable view “with GNT” ({timetable})."
coach.view-2a: "Ü is dark: column 2a applies. Call up the timetable view “without GNT” ({timetable})."

coach.release-curve: "Ü flashes: a transmission fault at km ${km}. Brake firmly at once to below ${speed} km/h (hold {brake-up})."
coach.release-now: You are below ${speed} km/h. Release yourself with the Freitaste now ({frei}).
coach.release-by-stop: The PZB is supervising too, and the Freitaste acts on both. Stop instead; that ends the braking curve as well.
coach.fallback: "Ü flashes: column 2b no longer applies. Brake at once until Ü and G go dark ({brake-up}). No Freitaste."
coach.st: The display shows a fault. Call up the diagnosis with “St” ({st}).
coach.report-operations: "Report to operations control: ${detail}, km ${km} ({report})."
coach.report-operator: "Report to your operator too: ${detail}, km ${km} ({report})."

coach.wachsam: A 1000 Hz magnet lies ahead. Press Wachsam as soon as you pass over it ({wachsam}).
coach.befehl: A live 2000 Hz magnet lies ahead. You can pass it only below 40 km/h with Befehl held ({befehl}).
coach.pzb: The PZB is supervising. Keep well below ${speed} km/h.
coach.sifa: The Sifa is calling. Press the Sifa key ({sifa}).

gnt.warning: GNT warning
gnt.service: GNT forced service braking
gnt.emergency: GNT forced emergency braking
braking.gnt.top-speed: You ran at ${speed} km/h; the GNT supervises a top speed of ${limit} km/h.
braking.gnt.profile: You ran at ${speed} km/h; the GNT was supervising ${limit} km/h at that place.
braking.gnt.braking-curve: You ran at ${speed} km/h; the braking curve to the lower speed allowed only ${limit} km/h.
braking.gnt.fallback: You ran at ${speed} km/h; after the fault, the curve down to column 2a allowed only ${limit} km/h.
braking.gnt.release-curve: You ran at ${speed} km/h; after the transmission fault, the curve to a stop allowed only ${limit} km/h.
braking.pzb: PZB forced braking
braking.pzb.no-wachsam: You did not press Wachsam in time after the 1000 Hz magnet.
braking.pzb.too-fast: You were faster than the ${limit} km/h that the PZB was supervising.
braking.pzb.magnet-2000: You passed a live 2000 Hz magnet without holding Befehl.
braking.pzb.forbidden-release: You had released yourself, and then met a live 500 Hz magnet.
braking.pzb.top-speed: You ran at ${speed} km/h; in this programme the PZB supervises a top speed of ${limit} km/h.
braking.sifa: Sifa forced braking
braking.sifa.cause: You did not work the Sifa for 35 s.
braking.end.by-itself: The brake releases by itself once you are below the supervised speed.
braking.end.frei: The train brakes to a stop. Release the brake there with the Freitaste ({frei}).
braking.end.sifa: The brake releases when you press the Sifa key ({sifa}).
braking.end.locked: The brake has released. Traction returns once the power lever has been at zero ({power-down}).
braking.end.over: The brake has released. You can drive on.
