package policies

import (
	"github.com/kith-server/kith/internal/area/roles"
	"github.com/kith-server/kith/internal/base/conflict"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

func (in UpdateInput) checkConflict(v *engine.View, stored *store.Policy) error {
	began := in.Replaces
	if began == nil {
		return nil
	}
	permissions, err := roles.ComparePermissions(v, stored.OwnPermissions, began.Permissions, in.Permissions)
	if err != nil {
		return err
	}
	shown, err := detailsOf(v, stored)
	if err != nil {
		return err
	}
	return conflict.Check(
		conflict.Text("name", stored.Name, began.Name, in.Name),
		permissions,
		conflict.Set("userIDs", conflict.Each(shown.Users, contributorID), began.UserIDs, in.UserIDs),
		conflict.Set("roleIDs", conflict.Each(shown.Roles, func(r *store.Role) store.ID { return r.ID }), began.RoleIDs, in.RoleIDs),
		conflict.Set("memberOf", conflict.Each(shown.MemberOf, func(c *store.Community) store.ID { return c.ID }), began.MemberOf, in.MemberOf),
		conflict.Value("expiresAt", stored.ExpiresAt, began.expiry(), in.expiry()),
		conflict.Object("variables", stored.Variables, began.Variables, in.Variables),
	)
}

// expiry is the end that an input gives or takes away, or nil if it does neither.
func (in UpdateInput) expiry() *store.Instant {
	if in.ExpiresAt == 0 && !in.ClearExpiry {
		return nil
	}
	return &in.ExpiresAt
}

func contributorID(contributor store.Contributor) store.ID {
	if user, isUser := contributor.(*store.User); isUser {
		return user.ID
	}
	return contributor.(*store.Community).ID
}
