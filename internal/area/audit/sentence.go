package audit

import (
	"fmt"
	"regexp"
	"strings"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

var blank = regexp.MustCompile(`\{[^}]+\}`)

// Sentence says what an event was, to a caller who has been found to have the right to
// read it. It names only what they may see: "Ana made Clean Air private".
func Sentence(v *engine.View, event *store.Event) (string, error) {
	pattern := patternOf(event)
	var sentence strings.Builder
	done := 0
	for _, at := range blank.FindAllStringIndex(pattern, -1) {
		sentence.WriteString(pattern[done:at[0]])
		filler, err := fill(v, event, pattern[at[0]:at[1]], strings.HasPrefix(pattern, "{actor}"))
		if err != nil {
			return "", err
		}
		sentence.WriteString(filler.text(at[0] == 0))
		done = at[1]
	}
	sentence.WriteString(pattern[done:])
	if event.ServiceID == "" {
		return sentence.String(), nil
	}
	service, err := person(v, event.ServiceID, "")
	return sentence.String() + ", through " + service.text(false), err
}

// A mention is how a sentence refers to something: by its name, or failing that by a stand-in.
type mention struct {
	// lead comes before the name: "the role ".
	lead, name string
	standIn    string
}

// text gives our own words a capital if they open the sentence. A name stays as it was typed.
func (m mention) text(opens bool) string {
	ours := m.lead
	if m.name == "" {
		ours = m.standIn
	}
	if opens && ours != "" {
		ours = strings.ToUpper(ours[:1]) + ours[1:]
	}
	return ours + m.name
}

// fill returns what goes in one blank of a pattern. ByActor says that the sentence began with its actor.
func fill(v *engine.View, event *store.Event, blank string, byActor bool) (m mention, err error) {
	data := event.Details
	switch blank {
	case "{actor}":
		return person(v, event.ActorID, "Kith")
	case "{subject}":
		if byActor && isOwnAct(event) {
			return mention{standIn: "themselves"}, nil
		}
		return person(v, event.SubjectID, "someone")
	case "{place}":
		return community(v, event, false)
	case "{the place}":
		return community(v, event, true)
	case "{role}":
		return role(v, event, "roleID")
	case "{remaining role}":
		return role(v, event, "leftWithRoleID")
	case "{old name}":
		return recordedName(v, event, "before")
	case "{new name}":
		return recordedName(v, event, "after")
	case "{domain}":
		m = mention{lead: "the domain ", standIn: "a domain"}
		m.name, err = guardedName(v, event, data.ID("domainID"), authz.Update)
	case "{template}":
		m = mention{lead: "the link template ", standIn: "a link template"}
		m.name, err = guardedName(v, event, data.ID("templateID"), authz.Update)
	case "{pass type}":
		m = mention{lead: "the type of pass ", standIn: "a type of pass"}
		m.name, err = guardedName(v, event, data.ID("passTypeID"), authz.Update)
	case "{pass}":
		m = mention{lead: "the pass ", standIn: "a pass"}
		m.name, err = guardedName(v, event, data.ID("passTypeID"), authz.Update)
	case "{webhook}":
		m = mention{lead: "the webhook to ", standIn: "a webhook"}
		m.name, err = guardedName(v, event, data.ID("webhookID"), authz.Update)
	case "{resource}":
		m = mention{lead: "the resource ", standIn: "a resource"}
		m.name, err = guardedName(v, event, resourceOf(event), authz.Read)
	case "{requested resource}":
		m = mention{lead: "the resource ", standIn: "a resource"}
		m.name, err = guardedName(v, event, resourceOf(event), authz.Update)
	default:
		err = fmt.Errorf("the sentence of %s has the unknown blank %s", event.Type, blank)
	}
	return m, err
}

// recordedName mentions a role or a policy by the name in the event, unless its community is hidden from the reader.
func recordedName(v *engine.View, event *store.Event, side string) (mention, error) {
	at, err := sceneOf(v, event.CommunityID)
	if err != nil || at.hidden {
		return mention{standIn: "with a hidden name"}, err
	}
	return mention{name: part(event.Details, side).String("name"), standIn: "with no name on record"}, nil
}

func isOwnAct(event *store.Event) bool {
	return event.ActorID != "" && event.ActorID == event.SubjectID
}

// person mentions a user or an organization, or has a stand-in for nobody.
func person(v *engine.View, id store.ID, nobody string) (mention, error) {
	if id == "" {
		return mention{standIn: nobody}, nil
	}
	contributor, err := v.Facts.Contributor(id)
	if err != nil {
		return mention{}, err
	}
	switch user, isUser := contributor.(*store.User); {
	case !isUser:
	case user.IsService():
		return mention{lead: "the service account ", name: user.DisplayName}, nil
	case user.MergedIntoID != "":
		return person(v, user.MergedIntoID, nobody)
	case user.DeletedAt != 0:
		return mention{standIn: "a deleted user"}, nil
	}
	name, err := contributorName(v, id)
	return mention{name: name, standIn: "a deleted organization"}, err
}

func community(v *engine.View, event *store.Event, withKind bool) (mention, error) {
	at, err := sceneOf(v, event.CommunityID)
	if err != nil {
		return mention{}, err
	}
	m := mention{name: at.name(), standIn: "an opportunity"}
	switch event.CommunityID {
	case event.RootID:
		m.standIn = "a community"
	case event.BranchID:
		m.standIn = "a challenge"
	}
	if at.hidden {
		m.standIn = "a hidden " + at.place.Kind.Noun()
	}
	if withKind && at.place != nil {
		m.lead = "the " + at.place.Kind.Noun() + " "
	}
	return m, nil
}

func role(v *engine.View, event *store.Event, key string) (mention, error) {
	name, err := roleName(v, event.RootID, event.Details.ID(key))
	return mention{lead: "the role ", name: name, standIn: "a role"}, err
}
