package groups

import (
	"cmp"
	"slices"
	"time"

	"bogenschnell/app/internal/catalogue"
	"bogenschnell/app/internal/examdialog"
	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/parts"
	"bogenschnell/app/internal/picker"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/internal/group"
	"bogenschnell/internal/homework"
	"bogenschnell/internal/library"
	"bogenschnell/internal/record"
	"bogenschnell/internal/report"
	"bogenschnell/internal/store"
	"bogenschnell/lessons"
)

// homeworkDialog is where a homework is put together: of exercises, or as one exam.
type homeworkDialog struct {
	*page
	title, due string // as they are typed
	exercises  []catalogue.Exercise
	noHints    bool
	exam       *examdialog.Choice
}

func (p *page) askToSetHomework() {
	const usualDays = 7
	(&homeworkDialog{
		page: p, title: p.T.T("homework.numbered", text.Count("number", len(p.homework())+1)), due: report.Date(time.Now().AddDate(0, 0, usualDays), p.T), noHints: true,
	}).showDialog()
}

// variant is the group's, unless any counts.
func (d *homeworkDialog) variant() lessons.Variant { return cmp.Or(d.group.Variant, d.Variant()) }

func (d *homeworkDialog) redraw() {
	d.Redraw(func() {
		d.Close()
		d.showDialog()
	})
}

func (d *homeworkDialog) showDialog() {
	window := d.NewDialog(d.T.T("homework.set")+" · "+report.Class(d.variant(), d.T), 960, 660)
	b := window.Board
	title := d.Captioned(b, look.At(24, 84, 604, 40), d.T.T("homework.title"), d.title, func(typed string) { d.title = typed })
	due := d.Captioned(b, look.At(640, 84, 296, 40), d.T.T("homework.due"), d.due, nil)
	kit.Caption(b, look.At(24, 156, 912, 40), d.T.T("homework.what"))
	add := d.Row(b, look.At(24, 156, 912, 40), d.Choice("homework.add", d.pickExercises), d.Choice("homework.add.missing", d.addMissing), d.Choice("blueprint.open", d.askForExam))
	if d.exam != nil {
		parts.PutExam(d.Shell, b, look.At(24, 210, 912, 260), &d.exam.Blueprint)
	} else {
		d.putExercises(b, look.At(24, 208, 912, 270))
		parts.PutEither(d.Shell, b, look.At(24, 508, 456, 40), "mode", &d.noHints, d.redraw)
		kit.Lines(b, look.At(496, 508, 440, 44), d.T.T(map[bool]string{true: "homework.no-hints", false: "homework.hints"}[d.noHints]), kit.Aside)
	}
	complaint := b.Label(look.At(24, 552, 912, 42), "", kit.Alert)
	due.OnChanged = func(typed string) {
		day, _ := group.ParseDay(typed)
		d.due = typed
		complaint.Set(d.periodWarning(day))
	}
	due.OnChanged(d.due)
	save := d.Row(b, look.At(496, 596, 440, 44), d.MainChoice("homework.save", func() { d.check(title, due, complaint) }), d.Choice("button.cancel", d.Close))[0]
	window.Open(map[bool]*kit.Button{true: add[0], false: save}[d.exam == nil && len(d.exercises) == 0])
}

func (d *homeworkDialog) putExercises(b *look.Board, box look.Box) {
	const pitch = 38
	if len(d.exercises) == 0 {
		b.Label(box, d.T.T("class.assign.nothing"), quiet.Centred())
		return
	}
	box.W += kit.ScrollBar
	kit.List(b, box, func(b *look.Board) float32 {
		for i, e := range d.exercises {
			card := d.Card(b, look.At(0, pitch*float32(i), 912, pitch-4), taskName(i, e.Title, d.T), func() {
				d.exercises = slices.Delete(d.exercises, i, i+1)
				d.redraw()
			})
			card.Board.Label(look.At(12, 0, 520, pitch-4), card.Name, kit.Body)
			if !d.group.Accepts(e.Variant()) {
				card.Board.Label(look.At(536, 0, 330, pitch-4), d.T.T("homework.other-vehicle"), kit.Alert.Right())
			}
			card.Board.Label(look.At(872, 0, 32, pitch-4), "×", look.Style{Size: 18, Ink: kit.Colours.Muted}.Centred())
		}
		return pitch * float32(len(d.exercises))
	})
}

func (d *homeworkDialog) pickExercises() {
	chapters := slices.Concat([]catalogue.Chapter{{Title: d.T.T("home.own"), Exercises: catalogue.OwnExercises(d.Library.Scenarios())}}, catalogue.ChaptersOf(d.Shell, d.variant()))
	picker.Several(d.Pane, d.T.T("picker.title.exercise"), "blueprint.cases.take", catalogue.Entries(d.Shell, chapters), d.add)
}

// addMissing adds the lessons of the plan that somebody has yet to show.
func (d *homeworkDialog) addMissing() {
	var missing []catalogue.Exercise
	for _, c := range d.group.Plan {
		lacks := func(r group.Row) bool { return slices.Contains(d.table.Missing(r), c) }
		if lesson := c.Lesson(); lesson != nil && slices.Contains(lesson.Variants, d.variant()) && slices.ContainsFunc(d.table.Rows, lacks) {
			missing = append(missing, catalogue.Exercise{ID: lesson.ID, Scenario: lesson})
		}
	}
	if missing == nil {
		d.Tell(d.T.T("homework.add.missing"), d.T.T("homework.add.missing.none"))
		return
	}
	d.add(missing)
}

func (d *homeworkDialog) add(more []catalogue.Exercise) {
	for _, e := range more {
		if e.Path == "" {
			var err error
			if e.Scenario, err = lessons.Open(e.ID, d.variant()); d.HasProblems(err) {
				return
			}
		}
		if len(d.exercises) < group.MostTasks && !slices.ContainsFunc(d.exercises, func(o catalogue.Exercise) bool { return o.ID == e.ID }) {
			d.exercises = append(d.exercises, e)
		}
	}
	d.exam = nil
	d.redraw()
}

func (d *homeworkDialog) askForExam() {
	examdialog.Ask(d.Shell, *cmp.Or(d.exam, new(examdialog.Suggestion(d.Shell, d.variant(), d.group.Plan))), func(chosen examdialog.Choice) {
		d.exam = &chosen
		d.redraw()
	})
}

func (d *homeworkDialog) check(titleField, dueField *kit.Field, complaint *look.Label) {
	title, titled := store.CleanName(d.title)
	if !titled {
		complaint.Set(report.NameRule(d.T))
		d.Focus(titleField)
		return
	}
	switch due, valid := d.dayIn(dueField, complaint); {
	case !valid:
	case due < group.DayOf(time.Now()):
		complaint.Set(d.T.T("homework.due.past"))
		d.Focus(dueField)
	case d.exam == nil && len(d.exercises) == 0:
		complaint.Set(d.T.T("homework.no-tasks"))
	default:
		d.fill(homework.New(d.group, title, due, time.Now()))
	}
}

// fill gives a homework its tasks. The dialog stays until the file is saved.
func (d *homeworkDialog) fill(h group.Homework) {
	save := func() { d.saveHomework(h) }
	if d.exam == nil {
		mode := map[bool]record.Mode{true: record.Exam, false: record.Practice}[d.noHints]
		for _, e := range d.exercises {
			h.Tasks = append(h.Tasks, group.Task{Title: e.Title, Lesson: e.ID, Mode: mode, Files: e.Files()})
		}
		save()
		return
	}
	exam := *d.exam
	d.Await(d.T.T("blueprint.drawing"), func() func() {
		err := homework.DrawExam(&h, &exam.Blueprint, exam.Seed)
		return func() {
			if !d.Refused(err) {
				save()
			}
		}
	})
}

// saveHomework keeps a homework before it writes its file, so that none goes out whose runs could not be taken in.
func (p *page) saveHomework(h group.Homework) {
	p.AskSave(p.T.T("homework.save.title"), cmp.Or(library.FileName(h.Title), p.T.T("homework.set"))+homework.Ending, func(path string) {
		members, err := p.DB.Members(p.group.ID)
		if p.Refused(err) || p.Refused(p.DB.SaveHomework(p.group.ID, h)) {
			return
		}
		if p.showHomework(h.ID); !p.Refused(homework.Write(path, h, members)) {
			p.OfferSavedFolder(path, p.T.T("homework.saved", text.String("file", path)))
		}
	})
}
