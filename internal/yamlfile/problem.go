// Package yamlfile reads hand-written YAML. It forgives what is harmless, and
// collects every other problem with its line instead of stopping at the first.
package yamlfile

import (
	"slices"
	"strconv"
	"strings"

	"bogenschnell/assets/text"
)

// Problem is one thing wrong with a file.
type Problem struct {
	File  string
	Line  int // 0 if it concerns the whole file
	Cause text.Message
}

// Say words the problem as "file:line: cause".
func (p Problem) Say(t *text.Translator) string {
	place := p.File
	if p.Line > 0 {
		place += ":" + strconv.Itoa(p.Line)
	}
	return place + ": " + t.Say(p.Cause)
}

// Problems is all that is wrong with a file and the files that it names.
type Problems []Problem

// Say words the problems, one on each line.
func (ps Problems) Say(t *text.Translator) string {
	lines := make([]string, len(ps))
	for i, p := range ps {
		lines[i] = p.Say(t)
	}
	return strings.Join(lines, "\n")
}

func (ps Problems) Error() string { return ps.Say(text.In(text.English)) }

// mostProblems keeps the answer to a hopeless file readable.
const mostProblems = 100

// Log collects problems.
type Log struct {
	problems Problems
	count    int
}

// Add notes a problem.
func (l *Log) Add(file string, line int, key string, args ...text.Arg) {
	if l.count++; l.count <= mostProblems {
		l.problems = append(l.problems, Problem{file, line, text.M("problem."+key, args...)})
	}
}

func (l *Log) full() bool { return l.count >= mostProblems }

// Count is the number of problems so far.
func (l *Log) Count() int { return l.count }

// Err is nil, or the [Problems] by file and line.
func (l *Log) Err() error {
	if l.count == 0 {
		return nil
	}
	problems := slices.Clone(l.problems)
	slices.SortStableFunc(problems, func(a, b Problem) int {
		if a.File != b.File {
			return strings.Compare(a.File, b.File)
		}
		return a.Line - b.Line
	})
	if more := l.count - mostProblems; more > 0 {
		problems = append(problems, Problem{File: problems[0].File, Cause: text.M("problem.more", text.String("count", strconv.Itoa(more)))})
	}
	return problems
}
