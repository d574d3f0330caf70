package uitest

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"bogenschnell/internal/record"
)

// Write makes a temporary file, and gives its path.
func (u User) Write(name, content string) string {
	path := filepath.Join(u.TempDir(), name)
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		u.Fatal(err)
	}
	return path
}

// Read gives the content of a file.
func (u User) Read(path string) string {
	u.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		u.Fatal(err)
	}
	return string(data)
}

// Runs lists everybody's stored runs.
func (u User) Runs() []record.Summary {
	runs, err := u.DB.Runs("")
	if err != nil {
		u.Fatal(err)
	}
	return runs
}

// InPDF reads a document with another program.
func (u User) InPDF(path string, phrases ...string) {
	u.Helper()
	if _, err := exec.LookPath("pdftotext"); err != nil && os.Getenv("BOGENSCHNELL_E2E") != "required" {
		u.Skip("pdftotext is missing; `make test` installs it")
	}
	out, err := exec.Command("pdftotext", "-layout", path, "-").Output()
	words := strings.Join(strings.Fields(string(out)), " ")
	for _, phrase := range phrases {
		if err != nil || !strings.Contains(words, phrase) {
			u.Fatalf("%q is not in the PDF (%v): %s", phrase, err, words)
		}
	}
}
