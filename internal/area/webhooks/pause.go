package webhooks

import (
	"context"
	"fmt"

	"github.com/kith-server/kith/internal/area/feed"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

const reviewBatch = 500

// A holder is the community or the bot that has webhooks.
type holder struct{ community, bot store.ID }

// ReviewAll tells the Owners of every webhook that has newly paused. An event in
// its own tree has a webhook reviewed at once; this chore finds the pauses that
// have another cause, such as the clock or a membership elsewhere.
func (s *Service) ReviewAll(ctx context.Context) error {
	// No lock keeps a write from missing the installation's first webhook, if that is made at the same moment.
	if err := s.dispatchTo(ctx, dispatchJob{}); err != nil {
		return err
	}
	v := engine.From(ctx)
	after := ""
	for {
		hooks, err := store.All[store.Webhook](v.DB().Where("id > ?", after).Order("id").Limit(reviewBatch))
		if err != nil {
			return err
		}
		if err := s.review(ctx, hooks); err != nil {
			return err
		}
		if len(hooks) < reviewBatch {
			return nil
		}
		after = string(hooks[len(hooks)-1].ID)
	}
}

// review compares each webhook with what its Owners were last told. It asks only
// whether the creator may manage it, and so misses no way of losing that right.
func (s *Service) review(ctx context.Context, hooks []*store.Webhook) error {
	v := engine.From(ctx)
	for _, hook := range hooks {
		v.Facts.ExpectActors(hook.CreatorID, hook.BotID)
		v.Facts.ExpectPlaces(hook.Location)
	}
	changed := map[holder]bool{}
	for _, hook := range hooks {
		paused, err := pausedNow(v, hook)
		if err != nil {
			return err
		}
		if paused != hook.PauseTold {
			changed[holder{hook.CommunityID, hook.BotID}] = true
		}
	}
	for of := range changed {
		if err := s.writer.InRoot(of.community).Write(ctx, func(tx *write.Tx) error { return s.notePauses(tx, of) }); err != nil {
			return err
		}
	}
	return nil
}

// pausedNow is orphaned, but leaves a webhook as it was if that is too costly to tell.
func pausedNow(v *engine.View, hook *store.Webhook) (bool, error) {
	return decide.IfTooCostly(v, hook.PauseTold, func() (bool, error) { return orphaned(v, hook) })
}

// notePauses records and tells of the webhooks that have paused or resumed. It
// looks again inside the write, so that only one tells if two replicas review at once.
func (s *Service) notePauses(tx *write.Tx, of holder) error {
	hooks, err := store.All[store.Webhook](ownedBy(tx.DB(), of.community, of.bot))
	if err != nil {
		return err
	}
	newlyPaused := 0
	for _, hook := range hooks {
		tx.Lock(lockOf(hook.ID))
		paused, err := pausedNow(tx.View, hook)
		switch {
		case err != nil:
			return err
		case paused == hook.PauseTold:
			continue
		case paused:
			newlyPaused++
			emit(tx, Paused, hook)
		case hook.StoppedAt == 0 && hook.PausedAt == 0:
			emit(tx, Resumed, hook)
		}
		// Failures from before a pause say nothing of the receiver after it.
		hook.ForgetFailures()
		hook.PauseTold = paused
		if err := store.Update(tx.DB(), hook); err != nil {
			return err
		}
	}
	switch {
	case newlyPaused == 0:
		return nil
	case of.bot != "":
		return s.tellBotOwner(tx, of.bot, string(Paused), "is paused, because whoever made it may no longer manage it. Adopt it, or delete it.")
	}
	return s.tellOfPauses(tx, of.community, newlyPaused)
}

func (s *Service) tellOfPauses(tx *write.Tx, community store.ID, count int) error {
	owners, err := feed.Owners(tx.View, community)
	if err != nil {
		return err
	}
	sentence := "A webhook of {community} is paused, because whoever made it may no longer change settings there. Adopt it, or delete it."
	if count > 1 {
		sentence = fmt.Sprintf("%d webhooks of {community} are paused, because whoever made them may no longer change settings there. Adopt them, or delete them.", count)
	}
	return s.feed.Notify(tx, communityNotice(community, string(Paused), sentence), owners...)
}
