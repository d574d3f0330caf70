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
section.groups: Groups
section.groups.about: Who has shown which case this year?
tool.kept-classes: Earlier classes
tool.kept-classes.about: Opens the debrief of a class again.
class.none-kept: No class has been kept yet. Each one that somebody joins will be here.
class.opening: Opening the class …
class.no-group: Without a group
class.which-group: For which group?
class.other-group: This class does not belong to the group “${name}”. End it, and then start one for the group.
seat.pick: Who are you?
seat.pick.listed: On the list of the group
seat.pick.unlisted: I am not on the list
seat.pick.unlisted.about: You join the group under this name.
groups.new: New group …
groups.new.title: New group
groups.new.about: It is for ${vehicle}, with the core of the course as its plan and a period up to ${date}. You can change all of that under “Plan” afterwards.
groups.create: Create
groups.name: Name of the group
groups.name.example: "for example: Tilting trains, autumn"
groups.instructor: Instructor, as named on the evidence
groups.none: No group yet
groups.none.about: A group gathers your trainees' runs from every class. You see at a glance who has shown which case without hints. Begin with “New group” above.
groups.all: All groups
groups.tab.table: Overview
groups.tab.members: Members
groups.tab.plan: Plan
groups.tab.classes: Its classes
groups.tab.data: Manage
groups.fulfilled: have fulfilled the plan
groups.card.plan: See the plan
groups.card.due: "Due by ${date}: ${count} (show only these)"
groups.card.show-all: Show all again
groups.card.no-weakness: No weak case
groups.card.no-weakness.about: Nothing in the plan is open
groups.card.members: See the members
groups.card.weakest: "is the weakest case; failing: ${count}"
groups.card.most-missing: "is missing most; yet to show it: ${count}"
groups.card.set-task: Set it as a task in class
groups.card.last-class: "was the last class; runs: ${count}"
groups.card.open-debrief: Open the debrief
groups.card.no-class: No class yet
groups.card.no-class.about: Each run that is handed in shows in the table
groups.search: Search
groups.no-members: The group has no members yet.
groups.no-match: Nobody matches.
groups.legend: "✓ passed without hints, with the date: only that fulfils the plan. ✗ failed. A click opens the runs behind it."
groups.layout.day: 2 Jan
groups.cell.failed: ✗ ${count} failed
groups.pager.cases: "Cases: page ${page} of ${pages}"
groups.pager.cases.back: Previous cases
groups.pager.cases.on: More cases
groups.pager.names: "Names: page ${page} of ${pages}"
groups.pager.names.back: Previous names
groups.pager.names.on: More names
groups.no-runs: There is no run yet.
groups.set-task: Set as a task for all
groups.other-vehicle: other vehicle or edition
groups.other-period: outside the period
groups.blameless: This case was handled well; the ride failed for another reason
groups.members.how: Click a name to change it, merge it with another spelling, or delete it.
groups.also: "also: ${names}"
groups.add: Add members
groups.add.names: Names, one on each line
groups.add.yes: Add
groups.add.paste: Paste
groups.add.sheet: From a sheet …
groups.add.about: Type the names, or copy them from Excel or Word. In class, all pick their name from this list. Whoever is not on it is added on joining.
groups.added: "New in the group: ${added}. There already: ${known}."
groups.login: User name on the learning platform or staff number, if needed
groups.merge: Merge with …
groups.merge.title: Who is the same person as ${name}?
groups.merge.which: Which name is to stay?
groups.merge.question: “${one}” and “${other}” become one person with all runs. Later runs under either name go to that person too. This cannot be undone.
groups.delete-member: Delete member …
groups.delete-member.question: "${name} is deleted from this computer with all runs in this group (${count}), as are runs under this name that belong to no group. This cannot be undone."
groups.delete.stays: What stays is whatever belongs to another group, what somebody drove for themselves under “Who is training?”, and each file that you have exported. An unfinished class that holds deleted data is ended.
groups.deleting: Deleting …
groups.plan.counts: What counts
groups.plan.about: "A member fulfils the plan by passing each ticked case in the period, in person and without hints: as a task “without hints”, in a drawn exam or in a check ride. Practice with hints and the runs of an automatic driver show in the table, but never fulfil it. Each change here holds at once, and loses no run."
groups.plan.cases: "Required cases: ${count}"
groups.plan.usual: Usual plan …
groups.plan.usual.question: Your choice is replaced by the usual plan for this vehicle.
groups.plan.usual.yes: Replace
groups.plan.not-offered: In the plan, but not offered for this vehicle
groups.period: Period
groups.period.from: First day
groups.period.to: Last day
groups.period.reversed: The last day is before the first.
groups.from-to: "${from} to ${to}"
groups.this-year: Current year
groups.bad-date: “${typed}” is no date. Write it as in 2026-12-31.
groups.vehicle: Vehicle and edition
groups.vehicle.one: Only one counts
groups.vehicle.any: Any counts
groups.no-classes: The group has had no class yet.
groups.classes.how: A click opens the debrief with all tasks, results and marks.
groups.class: "${moment} · Trainees: ${trainees} · Runs: ${runs}"
groups.class.more: "more: ${count}"
groups.earlier: From before the group
groups.adopt: Earlier runs …
groups.adopt.about: You can give the group runs that are stored on this computer, even those from classes with an earlier version.
groups.adopt.title: Whose runs is the group to get?
groups.adopt.yes: Take them in (${count})
groups.adopt.runs: "Runs: ${count}, from ${from} to ${to}"
groups.adopt.none: There are no runs outside this group on this computer.
groups.adopting: Taking the runs in …
groups.adopted: "Runs taken in: ${count}. The table counts those that fit the period and vehicle under “Plan”."
groups.adopt-class: Take a class in …
groups.adopt-class.title: Which class is the group to get?
groups.adopt-class.about: "A class that ran without a group comes with all its trainees and runs. Such classes: ${count}."
groups.export.title: Hand the group on
groups.export.about: "One file takes all of it: members, plan, classes and runs. Your colleague reads it in under “Groups”, or drops it on the window."
groups.export: Save as a file …
groups.exporting: Writing the file …
groups.exported: The file holds names and results, and is not encrypted. The group stays on this computer too, until you delete it.
groups.import: Read a group in …
groups.import.title: Read a group in
groups.import.question: The group “${name}” is here already. Are the file's members (${members}) and runs (${runs}) to be added? Nothing is stored twice, and your plan stays.
groups.importing: Reading the group in …
groups.imported: "“${name}” has been read in. Members: ${members}, runs: ${runs}."
groups.delete.title: Delete the group
groups.delete.about: Removes the group with its members and runs for good. Single people are deleted under “Members”.
groups.delete: Delete group …
groups.delete.question: “${name}” is deleted from this computer with all members (${count}), their runs and each class. This cannot be undone.
groups.kept: What is kept about whom
groups.kept.what: About each member
groups.kept.what.about: The name with its spellings, the user name if you enter one, and the classes attended. Each run that was handed in, with its time, vehicle, all inputs, points, mistakes and marks. You learn nothing of what somebody practises on their own computer and does not hand in.
groups.kept.where: Where
groups.kept.where.about: Only on this computer, not encrypted, in ${file}. Nothing goes to the internet.
groups.kept.who: Who sees it
groups.kept.who.about: Anyone who opens Bogenschnell under your user account. Whoever has the code of a class sees the group's names on joining, but nobody else's results.
groups.kept.how-long: For how long
groups.kept.how-long.about: Until you delete it. What is deleted is overwritten in the database. Exported files and backups are yours to delete.
groups.older: Delete older data …
groups.older.title: Delete older data
groups.older.before: In all groups, delete what lies before this day
groups.older.on: Next …
groups.older.question: All runs (${count}) and each class from before ${date} are deleted from this computer, in all groups and outside them. This cannot be undone. What stays is the names in the groups, what somebody drove for themselves under “Who is training?”, and exported files. An unfinished class of that time is ended.
groups.older.done: "Runs deleted: ${count}."
group.short.switch-on: Function|test
group.short.restriction: Admission,|new speed
group.short.pzb-1000: PZB|1000 Hz
group.short.transmission: Trans-|mission
group.short.tilt: Tilting|system
group.short.gnt-unit: GNT|unit
group.short.order-1: Befehl 1
group.short.braking-open-line: PZB|braking
group.short.check-ride: Check|ride
group.short.brake-fault: Brake|fault
groups.delete-member.person: "${name} is also listed under “Who is training?” on this computer. You can delete that person with their own runs as well."
groups.delete-member.both: Remove the person too
groups.beyond-plan: not in the plan
