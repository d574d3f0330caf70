package yamlfile

import (
	"slices"

	"github.com/goccy/go-yaml/token"
)

// level is a list or a mapping that is open.
type level struct {
	bracketed, list bool
	column          int
	entries, keys   int
	keyLength       int  // of its latest key
	hasColon        bool // its latest entry does
}

// outline follows the structure of a file through its tokens.
type outline struct {
	levels       []level
	line, column int // where the present key or value began
	documents    int
	empties      int // keys and dashes without a value
	properties   int // anchors and tags on the present value
}

// measureTokens gives nil if the structure is within the limits.
func measureTokens(tokens token.Tokens) *excess {
	var o outline
	tokens = slices.DeleteFunc(slices.Clone(tokens), func(t *token.Token) bool { return t.Type == token.CommentType })
	for i, t := range tokens {
		if t.Position.Line != o.line || t.PreviousType() == token.SequenceEntryType {
			o.line, o.column = t.Position.Line, t.Position.Column
		}
		if t.Type == token.MappingKeyType {
			return &excess{o.line, "question-mark", 0}
		}
		if i > 0 && o.lacksValue(tokens[i-1], t) {
			o.empties++
		}
		o.follow(t)
		if e := o.excess(); e != nil {
			return e
		}
	}
	return nil
}

func (o *outline) inBrackets() bool { return len(o.levels) > 0 && o.top().bracketed }

func (o *outline) top() *level { return &o.levels[len(o.levels)-1] }

// lacksValue tells whether a key or a dash ends between two tokens without a value.
func (o *outline) lacksValue(before, t *token.Token) bool {
	afterKey, afterDash := before.Type == token.MappingValueType, before.Type == token.SequenceEntryType
	switch {
	case len(o.levels) == 0:
		return false
	case o.inBrackets():
		ends := t.Type == token.CollectEntryType || t.Type == token.MappingEndType || t.Type == token.SequenceEndType
		return ends && (afterKey || !o.top().list && !o.top().hasColon)
	case afterKey && t.Type == token.SequenceEntryType:
		return t.Position.Column < o.top().column
	default:
		return (afterKey || afterDash) && t.Position.Line > before.Position.Line && t.Position.Column <= o.top().column
	}
}

func (o *outline) follow(t *token.Token) {
	switch t.Type {
	case token.SequenceStartType, token.MappingStartType:
		o.levels = append(o.levels, level{bracketed: true, list: t.Type == token.SequenceStartType})
	case token.SequenceEndType, token.MappingEndType:
		if o.inBrackets() {
			o.levels = o.levels[:len(o.levels)-1]
		}
	case token.CollectEntryType:
		if o.inBrackets() {
			o.top().entries++
			o.top().hasColon = false
		}
	case token.SequenceEntryType:
		o.enter(true)
	case token.MappingValueType:
		o.enter(false)
		o.top().hasColon = true
		if t.Prev != nil {
			o.top().keyLength = len(t.Prev.Value)
		}
	case token.DocumentHeaderType, token.DocumentEndType:
		o.documents++
	case token.AnchorType, token.TagType:
		o.properties++
		return
	default:
		return
	}
	o.properties = 0
}

// enter counts a dash or a key of the block style. Brackets hold no such levels,
// except that a malformed file may nest there, which counts as depth.
func (o *outline) enter(list bool) {
	if o.inBrackets() {
		if list {
			o.levels = append(o.levels, level{bracketed: true, list: true})
		} else {
			o.top().keys++
		}
		return
	}
	// A list may stand in the column of its key.
	for len(o.levels) > 0 && (o.top().column > o.column || o.top().column == o.column && o.top().list && !list) {
		o.levels = o.levels[:len(o.levels)-1]
	}
	if len(o.levels) == 0 || o.top().column != o.column || o.top().list != list {
		o.levels = append(o.levels, level{list: list, column: o.column})
	}
	if o.top().entries++; !list {
		o.top().keys++
	}
}

func (o *outline) excess() *excess {
	const mostDocumentMarks = 10
	path := 0
	for _, l := range o.levels {
		path += l.keyLength
	}
	switch {
	case len(o.levels) > deepestNesting || o.properties > deepestNesting:
		return &excess{o.line, "too-deep", deepestNesting}
	case o.documents > mostDocumentMarks:
		return &excess{o.line, "second-document", 0}
	case o.empties > MostEntries:
		return &excess{o.line, "too-many-empty", MostEntries}
	case path > longestKeyPath:
		return &excess{o.line, "key-too-long", longestKeyPath}
	case len(o.levels) == 0:
		return nil
	case o.top().keys > mostKeys || !o.top().list && o.top().entries > mostKeys:
		return &excess{o.line, "too-many-keys", mostKeys}
	case o.top().entries > MostPlaces:
		return &excess{o.line, "list-far-too-long", MostPlaces}
	default:
		return nil
	}
}
