package admission

import (
	"context"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// linkIsOpen is the condition that a link has not ended by a given instant.
const linkIsOpen = "revoked_at IS NULL AND (expires_at IS NULL OR expires_at > ?) AND (max_uses IS NULL OR use_count < max_uses)"

// linkKin are the columns that decide whether an open link is orphaned, and whether
// that has been told. Links that agree in them are judged by one of their number.
const linkKin = "community_id, creator_id, created_as_admin, role_id, names_role, orphan_told"

// ReviewLinks tells the Owners, once, of open links whose creators can no longer
// hand out their roles. Such a link may be on a poster, and turns everyone away.
func (s *Service) ReviewLinks(ctx context.Context) error {
	v := engine.From(ctx)
	changed, err := changedLinks(v, openLinks(v))
	if err != nil {
		return err
	}
	communities := map[store.ID]bool{}
	for _, link := range changed {
		communities[link.CommunityID] = true
	}
	for community := range communities {
		if err := s.Writer.Write(ctx, func(tx *write.Tx) error { return s.noteOrphans(tx, community) }); err != nil {
			return err
		}
	}
	return nil
}

func openLinks(v *engine.View) *gorm.DB {
	return v.DB().Model(&store.InviteLink{}).Where(linkIsOpen, v.Now())
}

// changedLinks returns one link of each kin that is not as its Owners were last told.
func changedLinks(v *engine.View, among *gorm.DB) (changed []*store.InviteLink, err error) {
	links, err := store.All[store.InviteLink](v.DB().Where("id IN (?)", among.Select("MIN(id)").Group(linkKin)))
	if err != nil {
		return nil, err
	}
	for _, link := range links {
		v.Facts.ExpectActors(link.CreatorID)
	}
	for _, link := range links {
		place, err := fault.Optional(v.Facts.Place(link.CommunityID))
		status := StatusPaused
		if place != nil {
			status, err = statusOf(v, link, place)
		}
		if err != nil {
			return nil, err
		}
		if link.OrphanTold && status == StatusActive || !link.OrphanTold && status == StatusOrphaned {
			changed = append(changed, link)
		}
	}
	return changed, nil
}

// noteOrphans looks again inside the write, so that replicas which review at once tell once.
func (s *Service) noteOrphans(tx *write.Tx, community store.ID) error {
	changed, err := changedLinks(tx.View, openLinks(tx.View).Where("community_id = ?", community))
	if err != nil {
		return err
	}
	var orphans int64
	for _, link := range changed {
		marked := openLinks(tx.View).
			Where("community_id = ? AND COALESCE(creator_id, '') = ? AND created_as_admin = ?", community, string(link.CreatorID), link.CreatedAsAdmin).
			Where("COALESCE(role_id, '') = ? AND names_role = ? AND orphan_told = ?", string(link.RoleID), link.NamesRole, link.OrphanTold).
			Update("orphan_told", !link.OrphanTold)
		if marked.Error != nil {
			return marked.Error
		}
		if !link.OrphanTold {
			orphans += marked.RowsAffected
		}
	}
	if orphans == 0 {
		return nil
	}
	return s.TellOfOrphans(tx, community, orphans)
}
