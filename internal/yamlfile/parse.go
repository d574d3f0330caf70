package yamlfile

import (
	"errors"
	"strings"

	"github.com/goccy/go-yaml"
	"github.com/goccy/go-yaml/ast"
	"github.com/goccy/go-yaml/lexer"
	"github.com/goccy/go-yaml/parser"
	"github.com/goccy/go-yaml/token"

	"bogenschnell/assets/text"
)

// deepestNesting bounds brackets, and list dashes on one line. The formats need 5.
const deepestNesting = 32

// Parse reads one YAML document. If it cannot, it logs why and gives nil.
func Parse(name string, data []byte, log *Log) (root *Node) {
	source, ok := Decode(data)
	if !ok {
		log.Add(name, 0, "not-text")
		return nil
	}
	defer func() {
		// The YAML library panics on some malformed input.
		if recover() != nil {
			log.Add(name, 0, "not-yaml")
			root = nil
		}
	}()
	tokens := lexer.Tokenize(source)
	if line := tooDeep(tokens); line > 0 {
		log.Add(name, line, "too-deep")
		return nil
	}
	file, err := parser.Parse(tokens, 0, parser.AllowDuplicateMapKey())
	if err != nil {
		logSyntaxError(name, source, err, log)
		return nil
	}
	c := converter{name, log, map[string]*Node{}}
	return c.document(file)
}

func tooDeep(tokens token.Tokens) (line int) {
	brackets, dashes := 0, 0
	for _, t := range tokens {
		if t.Position.Line != line {
			line, dashes = t.Position.Line, 0
		}
		switch t.Type {
		case token.SequenceStartType, token.MappingStartType:
			brackets++
		case token.SequenceEndType, token.MappingEndType:
			brackets = max(0, brackets-1)
		case token.SequenceEntryType, token.MappingKeyType:
			dashes++
		default:
		}
		if brackets+dashes > deepestNesting {
			return line
		}
	}
	return 0
}

func logSyntaxError(name, source string, err error, log *Log) {
	var syntax yaml.Error
	if !errors.As(err, &syntax) || syntax.GetToken() == nil {
		log.Add(name, 0, "not-yaml")
		return
	}
	line, lines := syntax.GetToken().Position.Line, strings.Split(source, "\n")
	if line >= 1 && line <= len(lines) && strings.HasPrefix(strings.TrimLeft(lines[line-1], " "), "\t") {
		log.Add(name, line, "tab")
		return
	}
	log.Add(name, line, "syntax", text.String("detail", syntax.GetMessage()))
}

// converter turns the library's syntax tree into nodes. An alias shares the
// content of its anchor, so aliases cannot blow a small file up.
type converter struct {
	file    string
	log     *Log
	anchors map[string]*Node
}

func (c *converter) document(file *ast.File) *Node {
	var root *Node
	for _, doc := range file.Docs {
		if doc.Body == nil || doc.Body.Type() == ast.DirectiveType || doc.Body.Type() == ast.CommentType {
			continue
		}
		if root != nil {
			c.log.Add(c.file, doc.Body.GetToken().Position.Line, "second-document")
			break
		}
		root = c.node(doc.Body, "")
	}
	if root == nil {
		c.log.Add(c.file, 0, "file-empty")
	}
	return root
}

func (c *converter) node(from ast.Node, key string) *Node {
	n := &Node{file: c.file, line: from.GetToken().Position.Line, key: key, log: c.log}
	switch from := from.(type) {
	case *ast.MappingNode:
		n.kind = mapping
		for _, pair := range from.Values {
			field := c.field(pair)
			if last := len(n.children) - 1; last < 0 || !joinDecimalComma(n.children[last], field) {
				n.children = append(n.children, field)
			}
		}
	case *ast.MappingValueNode:
		n.kind, n.children = mapping, []*Node{c.field(from)}
	case *ast.SequenceNode:
		n.kind = list
		for _, item := range from.Values {
			n.children = append(n.children, c.node(item, key))
		}
	case *ast.AnchorNode:
		n = c.node(from.Value, key)
		c.anchors[from.Name.GetToken().Value] = n
	case *ast.AliasNode:
		name := from.Value.GetToken().Value
		if anchor := c.anchors[name]; anchor != nil {
			n.kind, n.value, n.children = anchor.kind, anchor.value, anchor.children
		} else {
			n.Complain("unknown-alias", text.String("name", name))
		}
	case *ast.TagNode:
		return c.node(from.Value, key)
	case *ast.LiteralNode:
		n.kind, n.value = scalar, from.Value.Value
	case *ast.NullNode:
	default:
		n.kind, n.value = scalar, from.GetToken().Value
	}
	return n
}

func (c *converter) field(pair *ast.MappingValueNode) *Node {
	key := pair.Key.GetToken()
	n := c.node(pair.Value, normalKey(key.Value))
	n.line = key.Position.Line
	return n
}

func normalKey(key string) string { return strings.ToLower(strings.TrimSpace(key)) }

// joinDecimalComma mends {km: 12,5}, which YAML reads as km 12 and a key "5"
// without a value.
func joinDecimalComma(before, field *Node) bool {
	digits := func(s string) bool { return s != "" && strings.Trim(s, "0123456789") == "" }
	if field.kind != empty || !digits(field.key) || !digits(strings.TrimPrefix(before.value, "-")) {
		return false
	}
	before.value += "." + field.key
	return true
}
