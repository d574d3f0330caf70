package host

import (
	"cmp"
	"slices"
	"strconv"

	"bogenschnell/assets/text"
	"bogenschnell/internal/blueprint"
	"bogenschnell/internal/classroom/journal"
	"bogenschnell/internal/classroom/taskfiles"
	"bogenschnell/internal/classroom/wire"
	"bogenschnell/internal/group"
	"bogenschnell/internal/record"
	"bogenschnell/lessons"
)

const mostItems = 200

// Assignment is a lesson, a course, an own scenario or an exam.
type Assignment struct {
	Title    text.Local // that of the first item if empty
	Items    []Item
	Seats    []string // their ids; nil is all, and those who join later
	OwnSeeds bool     // each seat gets seeds of its own, made from the items'
	Held     bool     // until [Host.Start]

	Blueprint *blueprint.Blueprint // draws the items, and gives them one verdict; see [ExamOf]
}

// Item is one run of an assignment.
type Item struct {
	Files lessons.Files
	// Draw has the host draw an exam in this variant from each seed, in place of Files.
	Draw   *lessons.Variant
	Seed   uint64
	Mode   record.Mode // practice if empty; a drawn exam is an exam
	Lesson string      // that of the files if empty
}

// ItemOf is a scenario to practise.
func ItemOf(s *lessons.Scenario, seed uint64) Item { return Item{Files: s.Files(), Seed: seed} }

// AssignmentState is an assignment that has been handed out.
type AssignmentState struct {
	ID     int
	Title  text.Local
	Items  []text.Local // their titles
	Held   bool
	ForAll bool
	Exam   bool // one of its runs is driven without hints

	Terms *group.Exam `json:",omitempty"` // of the verdict, for an exam by blueprint
}

type assignment struct {
	AssignmentState
	OwnSeeds  bool
	Plan      []plannedTask
	Blueprint *blueprint.Blueprint `json:",omitempty"`
}

type plannedTask struct {
	Task wire.Task
	Draw *lessons.Variant
}

// Assign hands an assignment out in place of the seats' present one, and gives its id.
// A run that is under way can still be handed in.
func (h *Host) Assign(given Assignment) (int, error) {
	a, files, err := planAssignment(given)
	if err != nil {
		return 0, err
	}
	h.mu.Lock()
	defer h.mu.Unlock()
	chosen, err := h.membersByID(given.Seats)
	if err != nil {
		return 0, err
	}
	a.ID = len(h.assignments) + 1
	h.assignments = append(h.assignments, a)
	if a.ForAll {
		h.class.ForAll = a.ID
	}
	changes := append(h.addTaskFiles(files), assignmentEntries.Put(strconv.Itoa(a.ID), a), classEntries.Put("", h.class))
	for _, m := range chosen {
		m.Assignment = a.ID
		changes = append(changes, memberEntries.Put(m.ID, m))
	}
	h.dealingDue.Raise()
	h.keepingDue.Raise()
	h.ordersChanged(chosen...)
	return a.ID, h.writeJournal(changes...)
}

// HasAssigned tells whether an assignment for all had the same items, as after resuming.
func (h *Host) HasAssigned(given Assignment) bool {
	a, _, err := planAssignment(given)
	h.mu.Lock()
	defer h.mu.Unlock()
	return err == nil && slices.ContainsFunc(h.assignments, func(old *assignment) bool {
		return old.ForAll && old.OwnSeeds == a.OwnSeeds && slices.EqualFunc(old.Plan, a.Plan, func(p, q plannedTask) bool {
			return p.Task == q.Task && (p.Draw == nil || *p.Draw == *q.Draw)
		})
	})
}

func planAssignment(given Assignment) (*assignment, map[string]taskfiles.Opened, error) {
	if len(given.Items) == 0 || len(given.Items) > mostItems {
		return nil, nil, &wire.Error{Trouble: wire.BadAssignment}
	}
	a := &assignment{AssignmentState: AssignmentState{Held: given.Held, ForAll: given.Seats == nil}, OwnSeeds: given.OwnSeeds}
	if a.Blueprint = given.Blueprint; a.Blueprint != nil {
		if err := a.Blueprint.Check(); err != nil {
			return nil, nil, err
		}
		a.Terms = new(a.Blueprint.Exam())
	}
	files := map[string]taskfiles.Opened{}
	for _, item := range given.Items {
		t := wire.Task{Seed: item.Seed, Mode: cmp.Or(item.Mode, record.Practice), Lesson: cmp.Or(item.Lesson, item.Files.ID)}
		title := text.Everywhere(text.M("class.exam"))
		if item.Draw != nil {
			if course, err := lessons.Course(*item.Draw); err != nil || len(course) == 0 {
				return nil, nil, &wire.Error{Trouble: wire.BadAssignment, About: "", Cause: err}
			}
			t.Mode, item.Draw = record.Exam, new(*item.Draw)
		} else {
			digest, s, err := taskfiles.Open(wire.Encode(item.Files))
			if err != nil {
				return nil, nil, err
			}
			t.Files, files[digest], title = digest, s, wire.Clip(s.Scenario.Title)
		}
		if t.Mode != record.Practice && t.Mode != record.Exam {
			return nil, nil, &wire.Error{Trouble: wire.BadAssignment}
		}
		a.Exam = a.Exam || t.Mode == record.Exam
		a.Plan, a.Items = append(a.Plan, plannedTask{t, item.Draw}), append(a.Items, title)
	}
	if a.Title = wire.Clip(given.Title); len(a.Title) == 0 {
		a.Title = a.Items[0]
	}
	return a, files, nil
}

// addTaskFiles adds the scenarios that the class does not have yet.
func (h *Host) addTaskFiles(more map[string]taskfiles.Opened) (changes []journal.Change) {
	for digest, s := range more {
		if _, there := h.taskFiles[digest]; !there {
			h.taskFiles[digest] = s
			changes = append(changes, taskfiles.Entries.Put(digest, s.JSON))
		}
	}
	return changes
}
