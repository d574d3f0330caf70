package grade

import (
	"context"
	"encoding/json"
	"errors"
	"time"

	"bogenschnell/internal/record"
	"bogenschnell/lessons"
)

// The bounds of what is graded again. No run that a person drives in a class comes near them.
const (
	longestRun   = 6 * time.Hour
	mostDeeds    = 10_000 // reports, calls and injections; their cost grows faster than their number
	mostWork     = time.Minute
	mostUnpacked = 32 << 20
)

// Unpack is [record.Unpack] with less room, for what comes over the network.
func Unpack(packed []byte) (*record.Run, error) { return record.UnpackBelow(mostUnpacked, packed) }

// replay gives nil for inputs that cannot be played within the bounds.
func replay(ctx context.Context, r *record.Run) (played *lessons.Run) {
	defer func() {
		if recover() != nil { // one forged recording must not end the class
			played = nil
		}
	}()
	whole := r.Recording.Duration()
	if whole > longestRun || deeds(r.Recording) > mostDeeds {
		return nil
	}
	player, err := r.Replay()
	if err != nil {
		return nil
	}
	ctx, cancel := context.WithTimeout(ctx, mostWork)
	defer cancel()
	for moment := time.Duration(0); moment < whole; moment += time.Second {
		if player.Seek(moment); ctx.Err() != nil {
			return nil
		}
	}
	return player.Seek(whole)
}

func deeds(r lessons.Recording) int {
	var stored struct{ Deeds []struct{} }
	data, err := json.Marshal(r)
	if errors.Join(err, json.Unmarshal(data, &stored)) != nil {
		return mostDeeds + 1
	}
	return len(stored.Deeds)
}
