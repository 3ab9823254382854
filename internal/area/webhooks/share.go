package webhooks

import (
	"cmp"
	"sync"
	"time"

	"github.com/kith-server/kith/internal/store"
)

const (
	// The most workers of a process that may be calling one webhook, and all those of one tree or bot.
	workersPerWebhook = 16
	workersPerOwner   = 32
	// A delivery waits up to turnWait for a worker of its share, and is then turned
	// away for at least as long. A share that has not moved in that time is stuck.
	turnWait = 250 * time.Millisecond
	// A delivery occupies a worker as it waits, so no more than these do.
	maxWaiting = 32
	// Those turned away come back this far apart, so that a long backlog does not
	// keep the queue spinning.
	movingGap = 4 * time.Millisecond
	stuckGap  = 15 * time.Millisecond
)

// shares keeps slow receivers from occupying every worker.
type shares struct {
	mu sync.Mutex
	// inUse has the webhooks, roots and bots with a delivery in hand.
	inUse   map[store.ID]*share
	waiting int
}

// A share counts the workers that are calling one webhook, or all those of one tree or bot.
type share struct {
	workers int
	movedAt time.Time
	// moved is closed, and replaced, when a worker is counted in or out.
	moved chan struct{}
	// lastTurn is when the last delivery that was turned away is to come back.
	lastTurn time.Time
}

func ownerOf(hook *store.Webhook) store.ID { return cmp.Or(hook.BotID, hook.RootID) }

// take counts a worker against a webhook and returns zero, or else returns how
// long to wait before asking again.
func (s *shares) take(hook *store.Webhook) time.Duration {
	deadline := time.Now().Add(turnWait)
	s.mu.Lock()
	defer s.mu.Unlock()
	for full := s.full(hook); full != nil; full = s.full(hook) {
		untilStuck := time.Until(full.movedAt.Add(turnWait))
		left := time.Until(deadline)
		switch {
		case untilStuck <= 0:
			return full.nextTurn(stuckGap)
		case left <= 0 || s.waiting >= maxWaiting:
			return full.nextTurn(movingGap)
		}
		moved := full.moved
		s.waiting++
		s.mu.Unlock()
		select {
		case <-moved:
		case <-time.After(min(untilStuck, left)):
		}
		s.mu.Lock()
		s.waiting--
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

// full returns the share that has no room for another delivery of a webhook, or nil.
func (s *shares) full(hook *store.Webhook) *share {
	if own := s.inUse[hook.ID]; own != nil && own.workers >= workersPerWebhook {
		return own
	}
	if owners := s.inUse[ownerOf(hook)]; owners != nil && owners.workers >= workersPerOwner {
		return owners
	}
	return nil
}

func (s *shares) count(hook *store.Webhook, change int) {
	for _, id := range []store.ID{hook.ID, ownerOf(hook)} {
		used := s.inUse[id]
		if used == nil {
			used = &share{}
			s.inUse[id] = used
		} else {
			close(used.moved)
		}
		used.moved = make(chan struct{})
		used.movedAt = time.Now()
		used.workers += change
		if used.workers == 0 {
			delete(s.inUse, id)
		}
	}
}

func (s *share) nextTurn(gap time.Duration) time.Duration {
	wait := max(turnWait, time.Until(s.lastTurn.Add(gap)))
	s.lastTurn = time.Now().Add(wait)
	return wait
}
