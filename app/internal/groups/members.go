package groups

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"bogenschnell/app/internal/kit"
	"bogenschnell/app/internal/picker"
	"bogenschnell/assets/text"
	"bogenschnell/cab/look"
	"bogenschnell/internal/group"
	"bogenschnell/internal/importer"
	"bogenschnell/internal/store"
)

func (p *page) putMembers(b *look.Board) kit.Screen {
	const pitch = 50
	b.Panel(look.At(212, tabBox.Y, 640, tabBox.H))
	b.Label(look.At(228, tabBox.Y+10, 608, 22), p.T.T(map[bool]string{true: "groups.no-members", false: "groups.members.how"}[len(p.table.Rows) == 0]), kit.Aside)
	kit.List(b, look.At(224, tabBox.Y+38, 628, tabBox.H-46), func(b *look.Board) (y float32) {
		for _, r := range p.table.Rows {
			p.Card(b, look.At(0, y, 614, pitch-6), r.Member.Name, func() { p.editMember(r.Member) }).DrawWhenSeen(func(b *look.Board) {
				b.Label(look.At(14, 0, 290, pitch-6), r.Member.Name, kit.Bold)
				b.Label(look.At(310, 0, 290, pitch-6), p.aboutMember(r.Member), kit.Aside.Right())
			})
			y += pitch
		}
		return y
	})
	b.Panel(look.At(864, tabBox.Y, 486, tabBox.H))
	b.Label(look.At(884, tabBox.Y+10, 446, 30), p.T.T("groups.add"), kit.Title)
	names := p.Captioned(b, look.At(884, tabBox.Y+70, 446, 330), p.T.T("groups.add.names"), p.typed, func(typed string) { p.typed = typed })
	p.Grid(b, look.At(884, tabBox.Y+412, 446, 92), 2,
		p.MainChoice("groups.add.yes", func() { p.addTyped(names) }),
		p.Choice("groups.add.paste", func() { names.SetText(strings.TrimLeft(p.typed+"\n", "\n") + p.App.Clipboard().Content()) }),
		p.Choice("groups.add.sheet", p.askForMemberList),
		p.Choice("groups.adopt", p.askToAdopt))
	kit.Lines(b, look.At(884, tabBox.Y+520, 446, 100), p.T.T("groups.add.about"), look.Style{Size: 14, Ink: kit.Colours.Muted})
	return kit.Screen{Focus: names}
}

func (p *page) aboutMember(m group.Member) string {
	if len(m.Spellings) == 0 {
		return m.Login
	}
	return strings.TrimPrefix(m.Login+" · ", " · ") + p.T.T("groups.also", text.String("names", strings.Join(m.Spellings, "; ")))
}

// addTyped empties the field only once its names are in the group.
func (p *page) addTyped(names *kit.Field) {
	if strings.TrimSpace(p.typed) == "" {
		p.Focus(names)
		return
	}
	list, err := importer.ParseMembers(names.Name, []byte(p.typed))
	if !p.HasProblems(err) {
		p.addList(list, func() { p.typed = "" })
	}
}

func (p *page) askForMemberList() {
	p.AskOpen(p.T.T("groups.add.sheet"), importer.MemberEndings(), p.addMemberList)
}

func (p *page) addMemberList(path string) {
	if list, err := importer.ReadMembers(path); !p.HasProblems(err) {
		p.addList(list, func() {})
	}
}

// addList speaks up only if a name was there already or something was left out.
func (p *page) addList(list *importer.MemberList, onAdded func()) {
	var members []group.Member
	for _, m := range list.Members {
		members = append(members, group.Member{Name: m.Name, Login: m.Login})
	}
	added, err := p.DB.AddMembers(p.group.ID, members)
	if p.Refused(err) {
		return
	}
	onAdded()
	p.again()
	if told := []string{p.T.T("groups.added", text.Count("added", added), text.Count("known", len(members)-added))}; added < len(members) || len(list.Notes) > 0 {
		for _, note := range list.Notes {
			told = append(told, p.T.Say(note))
		}
		p.Tell(p.T.T("groups.add"), strings.Join(told, "\n\n"))
	}
}

func (p *page) editMember(m group.Member) {
	d := p.NewDialog(m.Name, 760, 356)
	name := p.Captioned(d.Board, look.At(24, 84, 712, 42), p.T.T("group.head.name"), m.Name, nil)
	login := p.Captioned(d.Board, look.At(24, 160, 712, 42), p.T.T("groups.login"), m.Login, nil)
	p.Row(d.Board, look.At(24, 224, 712, 42),
		p.Choice("groups.merge", kit.If(len(p.table.Rows) > 1, func() { p.askToMerge(m) })), p.Choice("groups.delete-member", func() { p.askToDelete(m) }))
	d.Keys[fyne.KeyReturn] = func() {
		changed := group.Member{ID: m.ID, Name: name.Text}
		if changed.Login, _ = store.CleanName(login.Text); !p.Refused(p.DB.ChangeMember(p.group.ID, changed)) {
			p.Close()
			p.again()
		}
	}
	p.Row(d.Board, look.At(336, 292, 400, 42), p.MainChoice("button.save", d.Keys[fyne.KeyReturn]), p.Choice("button.cancel", p.Close))
	d.Open(name)
}

func (p *page) askToMerge(m group.Member) {
	var others []picker.Entry[*group.Member]
	for _, r := range p.table.Rows {
		if r.Member.ID != m.ID {
			others = append(others, picker.Entry[*group.Member]{Name: r.Member.Name, About: p.aboutMember(r.Member), Value: &r.Member})
		}
	}
	picker.One(p.Pane, p.T.T("groups.merge.title", text.String("name", m.Name)), others, func(other *group.Member) {
		keep := func(stays, goes group.Member) kit.Choice {
			return kit.Choice{Label: stays.Name, Do: func() {
				if !p.Refused(p.DB.MergeMembers(stays.ID, goes.ID)) {
					p.show()
				}
			}}
		}
		cancel := p.Cancel()
		cancel.Chosen = true
		p.Ask(p.T.T("groups.merge.which"), p.T.T("groups.merge.question", text.String("one", m.Name), text.String("other", other.Name)),
			keep(m, *other), keep(*other, m), cancel)
	})
}

func (p *page) askToDelete(m group.Member) {
	entries, err := p.DB.Entries(m.ID)
	if p.Refused(err) {
		return
	}
	name := text.String("name", m.Name)
	question := p.T.T("groups.delete-member.question", name, text.Count("count", len(entries))) + "\n\n" + p.T.T("groups.delete.stays")
	remove := func() {
		p.change("groups.deleting", func() (string, error) { return "", p.folder().Member(p.group.ID, m) }, p.show)
	}
	choices := []kit.Choice{p.Choice("people.delete.yes", remove), p.MainChoice("button.cancel", func() {})}
	if namesakes := slices.DeleteFunc(p.People(), func(o store.Person) bool { return !m.IsCalled(o.Name) || o.Name == p.Person.Name }); len(namesakes) > 0 {
		question += "\n\n" + p.T.T("groups.delete-member.person", name)
		choices = slices.Insert(choices, 0, p.Choice("groups.delete-member.both", func() {
			if !slices.ContainsFunc(namesakes, func(o store.Person) bool { return p.Refused(p.DeletePerson(o.Name)) }) {
				remove()
			}
		}))
	}
	p.Ask(p.T.T("people.delete.title", name), question, choices...)
}
