package lessons

import (
	"cmp"
	"io/fs"
	"path"
	"path/filepath"
	"strings"

	"bogenschnell/assets/text"
	"bogenschnell/internal/yamlfile"
)

// Problem is one thing wrong with a file: where, and why.
type Problem = yamlfile.Problem

// Problems is the error that [Open] and [Check] give. It holds every problem found.
type Problems = yamlfile.Problems

// formatVersion is the newest version of the file formats that can be read.
const formatVersion = 1

// Open loads a built-in lesson by its id, or else a scenario file by its path.
// The parts of the variant that are set replace what the file says.
func Open(name string, variant Variant) (*Scenario, error) {
	var log yamlfile.Log
	r := scenarioReader{log: &log, variant: variant, file: name}
	data, builtIn := Source(name)
	if builtIn {
		r.files.ID = name
		return r.loadParsed(yamlfile.ParseBuiltIn(name, data, &log), data)
	}
	if data = readFile(name, &log); data == nil {
		return nil, log.Err()
	}
	return r.load(data)
}

// Parse loads a scenario from the content of a file with this path. The path
// serves only for messages, and to find a line file beside it.
func Parse(path string, data []byte, variant Variant) (*Scenario, error) {
	r := scenarioReader{log: &yamlfile.Log{}, variant: variant, file: path}
	return r.load(data)
}

func (r *scenarioReader) load(data []byte) (*Scenario, error) {
	return r.loadParsed(yamlfile.Parse(r.file, data, r.log), data)
}

func (r *scenarioReader) loadParsed(root *yamlfile.Node, data []byte) (*Scenario, error) {
	if isLineFile(root) {
		root.Complain("line-not-scenario")
		return nil, r.log.Err()
	}
	scenario := r.read(root)
	if err := r.log.Err(); err != nil {
		return nil, err
	}
	r.files.Name, r.files.Scenario, r.files.Variant = filepath.Base(r.file), data, r.variant
	scenario.files = r.files
	return scenario, nil
}

// Check validates a line file, or a scenario file in each variant that it offers.
func Check(file string) error {
	var log yamlfile.Log
	root := parseFile(file, &log)
	if isLineFile(root) {
		readLine(root, &log)
		return log.Err()
	}
	r := scenarioReader{log: &log, file: file}
	scenario := r.read(root)
	if err := log.Err(); err != nil {
		return err
	}
	for _, variant := range scenario.Variants {
		if _, err := Open(file, variant); err != nil {
			return err
		}
	}
	return nil
}

// Unreadable tells whether the problems are only that a file could not be opened.
func Unreadable(problems Problems) bool {
	return len(problems) == 1 && problems[0].Line == 0 && strings.HasPrefix(problems[0].Cause.Key, "problem.file-") &&
		problems[0].Cause.Key != "problem.file-empty"
}

func isLineFile(root *yamlfile.Node) bool {
	return cmp.Or(root.Field("line"), root.Field("vehicle")) == nil &&
		cmp.Or(root.Field("speeds"), root.Field("from_km"), root.Field("to_km")) != nil
}

func parseFile(file string, log *yamlfile.Log) *yamlfile.Node {
	if data := readFile(file, log); data != nil {
		return yamlfile.Parse(file, data, log)
	}
	return nil
}

// readFile gives nil after it has logged why the file cannot be read.
func readFile(file string, log *yamlfile.Log) []byte {
	data, cause := yamlfile.ReadFile(file)
	if cause == nil {
		return data
	}
	key := strings.TrimPrefix(cause.Key, "problem.")
	if key == "file-missing" && filepath.Ext(file) == "" {
		key = "file-or-lesson-missing"
	}
	log.Add(file, 0, key, cause.Args...)
	return nil
}

func parseBuiltIn(files fs.FS, name string, log *yamlfile.Log) *yamlfile.Node {
	data, err := fs.ReadFile(files, name)
	if err != nil {
		log.Add(name, 0, "file-unreadable", text.String("detail", err.Error()))
		return nil
	}
	return yamlfile.ParseBuiltIn(name, data, log)
}

// builtInNames lists the YAML files of an embedded folder, without their ending.
func builtInNames(files fs.FS, folder string) []string {
	names, _ := fs.Glob(files, folder+"/*.yaml") // fails only on a bad pattern
	for i, name := range names {
		names[i] = strings.TrimSuffix(path.Base(name), ".yaml")
	}
	return names
}

func readFormat(n *yamlfile.Node) {
	const anyVersion = 1 << 20
	if n.Int(1, anyVersion) > formatVersion {
		n.Complain("format-too-new")
	}
}
