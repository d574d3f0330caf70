question.safe: Was it safe?
question.safe.yes: Nothing was done against safety.
question.skill: Skill shown?
question.skill.yes: You showed what was asked for.
question.duties: Duties done in time?
question.duties.yes: No duty was missed or late.
question.report: Report true?
question.report.yes: What you reported was true.
question.report.not-asked: There was no report to judge.
answer.yes: Yes
answer.mostly: With flaws
answer.no: No
answer.not-asked: Not asked
answer.not-yet: Not yet
debrief.lead: "What matters most: ${what}"
debrief.skill: "Skill: ${skill}"
debrief.of-skill: "critical: a mistake in the very skill"
debrief.not-shown: no mistake, but no proof either
debrief.earlier-rules: This run was graded under the rules of version ${version}, without the examiner's four questions. Its points and verdict stay as they were.
debrief.ungraded: The instructor's computer could not play this run again, and so has not graded it.
debrief.inexact: You cannot take this run over, since the vehicle now behaves differently. The replay shows what was stored.
record.question: Question
record.answer: Answer
record.reason: Reason
question.duties.not-asked: The run ended before this could be judged.
