package classroom_test

import (
	"os"
	"strings"
	"testing"

	"bogenschnell/assets/text"
)

// Windows 11 takes a new network for a public one, so advice that names only private networks shuts the class out.
func TestTheFirewallAdviceNamesPublicNetworks(t *testing.T) {
	for language, c := range map[text.Language]struct {
		word  string
		files []string
	}{
		text.German:  {"öffentliche", []string{"packaging/LIESMICH.txt", "docs/de/ausbilder.md"}},
		text.English: {"public network", []string{"packaging/README.txt", "docs/instructor.md", "docs/classroom.md"}},
	} {
		advice := map[string]string{}
		for _, key := range []string{"class.start.about", "class.error.unreachable", "class.firewall"} {
			advice[key] = text.In(language).T(key)
		}
		for _, file := range c.files {
			advice[file] = string(must(os.ReadFile("../../" + file))(t))
		}
		for where, words := range advice {
			if !strings.Contains(strings.Join(strings.Fields(words), " "), c.word) {
				t.Errorf("%s (%s) does not say %q", where, language, c.word)
			}
		}
	}
}
