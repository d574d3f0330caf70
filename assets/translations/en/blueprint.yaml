blueprint.briefing.staged: You drive without hints. Bring about what the goals name on purpose, at the first chance; that costs no points. You are graded on what you do next.
blueprint.briefing.banker: You are banking train ${train} as far as km ${km}.
blueprint.briefing.banked: Your train ${train} is banked as far as km ${km}.
blueprint.terms: "To pass: ${must} of ${runs} runs passed, and a mean of at least ${mark} points."
blueprint.terms.one: "To pass: the run passed, with at least ${mark} points."
blueprint.reason: "${passed} of ${runs} passed, mean ${mean} points"
blueprint.reason.open: "${driven} of ${runs} driven"
blueprint.verdict.open: Exam not complete
blueprint.verdict.shown: Exam passed
blueprint.verdict.failed: Exam failed
blueprint.verdict.void: Exam does not count
blueprint.verdict.automatic: Automatic, does not count
blueprint.flaw.no-runs: The exam needs at least one run, or a check ride.
blueprint.flaw.no-cases: Choose at least one case.
blueprint.flaw.not-offered: Not all of that is offered for this vehicle.
blueprint.flaw.terms: At least one run must be passed, and the pass mark is at most 100 points.
