// Package deepcopy copies the state of a run. It finds that state by reflection, so a field that is added anywhere is copied too.
package deepcopy

import (
	"reflect"

	"github.com/huandu/go-clone"
)

var copier = clone.FromHeap()

// Share names structs that no run changes. A copy points to the same ones as its original, and to all that they hold.
func Share(structs ...reflect.Type) {
	for _, fixed := range structs {
		copier.MarkAsScalar(fixed)
		copier.MarkAsOpaquePointer(reflect.PointerTo(fixed))
	}
}

// Of copies all that can be reached from a pointer. Two pointers to one thing lead to one copy.
func Of[Pointer comparable](original Pointer) Pointer {
	return copier.CloneSlowly(reflect.ValueOf(original)).Interface().(Pointer)
}
