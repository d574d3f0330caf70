// Package classroom joins one instructor with a room full of trainees over NATS. docs/classroom.md describes it.
//
// The instructor's side is package host and a trainee's is package seat. They never import each other:
// all that passes between them is in package wire. The tests here run both together.
//
// Each side sends its whole state rather than events, so a lost message or a restart
// needs no mending. Screens pull a snapshot with State when Changed fires. No
// method waits for the network unless its comment says so.
package classroom
