group.case.check-ride: Check ride
group.case.other: Other runs
group.refusal.no-group: There is no group “${name}”.
group.refusal.group-exists: There is a group “${name}” already. Choose another name.
group.refusal.name-taken: “${name}” is in the group already. If it is the same person, merge the two.
group.refusal.bad-name: "“${name}” is no name: it needs 1 to ${longest} characters, and no control characters."
group.outcome.open: open
group.outcome.void: does not count
group.outcome.automatic: automatic
group.outcome.failed: failed
group.outcome.practised: practised
group.outcome.shown: passed without hints
