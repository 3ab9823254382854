package connections

import (
	"context"
	"slices"

	"gorm.io/gorm"
	"gorm.io/gorm/clause"

	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/base/address"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// Enforce stops mailed links for a connection's domains and ends the sign-ins that came by them, or
// allows them again. It is BAD_USER_INPUT until someone has signed in through the connection.
func (s *Service) Enforce(ctx context.Context, id store.ID, enforced bool) (*store.Connection, error) {
	return s.editThenSignOut(ctx, id, func(tx *write.Tx, _ *decide.Standing, c *store.Connection) error {
		if c.Enforced == enforced {
			return nil
		}
		if enforced && c.WorkedAt == 0 {
			return fault.Input("enforced", "Nobody has signed in through this connection yet, so enforcing it could lock everyone out. Switch it on, and sign in through it, first.")
		}
		c.Enforced = enforced
		Emit(tx, Enforced, c, "").Details["enforced"] = enforced
		return nil
	})
}

// editThenSignOut is edit for a change after which some sign-ins may no longer stand.
func (s *Service) editThenSignOut(ctx context.Context, id store.ID, change func(*write.Tx, *decide.Standing, *store.Connection) error) (*store.Connection, error) {
	var before *store.ConnectionSettings
	c, err := s.edit(ctx, id, func(tx *write.Tx, caller *decide.Standing, c *store.Connection) error {
		before = c.Live
		return change(tx, caller, c)
	})
	if err != nil {
		return nil, err
	}
	// With no mail, a former provider's sign-in is the only place where its holder can confirm the new one.
	if s.Mails && before != nil && !sameProvider(before, c.Live) {
		if err := s.endSignIns(ctx, gorm.Expr("way = ?", id)); err != nil {
			return nil, err
		}
	}
	if !c.Enforced {
		return c, nil
	}
	return c, s.endMailedSignIns(ctx, c)
}

// Binding returns the enforced connection that an address must sign in through, or nil. None binds a platform admin.
func (s *Service) Binding(v *engine.View, key store.Key) (*store.Connection, error) {
	c, err := s.For(v, key)
	if c == nil || !c.Enforced {
		return nil, err
	}
	user, err := identity.ByAddress(v, string(key))
	if err != nil || user != nil && user.PlatformAdmin {
		return nil, err
	}
	return c, nil
}

// HasWayBack reports whether an address is that of an Owner of a connection's organization.
func HasWayBack(v *engine.View, c *store.Connection, key store.Key) (bool, error) {
	user, err := identity.ByAddress(v, string(key))
	if user == nil {
		return false, err
	}
	organization, err := v.Facts.Place(c.CommunityID)
	if err != nil {
		return false, err
	}
	standing, err := decide.Ask(v).About(user.ID).At(organization).Standing()
	return err == nil && standing.IsOwner(), err
}

// endMailedSignIns ends the sign-ins that came by no provider, of everyone whom a connection binds.
func (s *Service) endMailedSignIns(ctx context.Context, c *store.Connection) error {
	v := engine.From(ctx)
	for _, name := range c.Live.Domains {
		// All who share a host go by the same connection. A domain holds no character that LIKE gives a meaning to.
		mailed := v.DB().Raw(`SELECT DISTINCT u.id, u.address FROM access_tokens t JOIN users u ON u.id = t.user_id
			WHERE t.kind = 'COOKIE' AND t.way IS NULL AND NOT u.platform_admin AND (u.address LIKE ? OR u.address LIKE ?)`, "%@"+name, "%."+name)
		byHost := map[string][]store.ID{}
		var user store.ID
		var key string
		err := store.Each(mailed, func() {
			_, host := address.Split(key)
			byHost[host] = append(byHost[host], user)
		}, &user, &key)
		if err != nil {
			return err
		}
		for host, users := range byHost {
			if bound, err := s.Vouches(v, c, store.Key("anyone@"+host)); err != nil {
				return err
			} else if !bound {
				continue
			}
			if err := s.endSignInsOf(ctx, users, gorm.Expr("way IS NULL")); err != nil {
				return err
			}
		}
	}
	return nil
}

// endSignIns ends the sign-ins that meet a condition, whoever has them.
func (s *Service) endSignIns(ctx context.Context, which clause.Expression) error {
	var users []store.ID
	if err := engine.From(ctx).DB().Model(&store.AccessToken{}).Where(which).Distinct().Pluck("user_id", &users).Error; err != nil {
		return err
	}
	return s.endSignInsOf(ctx, users, which)
}

// endSignInsOf runs as the system, a batch to a write, since the caller's own sign-in may be among them.
func (s *Service) endSignInsOf(ctx context.Context, users []store.ID, which clause.Expression) error {
	ctx, err := s.writer.Engine().System(write.Aside(ctx))
	if err != nil {
		return err
	}
	for batch := range slices.Chunk(users, write.Batch) {
		err := s.writer.Unlocked().Write(ctx, func(tx *write.Tx) error {
			tx.Lock(batch...)
			return identity.RevokeWhere(tx, gorm.Expr("? AND kind = 'COOKIE' AND ?", store.In("user_id", batch), which))
		})
		if err != nil {
			return err
		}
	}
	return nil
}

// EndSignInsOf ends a user's sign-ins that came by an organization's connections, or with no organization by any.
func EndSignInsOf(tx *write.Tx, user, organization store.ID) error {
	tx.Lock(user)
	ways := tx.DB().Model(&store.Connection{}).Select("id").Where(&store.Connection{CommunityID: organization})
	return identity.RevokeWhere(tx, gorm.Expr("user_id = ? AND way IN (?)", user, ways))
}

// FollowNewAdmin is the reaction to a change of a user. No connection's sign-in may become a platform admin's.
func FollowNewAdmin(tx *write.Tx, event store.Event) error {
	if event.Details["platformAdmin"] != true {
		return nil
	}
	return EndSignInsOf(tx, event.SubjectID, "")
}

// Sweep is the chore that ends the sign-ins which no call has: those of a deleted organization's connections, those
// that an address or a proof has brought under enforcement since, and whatever a crash has cut short.
func (s *Service) Sweep(ctx context.Context) error {
	orphaned := gorm.Expr("way IS NOT NULL AND way NOT IN (?, ?) AND way NOT IN (SELECT id FROM connections)", store.ByProvider, store.ByWayBack)
	if err := s.endSignIns(ctx, orphaned); err != nil {
		return err
	}
	enforced, err := store.All[store.Connection](engine.From(ctx).DB().Where("enforced"))
	if err != nil {
		return err
	}
	for _, c := range enforced {
		if err := s.endMailedSignIns(ctx, c); err != nil {
			return err
		}
	}
	return nil
}
