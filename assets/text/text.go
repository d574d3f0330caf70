// Package text translates. Every word that a user reads comes from the files in
// assets/translations, or from a lesson.
//
// It uses go-i18n directly, the library under Fyne's lang package, because
// that package follows the system's locale and cannot be told a language.
package text

import (
	"errors"
	"fmt"
	"io/fs"
	"strings"
	"sync"

	"github.com/nicksnyder/go-i18n/v2/i18n"
	"go.yaml.in/yaml/v3"
	"golang.org/x/text/language"

	"bogenschnell/assets"
)

// Language is a language of the interface.
type Language string

// The languages.
const (
	German  Language = "de"
	English Language = "en"
)

// Languages lists the languages, the default first.
func Languages() []Language { return []Language{German, English} }

// Translator speaks one language.
type Translator struct {
	language  Language
	localizer *i18n.Localizer
}

var localizers = map[Language]func() *i18n.Localizer{
	German:  sync.OnceValue(func() *i18n.Localizer { return load(German) }),
	English: sync.OnceValue(func() *i18n.Localizer { return load(English) }),
}

// In gives the translator for a language, or the German one for any other.
func In(l Language) *Translator {
	if localizers[l] == nil {
		l = German
	}
	return &Translator{l, localizers[l]()}
}

func load(l Language) *i18n.Localizer {
	tag := language.Make(string(l))
	bundle := i18n.NewBundle(tag)
	entries, err := readEntries(l)
	if err != nil {
		panic(err) // the files are built in, and tested
	}
	for key, wording := range entries {
		bundle.MustAddMessages(tag, &i18n.Message{ID: key, Other: wording, LeftDelim: "${", RightDelim: "}"})
	}
	return i18n.NewLocalizer(bundle, string(l))
}

func readEntries(l Language) (map[string]string, error) {
	names, err := fs.Glob(assets.Translations, "translations/"+string(l)+"/*.yaml")
	if err != nil {
		return nil, err
	}
	files, errs := make([]map[string]string, len(names)), make([]error, len(names))
	var reading sync.WaitGroup // every start waits for it
	for i, name := range names {
		reading.Go(func() { files[i], errs[i] = readFile(name) })
	}
	reading.Wait()
	entries := map[string]string{}
	for i, file := range files {
		for key, wording := range file {
			if _, taken := entries[key]; taken {
				errs = append(errs, fmt.Errorf("%s: %s is in an earlier file too", names[i], key))
			}
			entries[key] = strings.ReplaceAll(wording, "${", "${.")
		}
	}
	return entries, errors.Join(errs...)
}

func readFile(name string) (entries map[string]string, err error) {
	data, err := assets.Translations.ReadFile(name)
	if err != nil {
		return nil, err
	}
	if err := yaml.Unmarshal(data, &entries); err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	return entries, nil
}

// Language is the language that t speaks.
func (t *Translator) Language() Language { return t.language }

// T translates a key and fills in each ${name} of its wording. A key without
// a translation comes back in brackets.
func (t *Translator) T(key string, args ...Arg) string {
	values := make(map[string]string, len(args))
	for _, a := range args {
		values[a.name] = a.in(t)
	}
	wording, err := t.localizer.Localize(&i18n.LocalizeConfig{MessageID: key, TemplateData: values})
	if err != nil {
		return "⟦" + key + "⟧"
	}
	return wording
}

// Has tells whether a key has a translation.
func (t *Translator) Has(key string) bool { return !strings.HasPrefix(t.T(key), "⟦") }

// Say translates a message.
func (t *Translator) Say(m Message) string { return t.T(m.Key, m.Args...) }

// Number writes a number with the language's decimal sign.
func (t *Translator) Number(v float64, decimals int) string { return Number("", v, decimals).in(t) }
