//go:build unix

package classroom_test

import (
	"fmt"
	"slices"
	"sync"
	"syscall"
	"testing"
	"time"

	"bogenschnell/internal/classroom/robot"
	"bogenschnell/internal/classroom/seat"
	"bogenschnell/internal/live"
	"bogenschnell/internal/record"
)

// BenchmarkClass holds one whole class: a host process with the embedded server, and seats in this process,
// each with its own TLS connection, folder and engine. They drive 2 km in real time, and hand in together.
func BenchmarkClass(b *testing.B) {
	for _, seats := range []int{30, 300} {
		b.Run(fmt.Sprint(seats, "-seats"), func(b *testing.B) {
			for b.Loop() {
				holdClass(b, seats)
			}
		})
	}
}

func holdClass(b *testing.B, seats int) {
	const injections = 100
	folder := folderWithScenario(b)
	host := program(b, folder, "host", "class", "host", "--listen", "127.0.0.1:0")
	class := host.await("", "")
	host.do(`{"do": "assign", "items": ["short.yaml"], "held": true}`)

	var mu sync.Mutex
	var sent []time.Time
	var delays []time.Duration
	var room sync.WaitGroup
	for i := range seats {
		seat, taken := join(b, seat.Config{Address: class.Address, Code: class.Code, Name: fmt.Sprint("Seat ", i), Folder: b.TempDir()}), 0
		trainee := robot.Robot{Driver: record.ByModel, Pace: 1, Injected: func(live.Command) {
			now := time.Now()
			mu.Lock()
			defer mu.Unlock()
			delays, taken = append(delays, now.Sub(sent[taken])), taken+1
		}}
		nextTask(b, seat)
		room.Go(func() {
			if _, err := trainee.Work(b.Context(), seat); err != nil {
				b.Error(err)
			}
		})
	}
	host.do(`{"do": "start"}`)
	eventually(b, "all driving", func() bool { return host.count(`"driving"`) == seats })
	for range injections {
		mu.Lock()
		sent = append(sent, time.Now())
		mu.Unlock()
		must(fmt.Fprintln(host.input, `{"do": "inject", "rail": "dry"}`))(b)
		time.Sleep(600 * time.Millisecond)
	}
	room.Wait()
	check(b, host.cmd.Process.Signal(syscall.SIGTERM))
	host.exits(0, "")

	arrived := map[string]bool{}
	for _, e := range host.events("result") {
		if len(e.Result.Marks) > 0 || arrived[e.Name] || len(stored(b, folder+"/host", e.Name)) != 1 {
			b.Errorf("%+v is marked, twice there, or not stored", e.Result)
		}
		arrived[e.Name] = true
	}
	if len(arrived) != seats || len(delays) != seats*injections {
		b.Errorf("%d results and %d injections arrived", len(arrived), len(delays))
	}
	slices.Sort(delays)
	used := host.cmd.ProcessState
	b.ReportMetric(float64(seats-len(arrived)), "lost")
	b.ReportMetric((used.UserTime()+used.SystemTime()).Seconds()*1000/float64(seats), "host-cpu-ms/seat")
	b.ReportMetric(delays[len(delays)/2].Seconds()*1000, "inject-p50-ms")
	b.ReportMetric(delays[len(delays)*99/100].Seconds()*1000, "inject-p99-ms")
}
