package authoring

import (
	"bogenschnell/cab/look"
	"bogenschnell/internal/draft"
)

type EventMark = eventMark

func (m *EventMark) Diagram() *look.Board { return m.board }

func (a *Area) Draft() *draft.Draft { return a.editor.Draft }
