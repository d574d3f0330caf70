package classroom

import (
	"bogenschnell/internal/classroom/host"
	"bogenschnell/internal/classroom/seat"
)

// The names that package app uses until it imports host and seat itself.
type (
	Assignment = host.Assignment
	Host       = host.Host
	HostConfig = host.Config
	HostState  = host.State
	Item       = host.Item
	SeatState  = host.SeatState
	Sent       = host.Sent
	Server     = host.Server
	JoinConfig = seat.Config
	Seat       = seat.Seat
	Standing   = seat.State
	Task       = seat.Task
	Ticket     = seat.Ticket
)

// Finished is [host.Finished].
const Finished = host.Finished

// The functions that package app uses.
var (
	ItemOf     = host.ItemOf
	StartHost  = host.Open
	Unfinished = host.Unfinished
	Join       = seat.Join
	Tickets    = seat.Tickets
)
