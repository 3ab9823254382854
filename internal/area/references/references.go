// Package references finds what a caller's name for a user, a community or a resource stands for.
//
// Every way in passes such names through [Resolve] before an area sees them. So the areas know
// only Kith's own IDs, and none has to think of external IDs, merged users or secret organizations.
package references

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/cache"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// A Kind is what a reference names.
type Kind int

// The kinds of reference.
const (
	// User is a user, or else the one into whom they have been merged.
	User Kind = iota + 1
	// Account is that very user. It is for deleting one, which must never fall on another.
	Account
	// Contributor is a User or, if none has that external ID, an organization.
	Contributor
	Community
	// Resource is named by its type too: "ext:document:42".
	Resource
)

// Expect says that a reference is about to be resolved, so that many load together.
func Expect(v *engine.View, kind Kind, reference string) {
	ref, external := strings.CutPrefix(reference, facts.ExternalPrefix)
	switch {
	case kind == Community && external:
		v.Facts.ExpectCommunityRef(ref)
	case kind == Resource && external:
		resourceRefs.Expect(v.Cache, store.ID(ref))
	case kind == Community:
		v.Cache.Expect(cache.Communities.Key(store.ID(reference)))
	case kind == Resource:
	case external:
		v.Facts.ExpectUserRef(ref)
	case validation.IsID(reference):
		v.Facts.ExpectActors(store.ID(reference))
	}
}

// Resolve returns the ID of what a reference names. If that is nothing, or is hidden from the
// caller, it returns something that names nothing, which every area answers as an unknown ID.
// Whatever is no ID and no external ID, such as a nameID, is returned as it is.
func Resolve(v *engine.View, kind Kind, reference string) (string, error) {
	var id store.ID
	var err error
	switch external := strings.HasPrefix(reference, facts.ExternalPrefix); {
	case external && kind == Community:
		id, err = community(v, reference)
	case external && kind == Resource:
		id, err = resourceRefs.Get(v.Cache, store.ID(strings.TrimPrefix(reference, facts.ExternalPrefix)))
	case kind == Community, kind == Resource:
	case external:
		id, err = contributor(v, kind, reference)
	case kind != Account && validation.IsID(reference):
		id, err = byID(v, store.ID(reference))
	}
	return cmp.Or(string(id), reference), err
}

func community(v *engine.View, reference string) (store.ID, error) {
	id, err := v.Facts.CommunityNamed(reference)
	if id == "" {
		return "", err
	}
	place, err := fault.Optional(v.Facts.Place(id))
	if place == nil {
		return "", err
	}
	if visible, err := decide.Visible(v, place); !visible {
		return "", err
	}
	return id, nil
}

func contributor(v *engine.View, kind Kind, reference string) (store.ID, error) {
	id, err := v.Facts.UserNamed(reference)
	if err == nil && kind != Account {
		id, err = v.Facts.AfterMerges(id)
	}
	if err != nil {
		return "", err
	}
	user, err := fault.Optional(v.Facts.Actor(id))
	if err != nil {
		return "", err
	}
	if user != nil {
		if known, err := decide.KnowsAsMember(v, user); known || err != nil {
			return id, err
		}
	}
	if kind != Contributor {
		return "", nil
	}
	return community(v, reference)
}

// byID follows merges, and puts a new ID in place of that of an organization which the caller may not know of.
func byID(v *engine.View, id store.ID) (store.ID, error) {
	id, err := v.Facts.AfterMerges(id)
	if err != nil {
		return "", err
	}
	actor, err := fault.Optional(v.Facts.Actor(id))
	if actor == nil || actor.User != nil {
		return id, err
	}
	if known, err := knowsOf(v, actor); !known {
		return store.NewID(), err
	}
	return id, nil
}

// knowsOf reports whether the caller sees an organization's card, or has it in a tree of their
// own. Otherwise they could not put out a secret organization that had joined them.
func knowsOf(v *engine.View, organization *facts.Actor) (bool, error) {
	place, err := fault.Optional(v.Facts.Place(organization.ID))
	if place == nil {
		return false, err
	}
	if visible, err := decide.Visible(v, place); visible || err != nil {
		return visible, err
	}
	viewer, err := v.Viewer()
	if err != nil {
		return false, err
	}
	roots := viewer.OwnRoots(v.Now())
	if slices.ContainsFunc(roots, func(root store.ID) bool { return organization.Inside(root, v.Now()) }) {
		return true, nil
	}
	var known bool
	id, own := organization.ID, store.In("root_id", roots)
	err = store.Each(v.DB().Raw(`SELECT EXISTS (SELECT 1 FROM requests WHERE contributor_id = ? AND ?)
		OR EXISTS (SELECT 1 FROM bans JOIN communities c ON c.id = community_id WHERE contributor_id = ? AND ?)
		OR EXISTS (SELECT 1 FROM policies WHERE user_ids LIKE ? AND ?)`, id, own, id, own, "%"+id+"%", own), func() {}, &known)
	return known, err
}

// resourceRefs finds resources under "type:externalID". Whoever uses the ID checks the caller's access.
var resourceRefs = cache.ForRequest(func(_ context.Context, db *gorm.DB, keys []store.ID) (map[store.ID]store.ID, error) {
	types, refs := make([]string, len(keys)), make([]string, len(keys))
	for i, key := range keys {
		types[i], refs[i], _ = strings.Cut(string(key), ":")
	}
	found := map[store.ID]store.ID{}
	var key, id store.ID
	query := db.Raw("SELECT type || ':' || external_ref, id FROM resources WHERE ? AND ?", store.In("type", types), store.In("external_ref", refs))
	return found, store.Each(query, func() { found[key] = id }, &key, &id)
}, nil)
