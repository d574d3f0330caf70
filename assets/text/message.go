package text

import (
	"strconv"
	"strings"
)

// Message is something to say, in no language yet.
type Message struct {
	Key  string
	Args []Arg
}

// M makes a message.
func M(key string, args ...Arg) Message { return Message{key, args} }

// Arg is a named value for a message. A value is only ever text: it is never
// read as a template.
type Arg struct {
	name    string
	literal string
	numeric bool
	message *Message
	local   Local
}

// String is a value that is the same in every language.
func String(name, value string) Arg { return Arg{name: name, literal: value} }

// Number is a value with so many decimals, or with as many as it needs for -1.
func Number[T ~float64](name string, value T, decimals int) Arg {
	literal := strconv.FormatFloat(float64(value), 'f', decimals, 64)
	if strings.Trim(literal, "-0.") == "" {
		literal = strings.TrimPrefix(literal, "-")
	}
	return Arg{name: name, literal: literal, numeric: true}
}

// Count is a whole number.
func Count(name string, n int) Arg { return Number(name, float64(n), 0) }

// Nested is a value that is itself translated.
func Nested(name, key string, args ...Arg) Arg { return Arg{name: name, message: &Message{key, args}} }

// Own is a value that brings its own translations.
func Own(name string, value Local) Arg { return Arg{name: name, local: value} }

func (a Arg) in(t *Translator) string {
	switch {
	case a.message != nil:
		return t.Say(*a.message)
	case a.local != nil:
		return a.local.In(t.language)
	case a.numeric && t.language == German:
		return strings.Replace(a.literal, ".", ",", 1)
	default:
		return a.literal
	}
}

// Local is a text from a lesson or scenario file, in the languages that its
// author wrote.
type Local map[Language]string

// Everywhere words a message in every language, so that it can be kept as it reads today.
func Everywhere(m Message) Local {
	words := Local{}
	for _, language := range Languages() {
		words[language] = In(language).Say(m)
	}
	return words
}

// In gives the text in a language, or else in one that there is.
func (l Local) In(language Language) string {
	for _, candidate := range append([]Language{language}, Languages()...) {
		if l[candidate] != "" {
			return l[candidate]
		}
	}
	return ""
}
