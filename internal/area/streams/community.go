package streams

import (
	"context"
	"slices"

	"gorm.io/gorm/clause"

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

// Events streams the log of a community and those below it, from after the given
// event or else from now. It needs UPDATE or the scope EVENTS, and ends when that does.
func (w *Watcher) Events(ctx context.Context, community, after store.ID) (Stream[*store.Event], error) {
	v := engine.From(ctx)
	standing, err := decide.Ask(v).In(community).RequireFollow()
	if err != nil {
		return nil, err
	}
	return w.followLog(ctx, after, part{
		has:  func(event *store.Event) bool { return event.Within(community) },
		rows: standing.Place.Location().AndBelow("events"),
		check: func() error {
			_, err := decide.Ask(v).In(community).RequireFollow()
			return err
		},
	})
}

// InstallationEvents is Events for every community and every account.
func (w *Watcher) InstallationEvents(ctx context.Context, after store.ID) (Stream[*store.Event], error) {
	check := func() error { return audit.MayFollowInstallation(engine.From(ctx)) }
	if err := check(); err != nil {
		return nil, err
	}
	return w.followLog(ctx, after, part{has: audit.OfInstallation, rows: audit.InInstallation(), check: check})
}

// A part is some of the log, in Go and in SQL, with the check of the caller's right to it.
type part struct {
	has   func(*store.Event) bool
	rows  clause.Expression
	check func() error
}

func (w *Watcher) followLog(ctx context.Context, after store.ID, p part) (Stream[*store.Event], error) {
	v := engine.From(ctx)
	seq, err := Resume(v, after)
	if err != nil {
		return nil, err
	}
	if err := audit.KeptAfter(v, seq); err != nil {
		return nil, err
	}
	return Follow(ctx, w, Source[*store.Event]{
		Interest: Interest{Event: p.has},
		Check: func() error {
			if err := p.check(); err != nil {
				return err
			}
			return Reached(v, seq)
		},
		Fetch: func() ([]*store.Event, error) {
			events, err := store.All[store.Event](v.DB().Where(p.rows).Where("seq > ?", seq).Order("seq").Limit(Batch))
			if len(events) > 0 {
				seq = events[len(events)-1].Seq
			}
			return events, err
		},
	}), nil
}
