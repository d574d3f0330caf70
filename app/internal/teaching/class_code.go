package teaching

import (
	"strings"
	"unicode"

	"bogenschnell/app/internal/kit"
	"bogenschnell/cab/look"
)

// putCopyCode adds the button that copies the class's code.
func (c *class) putCopyCode(b *look.Board, box look.Box) {
	var button *kit.Button
	button = c.Button(b, box, c.T.T("desktop.copy-code"), func() {
		c.App.Clipboard().SetContent(c.state.Code)
		button.SetLabel(c.T.T("desktop.code-copied"))
	})
}

// putPasteCode adds the button that fills the field for the code, which has no menu to paste with.
func (a *Area) putPasteCode(b *look.Board, box look.Box, code *kit.Field) {
	a.Button(b, box, a.T.T("desktop.paste-code"), func() {
		const longest = 64 // of whatever else the clipboard may hold
		if pasted := []rune(withoutBlanks(a.App.Clipboard().Content())); len(pasted) > 0 {
			code.SetText(string(pasted[:min(len(pasted), longest)]))
		}
		a.Focus(code)
	})
}

// withoutBlanks drops spaces, line breaks, and the invisible characters that chats and mails put into a text.
func withoutBlanks(pasted string) string {
	return strings.Join(strings.FieldsFunc(pasted, func(r rune) bool { return unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) }), "")
}
