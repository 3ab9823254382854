package audit

import (
	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/cache"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

var keptNames = cache.Rows(func(n *store.LogName) store.ID { return n.ID })

// expectNames says that an event's sentence is about to be asked for, so that a
// page's names load together.
func expectNames(v *engine.View, event *store.Event) {
	v.Facts.ExpectActors(event.ActorID, event.SubjectID, event.ServiceID)
	v.Facts.ExpectPlaces(event.Location)
	ids := []store.ID{event.CommunityID, event.BranchID, event.SubjectID, resourceOf(event)}
	for _, key := range []string{"roleID", "leftWithRoleID", "domainID", "templateID", "passTypeID", "webhookID"} {
		ids = append(ids, event.Details.ID(key))
	}
	for _, id := range ids {
		if id != "" {
			keptNames.Expect(v.Cache, id)
		}
	}
}

func resourceOf(event *store.Event) store.ID {
	id := event.Details.ID("resourceID")
	if id == "" {
		return ""
	}
	return store.ResourceInTree(id, event.RootID)
}

// keptName is empty for something that was deleted before names were kept.
func keptName(v *engine.View, id store.ID) (string, error) {
	kept, err := keptNames.Get(v.Cache, id)
	if kept == nil {
		return "", err
	}
	return kept.Name, nil
}

// contributorName is "Deleted user" for one who was erased, and the last name of a deleted organization.
func contributorName(v *engine.View, id store.ID) (string, error) {
	name, err := v.Facts.ContributorName(id)
	if name != "" || err != nil {
		return name, err
	}
	return keptName(v, id)
}

// roleName asks for no privilege. A reader of the log holds UPDATE in the tree, to which its roles' names are shown.
func roleName(v *engine.View, root, id store.ID) (string, error) {
	tree, err := v.Facts.Tree(root)
	if err != nil {
		return "", err
	}
	if role := tree.Role(id); role != nil {
		return role.Name, nil
	}
	return keptName(v, id)
}

// A scene is where an event happened, as the caller sees it.
type scene struct {
	// place is nil if the community was deleted before names were kept.
	place  *facts.Place
	hidden bool
}

// name is empty if it is unknown, or hidden from the caller.
func (s scene) name() string {
	if s.place == nil || s.hidden {
		return ""
	}
	return s.place.DisplayName
}

type sceneKey struct{ community store.ID }

func sceneOf(v *engine.View, community store.ID) (scene, error) {
	return cache.Remember(v.Cache, sceneKey{community}, func() (scene, error) {
		place, err := lastPlace(v, community)
		if place == nil {
			return scene{}, err
		}
		visible, err := decide.Visible(v, place)
		return scene{place: place, hidden: !visible}, err
	})
}

// lastPlace returns a community's place. A deleted one is put back where it was, with
// nobody in it, so that the usual rules decide who is told of it.
func lastPlace(v *engine.View, id store.ID) (*facts.Place, error) {
	place, err := fault.Optional(v.Facts.Place(id))
	if place != nil || err != nil {
		return place, err
	}
	kept, err := keptNames.Get(v.Cache, id)
	if kept == nil || kept.ParentID == "" {
		return nil, err
	}
	above, err := lastPlace(v, kept.ParentID)
	if above == nil {
		return nil, err
	}
	return above.Below(&store.Community{
		ID: id, Kind: above.Kind.Child(), ParentID: above.ID, RootID: above.RootID, DisplayName: kept.Name, Private: kept.Private,
	}), nil
}

type privilegeKey struct {
	community store.ID
	action    authz.Action
}

// guardedName is keptName for something in an event's community that only holders of a privilege there are shown.
func guardedName(v *engine.View, event *store.Event, id store.ID, needs authz.Action) (string, error) {
	at, err := sceneOf(v, event.CommunityID)
	if at.place == nil || err != nil {
		return "", err
	}
	allowed, err := cache.Remember(v.Cache, privilegeKey{event.CommunityID, needs}, func() (bool, error) {
		return decide.Ask(v).At(at.place).Can(needs)
	})
	if !allowed {
		return "", err
	}
	return keptName(v, id)
}
