package store_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"bogenschnell/internal/record"
	"bogenschnell/internal/store"
	"bogenschnell/lessons"
)

func TestAnInterruptedRideIsItsPersonsOwnAndADamagedOneHidesNoOther(t *testing.T) {
	s, err := lessons.Open("tilt", lessons.Variant{})
	if err != nil {
		t.Fatal(err)
	}
	folder, ride := t.TempDir(), record.Of(lessons.NewRun(s, 1), "Kim", record.Practice)
	kims := store.InterruptedOf(folder, "Kim")
	if err := kims.Save(ride); err != nil {
		t.Fatal(err)
	}
	if other, err := store.InterruptedOf(folder, "Anna").Latest(); other != nil || err != nil {
		t.Errorf("another person gets a ride, or %v", err)
	}
	if err := os.WriteFile(filepath.Join(string(kims), "torn.json.gz"), []byte("torn"), 0o600); err != nil {
		t.Fatal(err)
	}
	if kept, err := kims.Latest(); kept == nil || kept.ID != ride.ID || err == nil || !strings.Contains(err.Error(), "torn.json.gz") {
		t.Errorf("beside a damaged file: found %t, %v", kept != nil, err)
	}
	if store.InterruptedOf(filepath.Join(folder, "pulled-out"), "Kim").Save(ride) == nil {
		t.Error("a data folder that is away was begun anew")
	}
}
