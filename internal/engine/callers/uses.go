package callers

import (
	"sync"
	"time"

	"github.com/kith-server/kith/internal/store"
)

const (
	// useGrain is how exactly a token's last use is known.
	useGrain = time.Hour
	// maxUses bounds the uses that wait in memory. One that finds no room is not noted, and the token's next is.
	maxUses = 50_000
)

// Uses are the tokens that have been used since a chore last saved that. The zero value is ready.
type Uses struct {
	mu      sync.Mutex
	unsaved []store.ID
}

// Note notes the token of a caller who has been verified, unless its last known use is recent.
func (u *Uses) Note(caller Caller, now store.Instant) {
	t := caller.token
	if t == nil || store.Instant(t.usedAt.Load()) > now.Add(-useGrain) {
		return
	}
	u.mu.Lock()
	defer u.mu.Unlock()
	if len(u.unsaved) < maxUses {
		t.usedAt.Store(int64(now))
		u.unsaved = append(u.unsaved, t.id)
	}
}

// Take returns the IDs of the tokens that were noted, and forgets them.
func (u *Uses) Take() []store.ID {
	u.mu.Lock()
	defer u.mu.Unlock()
	taken := u.unsaved
	u.unsaved = nil
	return taken
}
