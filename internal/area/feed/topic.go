package feed

import (
	"context"
	"crypto/rand"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/cache"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// SetTopic opts the caller in to a topic of a community, or out again. It needs
// READ, except for a member who opts out, and is NOT_A_MEMBER for anyone else.
func (s *Service) SetTopic(ctx context.Context, community store.ID, topic store.Topic, enabled bool) (*store.Community, error) {
	return write.Change(ctx, s.writer.InRoot(community), func(tx *write.Tx) (*store.Community, error) {
		caller, err := decide.Ask(tx.View).In(community).Standing()
		if err != nil {
			return nil, err
		}
		if enabled || caller.Seat == nil {
			if err := caller.Require(authz.Read); err != nil {
				return nil, err
			}
		}
		if !caller.Actor.IsPerson() {
			return nil, fault.Input("topic", "Only people have a feed. A bot follows its own events instead.")
		}
		m, err := membership.Row(tx.View, caller.Actor.ID, community)
		if err != nil {
			return nil, err
		}
		choice, err := store.First[store.TopicChoice](tx.DB().Where("membership_id = ? AND topic = ?", m.ID, topic))
		if err != nil {
			return nil, err
		}
		if choice == nil {
			choice = &store.TopicChoice{
				ID: store.NewID(), MembershipID: m.ID, CommunityID: community, UserID: m.ContributorID, Topic: topic, LinkKey: rand.Text(),
			}
			if err := tx.DB().Create(choice).Error; err != nil {
				return nil, err
			}
		}
		return caller.Place.Community, choose(tx, choice, enabled)
	})
}

func choose(tx *write.Tx, choice *store.TopicChoice, enabled bool) error {
	if choice.Enabled == enabled {
		return nil
	}
	event := tx.Emit(TopicChanged, store.Location{}, choice.UserID, store.Data{"membershipID": choice.MembershipID, "topic": choice.Topic, "enabled": enabled})
	choice.Enabled, choice.ChosenSeq = enabled, event.Seq
	return store.Update(tx.DB(), choice)
}

type ownChoices struct{}

// Topics returns what the caller has opted in to in a community.
func (s *Service) Topics(ctx context.Context, community *store.Community) (topics []store.Topic, err error) {
	v := engine.From(ctx)
	choices, err := cache.Remember(v.Cache, ownChoices{}, func() ([]*store.TopicChoice, error) {
		return store.All[store.TopicChoice](v.DB().Order("topic").Where(
			"enabled AND membership_id IN (SELECT id FROM memberships WHERE contributor_id = ? AND ?)", v.Caller().UserID, store.LiveMemberships(v.Now())))
	})
	if err != nil {
		return nil, err
	}
	for _, choice := range choices {
		if choice.CommunityID == community.ID {
			topics = append(topics, choice.Topic)
		}
	}
	return topics, nil
}
