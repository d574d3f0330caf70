package promises

import (
	"encoding/json"
	"fmt"
	"testing"
)

type listedLesson struct {
	ID       string `json:"id"`
	Variants []struct {
		Vehicle string `json:"vehicle"`
		Edition int    `json:"edition"`
	} `json:"variants"`
}

func listLessons(t *testing.T, run program) (all []listedLesson) {
	if err := json.Unmarshal([]byte(run("", "lessons", "--json")), &all); err != nil {
		t.Fatal(err)
	}
	return all
}

// lessonVariants gives lines such as "tilt 612 2025".
func lessonVariants(t *testing.T, run program) (lines []string) {
	for _, lesson := range listLessons(t, run) {
		for _, v := range lesson.Variants {
			lines = append(lines, fmt.Sprintf("%s %s %d", lesson.ID, v.Vehicle, v.Edition))
		}
	}
	return lines
}
