package graph

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/vektah/gqlparser/v2"

	"github.com/kith-server/kith/internal/store"
)

func TestAnOperationIsWideByItsFieldsWithFragmentsSpread(t *testing.T) {
	var aliases strings.Builder
	for i := range wideFields / 2 {
		fmt.Fprintf(&aliases, " a%d: id", i)
	}
	fragment := " fragment half on User {" + aliases.String() + " }"
	for query, want := range map[string]bool{
		"{ me { ...half } }":                       false,
		"{ me { ...half } again: me { ...half } }": true,
	} {
		document := gqlparser.MustLoadQueryWithRules(Schema(), query+fragment, nil)
		if got := isWide(document.Operations[0]); got != want {
			t.Errorf("%s: wide is %t", query, got)
		}
	}
}

// The clock in a bubble moves only when everything waits, so the times are exact.
func TestWideOperationsTakeTurnsOfBoundedLength(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		turns := newWideTurns(2)
		take := func(wantWait time.Duration) func() {
			t.Helper()
			began := time.Now()
			end, err := turns.take(t.Context(), "ana")
			if waited := time.Since(began); err != nil || waited != wantWait {
				t.Fatalf("waited %v, not %v, and got %v", waited, wantWait, err)
			}
			return end
		}
		take(0)()
		overdue := take(0)
		end := take(longestTurn)
		overdue() // That must not end the turn which has followed it.

		impatient, cancel := context.WithTimeout(t.Context(), longestTurn/2)
		defer cancel()
		if _, err := turns.take(impatient, "ben"); !errors.Is(err, context.DeadlineExceeded) {
			t.Errorf("a caller who had gone got %v", err)
		}
		end()
		take(0)
	})
}

func TestOneCallersWideOperationsDelayAnothersByOneTurn(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		turns := newWideTurns(2)
		for range 10 {
			go func() { _, _ = turns.take(t.Context(), "ana") }()
		}
		synctest.Wait()
		other := store.ID("ben")
		for turns.placeOf(other) == turns.placeOf("ana") {
			other += "+"
		}
		began := time.Now()
		if _, err := turns.take(t.Context(), other); err != nil || time.Since(began) != longestTurn {
			t.Errorf("waited %v, and got %v", time.Since(began), err)
		}
	})
}
