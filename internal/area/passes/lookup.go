package passes

import (
	"context"
	"maps"
	"slices"
	"strings"

	"gorm.io/gorm"
	"gorm.io/gorm/clause"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/nullable"
	"github.com/kith-server/kith/internal/base/paging"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/store"
)

// Types lists a community's types that the caller may know of, oldest first.
func (s *Service) Types(ctx context.Context, community *store.Community) ([]*store.PassType, error) {
	caller, err := decide.Ask(engine.From(ctx)).AtCard(community).Standing()
	if err != nil {
		return nil, err
	}
	return slices.DeleteFunc(slices.Clone(caller.Place.Tree.Gate(community.ID).PassTypes), func(t *store.PassType) bool { return !knowsOf(caller, t) }), nil
}

// knowsOf reports whether someone who sees a community's card may know of one of its types: they manage or hold it, or anyone could get it.
func knowsOf(caller *decide.Standing, t *store.PassType) bool {
	return t.Offered() || caller.CanUnlessArchived(authz.Update) || caller.CanUnlessArchived(authz.Grant) || caller.Actor.HasPass(t.ID)
}

// FindType returns a type, and the caller's standing in its community. One in a community that they cannot see is NOT_FOUND.
func FindType(v *engine.View, id store.ID) (*store.PassType, *decide.Standing, error) {
	return findIn(v, id, "type of pass", func(t *store.PassType) store.ID { return t.CommunityID })
}

func find(v *engine.View, id store.ID) (*store.Pass, *decide.Standing, error) {
	return findIn(v, id, "pass", func(p *store.Pass) store.ID { return p.CommunityID })
}

func findIn[T any](v *engine.View, id store.ID, noun string, communityOf func(*T) store.ID) (*T, *decide.Standing, error) {
	row, err := store.Find[T](v.DB(), id)
	if err != nil {
		return nil, nil, err
	}
	if row == nil {
		return nil, nil, fault.Missing(noun)
	}
	caller, err := decide.Ask(v).In(communityOf(row)).Standing()
	if fault.Is(err, fault.NotFound) {
		return nil, nil, fault.Missing(noun)
	}
	return row, caller, err
}

// TypeAt returns the type that a pass or a payment in hand has, or nil if that has been deleted.
func TypeAt(v *engine.View, at store.Location, id store.ID) (*store.PassType, error) {
	place, err := fault.Optional(v.Facts.Place(at.CommunityID))
	if place == nil {
		return nil, err
	}
	return place.Tree.Gate(place.ID).PassType(id), nil
}

// UsableSources lists the sources that a new type can have in a community now. It needs UPDATE.
func (s *Service) UsableSources(ctx context.Context, community *store.Community) (usable []store.PassSource, err error) {
	v := engine.From(ctx)
	if _, err := decide.Ask(v).AtCard(community).Require(authz.Update); err != nil {
		return nil, err
	}
	for _, name := range slices.Sorted(maps.Keys(s.Sources)) {
		switch err := s.Sources[name].Require(v, community.RootID); {
		case err == nil:
			usable = append(usable, name)
		case fault.As(err) == nil:
			return nil, err
		}
	}
	return usable, nil
}

// A Filter narrows a community's passes.
type Filter struct {
	TypeID store.ID
	Search string
	// Ended lists those that are over, in place of those in force.
	Ended bool
}

var newestFirst = paging.Order[*store.Pass]{Column: "passes.id", Descending: true, Key: func(p *store.Pass) string { return string(p.ID) }}

// List pages through a community's passes, newest first. It needs GRANT.
func (s *Service) List(ctx context.Context, community *store.Community, filter Filter, args paging.Args) (*paging.Page[*store.Pass], error) {
	v := engine.From(ctx)
	if _, err := decide.Ask(v).AtCard(community).Require(authz.Grant); err != nil {
		return nil, err
	}
	query := v.DB().Model(&store.Pass{}).Where(&store.Pass{TypeID: filter.TypeID}).Where("? <> ?", store.LivePasses(v.Now()), filter.Ended)
	if filter.Search != "" {
		query = query.Where(found(v, filter.Search))
	}
	order := newestFirst
	order.Owner = paging.Owner{Column: "passes.community_id", Value: string(community.ID)}
	return page(v, query, args, order)
}

// found is the condition that a search finds a pass: by the address that it names, by its
// whole reference, or by the name of a holder whom ShownHolder gives.
func found(v *engine.View, search string) clause.Expression {
	shown := gorm.Expr(`(passes.address IS NULL OR EXISTS (SELECT 1 FROM memberships
		WHERE contributor_id = passes.holder_id AND community_id = passes.community_id AND NOT unconfirmed AND ?))`, store.LiveMemberships(v.Now()))
	named := func(table string) clause.Expression {
		return gorm.Expr("EXISTS (SELECT 1 FROM "+table+" WHERE id = passes.holder_id AND ?)", store.Search(search, store.Names(table)))
	}
	return gorm.Expr("(? OR reference = ? AND type_id IN (SELECT id FROM pass_types WHERE source IN ?) OR ? AND (? OR ?))",
		store.Search(search, store.Text("passes", "address")), strings.TrimSpace(search), referenced, shown, named("users"), named("communities"))
}

func page(v *engine.View, query *gorm.DB, args paging.Args, order paging.Order[*store.Pass]) (*paging.Page[*store.Pass], error) {
	page, err := paging.Query(query, args, order)
	if err != nil {
		return nil, err
	}
	for _, p := range page.Nodes {
		v.Facts.ExpectActors(p.HolderID)
		v.Facts.ExpectPlaces(p.Location)
	}
	return page, nil
}

// Own pages through the passes in force of the caller, and of those whom they act for, newest first.
// Without a community it looks in all of them.
func (s *Service) Own(ctx context.Context, community store.ID, args paging.Args) (*paging.Page[*store.Pass], error) {
	v := engine.From(ctx)
	holders, err := decide.OwnAndRepresented(v)
	if err != nil {
		return nil, err
	}
	query := v.DB().Model(&store.Pass{}).Where(store.In("holder_id", holders)).Where(store.LivePasses(v.Now()))
	if community != "" {
		query = query.Where("community_id = ?", community)
	}
	return page(v, query, args, newestFirst)
}

// Holder returns who holds a pass that the caller has in hand, or nil if they may not know.
func Holder(v *engine.View, p *store.Pass) (store.Contributor, error) {
	id, err := holderKnownToCaller(v, p)
	if err != nil {
		return nil, err
	}
	return v.Facts.Contributor(id)
}

// referenced are the sources whose references are shown. That of a wallet's pass would tell which passes share a wallet.
var referenced = []store.PassSource{store.Manual, store.FromStripe}

// Reference returns a pass's reference, or nil.
func Reference(v *engine.View, p *store.Pass) (*string, error) {
	t, err := TypeAt(v, p.Location, p.TypeID)
	if t == nil || !slices.Contains(referenced, t.Source) {
		return nil, err
	}
	return nullable.Text(string(p.Reference)), nil
}
