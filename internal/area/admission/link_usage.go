package admission

import (
	"cmp"
	"context"
	"time"

	"gorm.io/gorm"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

const (
	day         = 24 * time.Hour
	defaultDays = 30
	maxDays     = 366
)

func (p *Panel) links() *gorm.DB {
	return p.v.DB().Model(&store.InviteLink{}).Where("community_id = ?", p.gate.CommunityID)
}

// ListLinks pages through the links, newest first.
func (p *Panel) ListLinks(args paging.Args) (*paging.Page[*store.InviteLink], error) {
	page, err := paging.Query(p.links(), args, paging.Order[*store.InviteLink]{
		Column: "id", Descending: true, Key: func(l *store.InviteLink) string { return string(l.ID) },
	})
	if err != nil {
		return nil, err
	}
	for _, link := range page.Nodes {
		p.v.Facts.ExpectActors(link.CreatorID)
	}
	return page, nil
}

// LinkRole returns the role of a link that the caller has in hand. If the role
// has been deleted it is Guest.
func (s *Service) LinkRole(ctx context.Context, link *store.InviteLink) (*store.Role, error) {
	place, err := engine.From(ctx).Facts.Place(link.CommunityID)
	if err != nil {
		return nil, err
	}
	return cmp.Or(place.Tree.Role(link.RoleID), place.Tree.BuiltIn(authz.GuestPosition)), nil
}

// Uses lists, latest first, who used a link that the caller has in hand.
func (s *Service) Uses(ctx context.Context, link *store.InviteLink, args paging.Args) (*paging.Page[*store.LinkUse], error) {
	v := engine.From(ctx)
	page, err := paging.Query(v.DB().Model(&store.LinkUse{}).Where("link_id = ?", link.ID), args, paging.Order[*store.LinkUse]{
		Column: "id", Descending: true, Key: func(u *store.LinkUse) string { return string(u.ID) },
	})
	if err != nil {
		return nil, err
	}
	for _, use := range page.Nodes {
		v.Facts.ExpectActors(use.UserID)
	}
	return page, nil
}

// DailyUses counts the uses of one day, in UTC.
type DailyUses struct {
	Day   store.Instant
	Count int
}

// UsesByDay counts the uses of all links over the last days, leaving out those with none.
func (p *Panel) UsesByDay(days *int) ([]*DailyUses, error) {
	return usesByDay(p.v, p.links().Select("id"), days)
}

// UsesByDay is Panel.UsesByDay for one link that the caller has in hand.
func (s *Service) UsesByDay(ctx context.Context, link *store.InviteLink, days *int) ([]*DailyUses, error) {
	return usesByDay(engine.From(ctx), link.ID, days)
}

func usesByDay(v *engine.View, links any, days *int) (counts []*DailyUses, err error) {
	back := *cmp.Or(days, new(defaultDays))
	if back < 1 || back > maxDays {
		return nil, fault.Input("days", "days must be from 1 to %d.", maxDays)
	}
	since := store.At(v.Now().Time().Truncate(day).AddDate(0, 0, 1-back))
	err = v.DB().Raw(`SELECT used_at - used_at % ? AS day, COUNT(*) AS count FROM link_uses
		WHERE link_id IN (?) AND used_at >= ? GROUP BY 1 ORDER BY 1`, day.Microseconds(), links, since).Scan(&counts).Error
	return counts, err
}
