package bots

import (
	"context"
	"strconv"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/posts"
	"github.com/kith-server/kith/internal/area/streams"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

func rulesActed(action store.RulesAction, on store.BotEventType, change *store.RuleChange) store.BotEvent {
	return store.BotEvent{Type: store.BotRulesActed, RulesAction: &action, Event: &on, MembershipRuleChange: change}
}

// tell gives events to the room's bot. They are stored with the room.
func (r *room) tell(events ...store.BotEvent) {
	for _, event := range events {
		event.Seq = r.tx.Emit(told, store.Location{}, r.BotID, nil).Seq
		event.BotID, event.CommunityID, event.At = r.BotID, r.CommunityID, r.tx.Now()
		r.told = append(r.told, event)
	}
}

// tellIfReading keeps the event from a bot that is on, but is denied READ or is a member no more.
func (r *room) tellIfReading(event store.BotEvent) error {
	bot, err := r.standing(true)
	if bot == nil || bot.Seat == nil {
		return err
	}
	reads, err := r.can(bot, authz.Read)
	if reads {
		r.tell(event)
	}
	return err
}

func callingBot(v *engine.View) (store.ID, error) {
	if err := v.Caller().RequireSignIn(); err != nil {
		return "", err
	}
	viewer, err := v.Viewer()
	if err != nil {
		return "", err
	}
	if viewer.User == nil || !viewer.User.IsBot() {
		return "", fault.New(fault.Forbidden, "Only a bot has these events. Send the bot's own token.")
	}
	return viewer.ID, nil
}

// Events pages through the calling bot's events, oldest first. Anyone else is
// FORBIDDEN, and a cursor from before a pruned event is BAD_USER_INPUT.
func (s *Service) Events(ctx context.Context, args paging.Args) (*paging.Page[*store.BotEvent], error) {
	v := engine.From(ctx)
	bot, err := callingBot(v)
	if err != nil {
		return nil, err
	}
	page, err := paging.Query(unpruned(v.DB()).Where("bot_id = ?", bot), args, paging.Order[*store.BotEvent]{
		Column: "seq", Numeric: true, Key: func(e *store.BotEvent) string { return string(e.ID()) },
	})
	if err != nil {
		return nil, err
	}
	// The query has checked the cursor. Looking after it catches a prune in between.
	_, after, _ := args.Bounds()
	seq, _ := strconv.ParseInt(after, 10, 64)
	if err := keptAfter(v, bot, seq); err != nil {
		return nil, err
	}
	for _, event := range page.Nodes {
		v.Facts.ExpectActors(event.ActorID, event.ContributorID)
		posts.Rows.Expect(v.Cache, event.PostID)
	}
	return page, nil
}

// Follow streams the calling bot's events, from after the given one or else
// from now. It refuses as Events does.
func (s *Service) Follow(ctx context.Context, after store.ID) (streams.Stream[*store.BotEvent], error) {
	v := engine.From(ctx)
	bot, err := callingBot(v)
	if err != nil {
		return nil, err
	}
	seq, err := streams.Resume(v, after)
	if err != nil {
		return nil, err
	}
	if err := keptAfter(v, bot, seq); err != nil {
		return nil, err
	}
	return streams.Follow(ctx, s.watcher, streams.Source[*store.BotEvent]{
		Interest: streams.Interest{Event: func(event *store.Event) bool { return event.Type == told && event.SubjectID == bot }},
		Check:    func() error { return streams.Reached(v, seq) },
		Fetch: func() ([]*store.BotEvent, error) {
			events, err := store.All[store.BotEvent](unpruned(v.DB()).Where("bot_id = ? AND seq > ?", bot, seq).Order("seq").Limit(streams.Batch))
			if len(events) > 0 {
				seq = events[len(events)-1].Seq
			}
			return events, err
		},
	}), nil
}

// Post returns an event's post, or nil unless it exists and the caller may read it now.
func (s *Service) Post(ctx context.Context, event *store.BotEvent) (*store.Post, error) {
	post, _, err := posts.See(engine.From(ctx), event.PostID)
	return fault.Optional(post, err)
}
