package admission

import (
	"context"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// linkIsOpen is the condition that a link has not ended by a given instant.
const linkIsOpen = "revoked_at IS NULL AND (expires_at IS NULL OR expires_at > ?) AND (max_uses IS NULL OR use_count < max_uses)"

// orphanColumns decide whether an open link is orphaned, and whether the Owners have
// been told. Links that agree in them form a group, and one link is judged for all.
const orphanColumns = "community_id, creator_id, created_as_admin, role_id, names_role, orphan_told"

// ReviewLinks tells the Owners, once, of open links whose creators can no longer
// hand out their roles. Such a link may be on a poster, and turns everyone away.
func (s *Service) ReviewLinks(ctx context.Context) error {
	v := engine.From(ctx)
	changed, err := linksWithNews(v, openLinks(v))
	if err != nil {
		return err
	}
	communities := map[store.ID]bool{}
	for _, link := range changed {
		communities[link.CommunityID] = true
	}
	for community := range communities {
		if err := s.Writer.InRoot(community).Write(ctx, func(tx *write.Tx) error { return s.noteOrphans(tx, community) }); err != nil {
			return err
		}
	}
	return nil
}

func openLinks(v *engine.View) *gorm.DB {
	return v.DB().Model(&store.InviteLink{}).Where(linkIsOpen, v.Now())
}

// linksWithNews returns one link of each group that has become orphaned, or has come
// to work again, since the Owners were last told.
func linksWithNews(v *engine.View, among *gorm.DB) (changed []*store.InviteLink, err error) {
	links, err := store.All[store.InviteLink](v.DB().Where("id IN (?)", among.Select("MIN(id)").Group(orphanColumns)))
	if err != nil {
		return nil, err
	}
	for _, link := range links {
		v.Facts.ExpectActors(link.CreatorID)
	}
	for _, link := range links {
		place, err := fault.Optional(v.Facts.Place(link.CommunityID))
		if err != nil {
			return nil, err
		}
		if place == nil {
			continue
		}
		status, err := decide.IfTooCostly(v, "", func() (LinkStatus, error) { return statusOf(v, link, place) })
		if err != nil {
			return nil, err
		}
		if link.OrphanTold && status == StatusActive || !link.OrphanTold && status == StatusOrphaned {
			changed = append(changed, link)
		}
	}
	return changed, nil
}

// noteOrphans marks a community's links and tells its Owners. It judges the links again
// inside the write, so that two replicas which review at the same time tell only once.
func (s *Service) noteOrphans(tx *write.Tx, community store.ID) error {
	changed, err := linksWithNews(tx.View, openLinks(tx.View).Where("community_id = ?", community))
	if err != nil {
		return err
	}
	var orphans int64
	for _, link := range changed {
		group := openLinks(tx.View).
			Where("community_id = ? AND COALESCE(creator_id, '') = ? AND created_as_admin = ?", community, string(link.CreatorID), link.CreatedAsAdmin).
			Where("COALESCE(role_id, '') = ? AND names_role = ? AND orphan_told = ?", string(link.RoleID), link.NamesRole, link.OrphanTold)
		marked, err := store.Count(group, func(db *gorm.DB) *gorm.DB { return db.Update("orphan_told", !link.OrphanTold) })
		if err != nil {
			return err
		}
		if !link.OrphanTold {
			orphans += marked
		}
	}
	if orphans == 0 {
		return nil
	}
	return s.TellOfOrphans(tx, community, orphans)
}
