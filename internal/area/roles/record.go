package roles

import (
	"cmp"
	"regexp"

	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

func recordRole(tx *write.Tx, t store.EventType, before, after *store.Role) {
	role := cmp.Or(after, before)
	data := change(before, after, func(r *store.Role) store.Data {
		return store.Data{
			"name": masked(r.Name), "position": r.Position, "color": orNull(r.Colour),
			"inheritsID": orNull(r.InheritsID), "permissions": loggedPermissions(r.OwnPermissions),
		}
	})
	data["roleID"] = role.ID
	tx.Emit(t, store.Location{RootID: role.RootID, CommunityID: role.RootID}, "", data)
}

func recordPolicy(tx *write.Tx, t store.EventType, at store.Location, before, after *store.Policy) {
	data := change(before, after, func(p *store.Policy) store.Data {
		return store.Data{
			"name": masked(p.Name), "permissions": loggedPermissions(p.OwnPermissions),
			"userIDs": p.UserIDs, "roleIDs": p.RoleIDs, "memberOf": p.MemberOfIDs,
			"variables": masked(p.Variables), "expiresAt": p.ExpiresAt,
		}
	})
	data["policyID"] = cmp.Or(after, before).ID
	tx.Emit(t, at, "", data)
}

func recordBan(tx *write.Tx, t store.EventType, at store.Location, before, after *store.Ban) {
	tx.Emit(t, at, cmp.Or(after, before).ContributorID, change(before, after, func(b *store.Ban) store.Data {
		return store.Data{"banID": b.ID, "reason": masked(orNull(b.Note))}
	}))
}

func change[T any](before, after *T, describe func(*T) store.Data) store.Data {
	data := store.Data{"before": nil, "after": nil}
	if before != nil {
		data["before"] = describe(before)
	}
	if after != nil {
		data["after"] = describe(after)
	}
	return data
}

func loggedPermissions(permissions []*store.Permission) []store.Data {
	logged := make([]store.Data, len(permissions))
	for i, p := range permissions {
		logged[i] = store.Data{"effect": p.Effect, "actions": p.Actions, "communityIDs": p.Scope, "condition": masked(orNull(p.When))}
	}
	return logged
}

func orNull[T ~string](value T) any {
	if value == "" {
		return nil
	}
	return string(value)
}

var mailbox = regexp.MustCompile(`[^\s"'<>()\[\],;:@]+@`)

// masked returns a JSON value less the mailbox of any address in it. People put
// addresses in conditions and reasons, and the log can never forget one.
func masked(value any) any {
	switch typed := value.(type) {
	case string:
		return mailbox.ReplaceAllString(typed, "…@")
	case []any:
		list := make([]any, len(typed))
		for i, item := range typed {
			list[i] = masked(item)
		}
		return list
	case map[string]any:
		object := make(map[string]any, len(typed))
		for key, item := range typed {
			object[mailbox.ReplaceAllString(key, "…@")] = masked(item)
		}
		return object
	}
	return value
}
