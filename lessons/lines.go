package lessons

import (
	"sync"

	"bogenschnell/assets"
	"bogenschnell/engine/line"
	"bogenschnell/internal/yamlfile"
)

// LineIDs lists the built-in lines.
func LineIDs() []string { return builtInNames(assets.Lines, "lines") }

// lineSource is the file of a built-in line, or nil.
func lineSource(id string) []byte {
	data, _ := assets.Lines.ReadFile("lines/" + id + ".yaml")
	return data
}

// ParseLine loads a line from the content of a file. The name serves for messages.
func ParseLine(name string, data []byte) (*line.Line, error) {
	var log yamlfile.Log
	root := yamlfile.Parse(name, data, &log)
	l := readLine(root, &log)
	if l != nil {
		l = withTemporary(l, root.Field("temporary"))
	}
	return l, log.Err()
}

// BuiltInLine gives nil for any other id. The line is shared, and must not be changed.
func BuiltInLine(id string) *line.Line {
	if load := lineLoaders()[id]; load != nil {
		return load()
	}
	return nil
}

var lineLoaders = sync.OnceValue(func() map[string]func() *line.Line {
	loaders := map[string]func() *line.Line{}
	for _, id := range LineIDs() {
		loaders[id] = sync.OnceValue(func() *line.Line {
			var log yamlfile.Log
			l := readLine(yamlfile.ParseBuiltIn(id, lineSource(id), &log), &log)
			if err := log.Err(); err != nil {
				panic(err) // the files are built in, and tested
			}
			return l
		})
	}
	return loaders
})
