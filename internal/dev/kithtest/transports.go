package kithtest

import (
	"fmt"
	"testing"
)

// StreamOpener opens a subscription as an actor. Its results are at "it".
type StreamOpener func(a *Actor, format string, args ...any) *Stream

// OverBothStreams runs a scenario over each transport, on each database.
func OverBothStreams(t *testing.T, scenario func(*testing.T, *World, StreamOpener)) {
	t.Helper()
	t.Parallel()
	for name, open := range map[string]func(*Actor, string) *Stream{
		"sse":       func(a *Actor, query string) *Stream { return a.Subscribe(query) },
		"websocket": func(a *Actor, query string) *Stream { return a.Connect().Subscribe(query) },
	} {
		t.Run(name, func(t *testing.T) {
			Run(t, func(t *testing.T, w *World) {
				scenario(t, w, func(a *Actor, format string, args ...any) *Stream {
					return open(a, "subscription { it: "+fmt.Sprintf(format, args...)+" }")
				})
			})
		})
	}
}
