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
store.no-group-file: "${file} is not the file of a group, or it is damaged. Nothing was read in."
class.error.still-hosting: A class is running on this computer. End it before you delete anything.
class.error.not-listed: “${about}” is not on the list of the group.
cli.class.flag.group: the group that the class belongs to; a new one is made
cli.group: Show groups and how they stand
cli.group.list: The names of all groups
cli.group.show: Who has shown which cases?
group.head.name: Name
group.head.shown: Shown
group.head.missing: Missing
group.any-vehicle: any vehicle
group.size: "Members: ${count}"
group.period: Period ${from} to ${to}
