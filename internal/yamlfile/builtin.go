package yamlfile

import (
	"go.yaml.in/yaml/v3"

	"bogenschnell/assets/text"
)

// ParseBuiltIn is [Parse] for a file that is part of the program, and three times as fast. It has no limits, and
// mends nothing. Its library reports faults poorly, so users' files are not for it.
func ParseBuiltIn(name string, data []byte, log *Log) *Node {
	var document yaml.Node
	if err := yaml.Unmarshal(data, &document); err != nil {
		log.Add(name, 0, "syntax", text.String("detail", err.Error()))
		return nil
	}
	if len(document.Content) == 0 {
		log.Add(name, 0, "file-empty")
		return nil
	}
	return (&Node{file: name, log: log}).adopt(document.Content[0], "")
}

// adopt makes a node of the same file.
func (n *Node) adopt(from *yaml.Node, key string) *Node {
	to := &Node{file: n.file, line: from.Line, key: key, log: n.log}
	if from.Alias != nil {
		from = from.Alias
	}
	switch {
	case from.Kind == yaml.MappingNode:
		to.kind = mapping
		for i := 0; i < len(from.Content); i += 2 {
			field := n.adopt(from.Content[i+1], normalKey(from.Content[i].Value))
			field.line = from.Content[i].Line
			to.children = append(to.children, field)
		}
	case from.Kind == yaml.SequenceNode:
		to.kind = list
		for _, item := range from.Content {
			to.children = append(to.children, n.adopt(item, key))
		}
	case from.Tag != "!!null":
		to.kind, to.value = scalar, from.Value
	}
	return to
}
