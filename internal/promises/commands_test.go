package promises

import (
	"regexp"
	"slices"
	"strings"
	"testing"
)

var (
	commandInHelp = regexp.MustCompile(`(?m)^  ([a-z][a-z-]*)`)
	flagInHelp    = regexp.MustCompile(`(?m)^ +(?:(-\w), )?(--[a-z-]+)( \S)?`)
)

// commandsAndFlags gives lines such as "bogenschnell class host" and "bogenschnell run --seed VALUE".
func commandsAndFlags(_ *testing.T, run program) []string { return readHelp(run, nil) }

func readHelp(run program, command []string) []string {
	name := strings.Join(slices.Concat([]string{"bogenschnell"}, command), " ")
	lines := []string{name}
	head, options, _ := strings.Cut(run("", slices.Concat(command, []string{"--help"})...), "\nOptions:")
	for _, match := range flagInHelp.FindAllStringSubmatch(options, -1) {
		short, long, takesValue := match[1], match[2], match[3] != ""
		if takesValue {
			long += " VALUE"
		}
		if lines = append(lines, name+" "+long); short != "" {
			lines = append(lines, name+" "+short)
		}
	}
	_, commands, _ := strings.Cut(head, "\nCommands:")
	for _, match := range commandInHelp.FindAllStringSubmatch(commands, -1) {
		lines = append(lines, readHelp(run, slices.Concat(command, match[1:]))...)
	}
	return lines
}
