package app_test

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode"

	"bogenschnell/assets/text"
)

// buttonsOf gives the keys of the buttons that a function makes, and whether it opens a dialog.
func buttonsOf(f *ast.FuncDecl) (keys []string, isDialog bool) {
	ast.Inspect(f, func(n ast.Node) bool {
		call, _ := n.(*ast.CallExpr)
		if call == nil {
			return true
		}
		method, _ := call.Fun.(*ast.SelectorExpr)
		if method == nil {
			return true
		}
		name := method.Sel.Name
		isDialog = isDialog || slices.Contains([]string{"Ask", "Confirm", "NewDialog"}, name)
		switch name {
		case "Cancel", "Confirm":
			keys = append(keys, "button.cancel")
		case "Choice", "MainChoice":
			if key, literal := call.Args[0].(*ast.BasicLit); literal {
				keys = append(keys, strings.Trim(key.Value, `"`))
			}
		}
		return true
	})
	slices.Sort(keys)
	return slices.Compact(keys), isDialog
}

func wordsOf(label string) []string {
	return strings.FieldsFunc(strings.ToLower(label), func(r rune) bool { return !unicode.IsLetter(r) })
}

// muddle says what is wrong with some labels, if anything is.
func muddle(labels []string, isDialog bool) string {
	for i, label := range labels {
		words := wordsOf(label)
		if slices.Contains([]string{"ja", "nein", "yes", "no", "ok"}, words[0]) {
			return label + " does not say what it does"
		}
		for j, other := range labels {
			others := wordsOf(other)
			if isDialog && i != j && (words[0] == others[0] || len(others) == 1 && slices.Contains(words, others[0])) {
				return label + " can be taken for " + other
			}
		}
	}
	return ""
}

func TestButtonsSayWhatTheyDoAndThoseOfADialogDiffer(t *testing.T) {
	for _, bad := range [][]string{{"Ja, gern"}, {"Fahrt abbrechen", "Abbrechen"}, {"Save all", "Save one"}} {
		if muddle(bad, true) == "" {
			t.Errorf("%q would pass", bad)
		}
	}
	dialogs, translators := 0, []*text.Translator{text.In(text.German), text.In(text.English)}
	err := filepath.WalkDir("internal", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, 0)
		if err != nil {
			return err
		}
		for _, declaration := range file.Decls {
			f, isFunction := declaration.(*ast.FuncDecl)
			if !isFunction {
				continue
			}
			keys, isDialog := buttonsOf(f)
			if isDialog {
				dialogs++
			}
			for _, translator := range translators {
				var labels []string
				for _, key := range keys {
					if !translator.Has(key) {
						t.Errorf("%s: no wording for %s", path, key)
					}
					labels = append(labels, translator.T(key))
				}
				if wrong := muddle(labels, isDialog); wrong != "" {
					t.Errorf("%s, %s: %s", path, f.Name, wrong)
				}
			}
		}
		return nil
	})
	if err != nil || dialogs < 15 {
		t.Fatalf("found only %d dialogs: %v", dialogs, err)
	}
}
