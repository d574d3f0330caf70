package assess

import (
	"reflect"

	"bogenschnell/lessons/internal/deepcopy"
)

// The judges tell kinds apart by their addresses, which a copy of a run must keep.
func init() { deepcopy.Share(reflect.TypeFor[kind]()) }
