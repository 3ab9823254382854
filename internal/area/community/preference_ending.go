package community

import (
	"maps"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/store"
	"github.com/kith-server/kith/preferences"
)

// mayStrand refuses a change that would put out someone whom the caller could not remove.
func mayStrand(v *engine.View, caller *decide.Standing, change *Preference) error {
	if t := change.Definition.Type; caller.IsOwner() || t != preferences.EndsWithOrganization && t != preferences.JoinFromOrganizations {
		return nil
	}
	values := preferences.Values{}
	maps.Copy(values, caller.Place.Tree.Preferences)
	values[change.Definition.Type] = change.Value
	stranded := membership.Stranded(v, caller.Place, membership.OrganizationRuleOf(values))
	if caller.Can(authz.Grant) {
		stranded = stranded.Where(`EXISTS (SELECT 1 FROM role_grants g JOIN roles r ON r.id = g.role_id
			WHERE g.membership_id = memberships.id AND r.position >= ? AND ?)`, caller.Position, store.LiveGrants(v.Now()))
	}
	if found, err := store.Exists(stranded); !found {
		return err
	}
	return decide.Forbidden(authz.Grant, "This would put out someone whom you could not remove. Ask an Owner.")
}
