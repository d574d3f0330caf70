// Licences prints the licence of everything that is linked into a program.
//
//	go list -deps -json PROGRAM | licences [NAME=FILE]...
//
// It takes the list on its input because that depends on the target system and the
// build tags. The arguments add what Go knows nothing of. It fails if a licence is missing.
package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
)

const introduction = `Bogenschnell enthält die folgenden Werke Dritter, jedes unter seiner eigenen Lizenz.
Bogenschnell contains the following works of others, each under its own licence.
`

func main() {
	if err := run(os.Stdin, os.Args[1:], os.Stdout); err != nil {
		fmt.Fprintln(os.Stderr, "licences:", err)
		os.Exit(1)
	}
}

func run(list io.Reader, extras []string, out io.Writer) error {
	var packages []goPackage
	for decoder := json.NewDecoder(list); decoder.More(); {
		var p goPackage
		if err := decoder.Decode(&p); err != nil {
			return err
		}
		packages = append(packages, p)
	}
	if len(packages) == 0 {
		return errors.New("the list of packages is empty")
	}
	found, err := collect(packages)
	if err != nil {
		return err
	}
	for _, extra := range extras {
		name, path, _ := strings.Cut(extra, "=")
		found = append(found, licence{name, path})
	}
	return write(out, found)
}

// write gives a text that several works share only once.
func write(out io.Writer, found []licence) error {
	var texts []string
	names := map[string][]string{}
	for _, l := range found {
		data, err := os.ReadFile(l.path)
		if err != nil {
			return fmt.Errorf("%s: %w", l.name, err)
		}
		text := strings.Trim(strings.ReplaceAll(string(data), "\r\n", "\n"), "\n")
		if strings.TrimSpace(text) == "" {
			return fmt.Errorf("%s: %s is empty", l.name, l.path)
		}
		if names[text] == nil {
			texts = append(texts, text)
		}
		names[text] = append(names[text], l.name)
	}
	var page strings.Builder
	page.WriteString(introduction)
	rule := strings.Repeat("=", 78)
	for _, text := range texts {
		fmt.Fprintf(&page, "\n%s\n%s\n%s\n\n%s\n", rule, strings.Join(names[text], "\n"), rule, text)
	}
	_, err := io.WriteString(out, page.String())
	return err
}
