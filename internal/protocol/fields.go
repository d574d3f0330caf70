package protocol

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strings"

	"bogenschnell/assets/text"
)

// refusal is the first thing wrong with a request.
type refusal struct{ cause *text.Message }

func (r *refusal) refuse(problem, path string, args ...text.Arg) {
	if r.cause == nil {
		r.cause = new(text.M("protocol."+problem, append(args, text.String("key", path))...))
	}
}

// object is a JSON object whose values are read one by one, each with a check.
type object struct {
	*refusal
	path   string // how a message names it, such as "set."
	values map[string]json.RawMessage
}

func (r *refusal) object(data []byte, path string, keys ...string) object {
	o := object{refusal: r, path: path}
	if json.Unmarshal(data, &o.values) != nil || o.values == nil {
		if path == "" {
			r.refuse("not-json", "")
		}
		r.refuse("not-object", strings.TrimSuffix(path, "."))
	}
	for _, key := range slices.Sorted(maps.Keys(o.values)) {
		if !slices.Contains(keys, key) {
			r.refuse("unknown-key", path+key, text.String("choices", strings.Join(keys, ", ")))
		}
	}
	return o
}

func (o object) has(key string) bool { return o.values[key] != nil }

func (o object) isNull(key string) bool { return bytes.Equal(o.values[key], []byte("null")) }

func (o object) need(key string) {
	if !o.has(key) {
		o.refuse("missing-key", o.path+key)
	}
}

func (o object) child(key string, keys ...string) object {
	return o.object(o.values[key], o.path+key+".", keys...)
}

// number gives the fallback if the key is absent, as do flag and choice.
func (o object) number(key string, fallback, lowest, highest float64) float64 {
	v := fallback
	if o.has(key) && (json.Unmarshal(o.values[key], &v) != nil || o.isNull(key) || v < lowest || v > highest) {
		o.refuse("not-number", o.path+key, text.Number("lowest", lowest, -1), text.Number("highest", highest, -1))
	}
	return v
}

func (o object) flag(key string, fallback bool) bool {
	v := fallback
	if o.has(key) && (json.Unmarshal(o.values[key], &v) != nil || o.isNull(key)) {
		o.refuse("not-bool", o.path+key)
	}
	return v
}

func choice[T ~string](o object, key string, fallback T, choices ...T) T {
	v := fallback
	if o.has(key) && (json.Unmarshal(o.values[key], &v) != nil || o.isNull(key) || !slices.Contains(choices, v)) {
		o.refuse("not-choice", o.path+key, text.String("choices", strings.Trim(fmt.Sprintf("%q", choices), "[]")))
	}
	return v
}
