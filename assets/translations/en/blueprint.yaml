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
blueprint.title: Exam by blueprint
blueprint.name: Name of the exam, as the evidence gives it
blueprint.cases: "Cases to draw from: ${count}. A click takes one out."
blueprint.cases.add: Add cases …
blueprint.cases.clear: Take all out
blueprint.cases.pick: Which cases may the exam hold?
blueprint.cases.take: Add (${count})
blueprint.runs: Short runs with one case each
blueprint.runs.less: Fewer runs
blueprint.runs.more: More runs
blueprint.ride: A check ride at the end; it draws its own events
blueprint.ride.needs-gnt: "Check ride: only for vehicles with GNT"
blueprint.ride.no: Without
blueprint.ride.yes: With a check ride
blueprint.may-fail: Runs that may be failed
blueprint.may-fail.less: Fewer may be failed
blueprint.may-fail.more: More may be failed
blueprint.pass-mark: "Pass mark: the mean of the points of all runs"
blueprint.pass-mark.less: Lower the mark
blueprint.pass-mark.more: Raise the mark
blueprint.about: A single run is passed with 80 points and no critical mistake. Each is driven once, without title or hints. No case comes twice before all have come.
blueprint.take: Take this exam
blueprint.drawing: Drawing the exam …
blueprint.preview: Preview
blueprint.preview.title: "Preview · runs: ${runs} · about ${minutes} min of driving"
blueprint.preview.run: "${km} km · about ${minutes} min"
blueprint.preview.about: The curve is the model driver’s. If a class draws differently for each trainee, this is only an example.
blueprint.preview.again: Draw again
blueprint.preview.ride: "The events of this ride: ${events}."
blueprint.preview.drawn: The line, the weather and the place of the fault are drawn.
blueprint.preview.lesson: This case needs the line of its lesson, which is driven without title, briefing or hints.
blueprint.preview.staged: The trainee is told only what to bring about on purpose.
blueprint.open: Exam by blueprint …
blueprint.verdicts: Verdicts
blueprint.summary: "Short runs: ${runs}, drawn from: ${cases}."
blueprint.briefing.wachsam: To do so, leave out Wachsam at the first 1000 Hz influence.
