package admission

import (
	"context"
	"errors"
	"maps"
	"slices"
	"sync"

	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

const (
	// maxVisits bounds the visits that wait in memory, to about 15 MB. One that
	// finds no room is not noted, and the member's next is.
	maxVisits  = 50_000
	visitBatch = 100
)

// A visit is one member's to one of their communities.
type visit struct{ user, community, root store.ID }

// unsavedVisits holds, for each visit, when it was first made since it was last saved.
type unsavedVisits struct {
	mu sync.Mutex
	at map[visit]store.Instant
}

func (u *unsavedVisits) note(made visit, at store.Instant) {
	u.mu.Lock()
	defer u.mu.Unlock()
	if u.at == nil {
		u.at = map[visit]store.Instant{}
	}
	if u.at[made] == 0 && len(u.at) < maxVisits {
		u.at[made] = at
	}
}

func (u *unsavedVisits) all() map[visit]store.Instant {
	u.mu.Lock()
	defer u.mu.Unlock()
	return maps.Clone(u.at)
}

func (u *unsavedVisits) forget(saved []visit) {
	u.mu.Lock()
	defer u.mu.Unlock()
	for _, made := range saved {
		delete(u.at, made)
	}
}

// Visit notes that the caller opened a community, if a cleanup rule there or above
// asks about their inactivity. It writes nothing: SaveVisits does that later.
func (s *Service) Visit(ctx context.Context, community *store.Community) error {
	v := engine.From(ctx)
	stale, err := staleSeats(v, v.Caller().UserID, community.Location())
	for _, seat := range stale {
		s.visits.note(visit{v.Caller().UserID, seat.CommunityID, seat.RootID}, v.Now())
	}
	return err
}

// SaveVisits stores the visits that this process has noted, one root to a write.
// Each counts from when it was made, even if the deadline that it puts off has
// come meanwhile: see store.VisitGrace. What cannot be saved waits for the next call.
func (s *Service) SaveVisits(ctx context.Context) error {
	times := s.visits.all()
	if len(times) == 0 {
		return nil
	}
	ctx, err := s.Writer.Engine().System(ctx)
	if err != nil {
		return err
	}
	byRoot := map[store.ID][]visit{}
	for made := range times {
		byRoot[made.root] = append(byRoot[made.root], made)
	}
	var errs []error
	for root, visits := range byRoot {
		for batch := range slices.Chunk(visits, visitBatch) {
			err := s.Writer.On(root).Write(ctx, func(tx *write.Tx) error { return saveVisits(tx, batch, times) })
			if err != nil {
				errs = append(errs, err)
				break
			}
			s.visits.forget(batch)
		}
	}
	return errors.Join(errs...)
}

func saveVisits(tx *write.Tx, batch []visit, times map[visit]store.Instant) error {
	var users, communities []store.ID
	for _, made := range batch {
		users, communities = append(users, made.user), append(communities, made.community)
	}
	rows, err := store.All[store.Membership](tx.DB().Where(store.In("contributor_id", users)).Where(store.In("community_id", communities)).Order("id"))
	if err != nil {
		return err
	}
	tx.Facts.ExpectActors(users...)
	for _, m := range rows {
		if made := (visit{m.ContributorID, m.CommunityID, m.RootID}); slices.Contains(batch, made) {
			if err := renewActivity(tx, m, times[made]); err != nil {
				return err
			}
		}
	}
	return nil
}
