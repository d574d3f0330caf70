package yamlfile

import (
	"errors"
	"strings"

	"github.com/goccy/go-yaml"
	"github.com/goccy/go-yaml/ast"
	"github.com/goccy/go-yaml/lexer"
	"github.com/goccy/go-yaml/parser"

	"bogenschnell/assets/text"
)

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
	if e := measureText(source); e != nil {
		e.logTo(log, name)
		return nil
	}
	tokens := lexer.Tokenize(source)
	if e := measureTokens(tokens); e != nil {
		e.logTo(log, name)
		return nil
	}
	file, err := parser.Parse(tokens, 0, parser.AllowDuplicateMapKey())
	if err != nil {
		logSyntaxError(name, source, err, log)
		return nil
	}
	c := converter{file: name, log: log, anchors: map[string]anchor{}}
	return c.document(file)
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
	log.Add(name, line, "syntax", text.String("detail", Excerpt(syntax.GetMessage())))
}

// converter turns the library's syntax tree into nodes. An alias shares the
// content of its anchor, and can name only one that is complete, so there are no cycles.
type converter struct {
	file    string
	log     *Log
	anchors map[string]anchor
	size    int // of all values so far, with those that aliases stand for
	aliased int // the share of the aliases in that
}

type anchor struct {
	*Node
	size int
}

// bytesOfAValue makes a long text count as many values.
const bytesOfAValue = 50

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
	if c.aliased > mostAliased {
		return nil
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
		before := c.size
		n = c.node(from.Value, key)
		c.anchors[from.Name.GetToken().Value] = anchor{n, c.size - before}
		return n
	case *ast.AliasNode:
		c.resolve(n, from.Value.GetToken().Value)
	case *ast.TagNode:
		return c.node(from.Value, key)
	case *ast.LiteralNode:
		n.kind, n.value = scalar, from.Value.Value
	case *ast.NullNode:
	default:
		n.kind, n.value = scalar, from.GetToken().Value
	}
	c.size += 1 + len(n.value)/bytesOfAValue
	return n
}

// resolve counts what the alias stands for, since a reader goes through all of that again.
func (c *converter) resolve(alias *Node, name string) {
	a, found := c.anchors[name]
	switch {
	case c.aliased > mostAliased:
	case !found:
		alias.Complain("unknown-alias", text.String("name", Excerpt(name)))
	default:
		alias.kind, alias.value, alias.children = a.kind, a.value, a.children
		if c.size, c.aliased = c.size+a.size, c.aliased+a.size; c.aliased > mostAliased {
			alias.Complain("too-many-aliases", text.Number("most", float64(mostAliased), 0))
		}
	}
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
