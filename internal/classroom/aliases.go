package classroom

import (
	"bogenschnell/internal/classroom/host"
	"bogenschnell/internal/classroom/seat"
)

// This file has the names that package app uses until it imports host and seat itself.

// Assignment is [host.Assignment].
type Assignment = host.Assignment

// Host is [host.Host].
type Host = host.Host

// HostConfig is [host.Config].
type HostConfig = host.Config

// HostState is [host.State].
type HostState = host.State

// Item is [host.Item].
type Item = host.Item

// SeatState is [host.SeatState].
type SeatState = host.SeatState

// Sent is [host.Sent].
type Sent = host.Sent

// Server is [host.Server].
type Server = host.Server

// JoinConfig is [seat.Config].
type JoinConfig = seat.Config

// Seat is [seat.Seat].
type Seat = seat.Seat

// Standing is [seat.State].
type Standing = seat.State

// Task is [seat.Task].
type Task = seat.Task

// Ticket is [seat.Ticket].
type Ticket = seat.Ticket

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
