package streams

import (
	"context"
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/audit"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/store"
)

// Privileges streams the caller's privileges in a community whose card they may
// see: the present ones, then each change. Should it go out of their sight, they
// get an empty list and then NOT_FOUND.
func (w *Watcher) Privileges(ctx context.Context, community store.ID) (Stream[[]authz.Action], error) {
	v := engine.From(ctx)
	if _, err := decide.Ask(v).In(community).Standing(); err != nil {
		return nil, err
	}
	watch := w.watch(v, Interest{})
	var told []authz.Action
	return func() ([]authz.Action, error) {
		for {
			if err := v.Renew(); err != nil {
				return nil, err
			}
			standing, err := decide.Ask(v).In(community).Standing()
			if fault.Is(err, fault.NotFound) && len(told) > 0 {
				told = []authz.Action{}
				return told, nil
			}
			if err != nil {
				return nil, err
			}
			held := standing.Privileges()
			if err := v.Conditions.Check(nil); err != nil {
				return nil, err
			}
			if told == nil || !slices.Equal(held, told) {
				told = held
				return told, nil
			}
			if err := watch.wait(ctx); err != nil {
				return nil, err
			}
		}
	}, nil
}

// Events streams the log of a community and those below it, from after the
// given event or else from now. It needs UPDATE, and ends when that does.
func (w *Watcher) Events(ctx context.Context, community, after store.ID) (Stream[*store.Event], error) {
	v := engine.From(ctx)
	standing, err := decide.Ask(v).In(community).Require(authz.Update)
	if err != nil {
		return nil, err
	}
	seq, err := Resume(v, after)
	if err != nil {
		return nil, err
	}
	if err := audit.KeptAfter(v, seq); err != nil {
		return nil, err
	}
	at := standing.Place.Location()
	return Follow(ctx, w, Source[*store.Event]{
		Interest: Interest{Event: func(event *store.Event) bool { return event.Within(community) }},
		Check: func() error {
			if _, err := decide.Ask(v).In(community).Require(authz.Update); err != nil {
				return err
			}
			return Reached(v, seq)
		},
		Fetch: func() ([]*store.Event, error) {
			events, err := store.All[store.Event](v.DB().Where(at.AndBelow("events")).Where("seq > ?", seq).Order("seq").Limit(Batch))
			if len(events) > 0 {
				seq = events[len(events)-1].Seq
			}
			return events, err
		},
	}), nil
}
