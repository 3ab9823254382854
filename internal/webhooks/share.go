package webhooks

import (
	"cmp"
	"sync"
	"time"

	"github.com/kith-server/kith/internal/store"
)

const (
	// The most workers of a process that one webhook may occupy, and all those of one tree or bot.
	workersPerWebhook = 16
	workersPerOwner   = 32
	// Deliveries that are turned away come back after turnWait, and turnGap apart,
	// so that a long backlog does not keep the queue spinning.
	turnWait = 250 * time.Millisecond
	turnGap  = 15 * time.Millisecond
)

// shares keeps slow receivers from occupying every worker.
type shares struct {
	mu sync.Mutex
	// inUse has the webhooks, roots and bots with a delivery in hand.
	inUse map[store.ID]share
}

type share struct {
	workers int
	// lastTurn is when the last delivery that was turned away is to come back.
	lastTurn time.Time
}

func ownerOf(hook *store.Webhook) store.ID { return cmp.Or(hook.BotID, hook.RootID) }

// take counts a worker against a webhook and returns zero, or else returns how
// long to wait before asking again.
func (s *shares) take(hook *store.Webhook) time.Duration {
	s.mu.Lock()
	defer s.mu.Unlock()
	switch {
	case s.inUse[hook.ID].workers >= workersPerWebhook:
		return s.nextTurn(hook.ID)
	case s.inUse[ownerOf(hook)].workers >= workersPerOwner:
		return s.nextTurn(ownerOf(hook))
	}
	s.count(hook, 1)
	return 0
}

// release undoes a take that returned zero.
func (s *shares) release(hook *store.Webhook) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.count(hook, -1)
}

func (s *shares) count(hook *store.Webhook, change int) {
	for _, id := range []store.ID{hook.ID, ownerOf(hook)} {
		used := s.inUse[id]
		used.workers += change
		if s.inUse[id] = used; used.workers == 0 {
			delete(s.inUse, id)
		}
	}
}

func (s *shares) nextTurn(id store.ID) time.Duration {
	used, now := s.inUse[id], time.Now()
	wait := max(turnWait, used.lastTurn.Add(turnGap).Sub(now))
	used.lastTurn = now.Add(wait)
	s.inUse[id] = used
	return wait
}
