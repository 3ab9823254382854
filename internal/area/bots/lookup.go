package bots

import (
	"context"
	"strings"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/store"
)

// Find returns a bot's settings to its owner, itself or an acting admin, and nil to anyone else.
func (s *Service) Find(ctx context.Context, id store.ID) (*store.Bot, error) {
	_, bot, err := managed(engine.From(ctx), id)
	return fault.Optional(bot, err)
}

// List pages through the bots that a user owns, oldest first. It is FORBIDDEN
// to all but that user and acting admins.
func (s *Service) List(ctx context.Context, owner *store.User, args paging.Args) (*paging.Page[*store.Bot], error) {
	v := engine.From(ctx)
	if !identity.Manages(v, owner) {
		return nil, v.Caller().RequireAdmin("see another user's bots")
	}
	query := v.DB().Model(&store.Bot{}).Where("id IN (SELECT id FROM users WHERE bot_owner_id = ?)", owner.ID)
	page, err := paging.Query(query, args, paging.Order[*store.Bot]{Column: "id", Key: func(b *store.Bot) string { return string(b.ID) }})
	if err != nil {
		return nil, err
	}
	for _, bot := range page.Nodes {
		v.Facts.ExpectActors(bot.ID)
	}
	return page, nil
}

// A Status is where a bot stands in one community.
type Status struct {
	Active bool
	Rule   *store.BotRule
	Reason *string
}

// Status says whether a member that is a bot is active, and why not. It is nil
// for any other member, and unless the caller holds GRANT there or manages the bot.
func (s *Service) Status(ctx context.Context, m *store.Membership) (*Status, error) {
	v := engine.From(ctx)
	user, err := v.Facts.User(m.ContributorID)
	if user == nil || !user.IsBot() {
		return nil, err
	}
	if !identity.Manages(v, user) {
		if admin, err := decide.Ask(v).In(m.CommunityID).Can(authz.Grant); !admin {
			return nil, err
		}
	}
	row, err := store.First[store.BotRoom](roomOf(v.DB(), user.ID, m.CommunityID))
	if row == nil {
		return nil, err
	}
	review, err := store.First[store.BotReview](v.DB().Where("bot_id = ? AND root_id = ?", user.ID, m.RootID))
	if err != nil {
		return nil, err
	}
	bot, err := store.Find[store.Bot](v.DB(), user.ID)
	if bot == nil {
		return nil, err
	}
	if review.Awaits(row) && bot.HasRules() {
		return &Status{Reason: new("The members are being checked against the bot's rules. It is off until that is done.")}, nil
	}
	switch rule := row.RuleAt(v.Now()); rule {
	case store.DomainRule:
		domains := strings.Join(bot.RestrictedToEmailDomains, " or ")
		return &Status{Rule: &rule, Reason: new("A member has no verified address at " + domains + ". The bot is off until everyone here has one.")}, nil
	case store.GuideRule:
		return &Status{Rule: &rule, Reason: new("None of the bot's guides is a member. It is off until one of them joins.")}, nil
	default:
		return &Status{Active: true}, nil
	}
}
