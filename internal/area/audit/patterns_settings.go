package audit

import (
	"fmt"
	"slices"

	"github.com/kith-server/kith/internal/base/phrase"
	"github.com/kith-server/kith/internal/store"
	"github.com/kith-server/kith/preferences"
)

// A glossary has the words for the fields that an event may say have changed, in the order that they are told.
type glossary []struct{ field, words string }

// list words those of some fields that it knows: "name and description".
func (g glossary) list(fields []string) string {
	var words []string
	for _, entry := range g {
		if slices.Contains(fields, entry.field) && !slices.Contains(words, entry.words) {
			words = append(words, entry.words)
		}
	}
	return phrase.List(words, "and")
}

var (
	communityParts = glossary{{"displayName", "name"}, {"nameID", "short name"}, {"description", "description"}, {"type", "type"}, {"externalID", "external ID"}}
	roleParts      = glossary{{"permissions", "permissions"}, {"inheritsID", "inherited role"}, {"position", "position"}, {"color", "colour"}}
	policyParts    = glossary{
		{"permissions", "permissions"}, {"userIDs", "audience"}, {"roleIDs", "audience"}, {"memberOf", "audience"},
		{"variables", "variables"}, {"expiresAt", "end date"},
	}
	admissionParts = glossary{
		{"name", "name"}, {"description", "description"}, {"list", "email list"}, {"domains", "domains"}, {"invites", "invite links"},
		{"combine", "how the methods combine"}, {"logic", "how the methods combine"}, {"priority", "order of the methods"},
		{"conflicts", "which role wins"}, {"defaultRoleID", "default role"}, {"roleRules", "role rules"},
		{"cleanupEnabled", "cleanup rules"}, {"cleanupRules", "cleanup rules"},
	}
)

func communityCreated(e *store.Event) string {
	if value[bool](e.Details, "private") {
		return "{actor} created {the place} and made it private"
	}
	return "{actor} created {the place}"
}

func communityUpdated(e *store.Event) string {
	fields := value[[]string](e.Details, "fields")
	var deeds []string
	object := "{place}"
	did := func(format string) {
		deeds = append(deeds, fmt.Sprintf(format, object))
		object = "it"
	}
	if slices.Contains(fields, "private") {
		did(privacyChange(e))
	}
	if slices.Contains(fields, "archivedAt") {
		did(archiveChange(e))
	}
	switch changed := communityParts.list(fields); {
	case changed != "" && deeds != nil:
		deeds = append(deeds, "changed its "+changed)
	case changed != "":
		did("changed the " + changed + " of %s")
	case deeds == nil:
		did("changed %s")
	}
	return "{actor} " + phrase.List(deeds, "and")
}

func privacyChange(e *store.Event) string {
	if value[bool](e.Details, "private") {
		return "made %s private"
	}
	return "made %s public"
}

func archiveChange(e *store.Event) string {
	switch at := value[store.Instant](e.Details, "archivedAt"); {
	case at == 0: // The event does not say whether it was archived already, or only due to be.
		return "set %s to be open, with no date to be archived"
	case at.Passed(e.At):
		return "archived %s"
	default:
		return "set %s to be archived" + timed(" on ", e.Details, "archivedAt")
	}
}

func preferenceChanged(e *store.Event) string {
	definition := preferences.Find(preferences.Type(e.Details.String("preference")))
	if definition == nil {
		return "{actor} changed a preference of {place}"
	}
	label := "“" + definition.DisplayName + "” in {place}"
	switch after := value[preferences.Value](e.Details, "after"); {
	case len(after.IDs()) > 0:
		return "{actor} chose " + phrase.Count(len(after.IDs()), "organization", "organizations") + " for " + label
	case after.On():
		return "{actor} turned on " + label
	default:
		return "{actor} turned off " + label
	}
}

func rulesPublished(e *store.Event) string {
	return fmt.Sprintf("{actor} published version %d of the rules of {place}", value[int](e.Details, "version"))
}

func formChanged(e *store.Event) string {
	questions := value[int](e.Details, "questions")
	if questions == 0 {
		return "{actor} took every question off the application form of {place}"
	}
	return "{actor} changed the application form of {place}, leaving it with " + phrase.Count(questions, "question", "questions")
}

// revised words a change to a role or a policy, by the names that it had at the time.
func revised(noun string, parts glossary) wording {
	return func(e *store.Event) string {
		fields := differing(e.Details)
		changed, renamed := parts.list(fields), slices.Contains(fields, "name")
		it := "the " + noun + " {old name} in {place}"
		switch {
		case renamed && changed != "":
			return "{actor} renamed " + it + " to {new name} and changed its " + changed
		case renamed:
			return "{actor} renamed " + it + " to {new name}"
		case changed != "":
			return "{actor} changed the " + changed + " of " + it
		default:
			return "{actor} changed " + it
		}
	}
}

func admissionChanged(e *store.Event) string {
	pattern := "{actor} changed the admission settings of {place}"
	if changed := admissionParts.list(value[[]string](e.Details, "fields")); changed != "" {
		pattern += ": " + changed
	}
	return pattern
}

func listChanged(e *store.Event) string {
	if removed := value[int](e.Details, "removed"); removed > 0 {
		return "{actor} took " + phrase.Count(removed, "address", "addresses") + " off the email list of {place}"
	}
	return "{actor} added " + phrase.Count(value[int](e.Details, "added"), "address", "addresses") + " to the email list of {place}"
}

func domainSaved(e *store.Event) string {
	pattern := "{actor} saved {domain} in {place}"
	if value[bool](e.Details, "autoJoin") {
		pattern += ", set to join automatically"
	}
	if e.Details.ID("roleID") != "" {
		pattern += ", with {role}"
	}
	return pattern
}

func domainVerified(e *store.Event) string {
	if store.Proof(e.Details.String("proof")) == store.Attested {
		return "{actor} vouched for {domain} in {place}"
	}
	return "{actor} proved {domain} in {place} by its DNS record"
}

func linkCreated(e *store.Event) string {
	pattern := "{actor} created an invite link to {place}"
	if e.Details.ID("roleID") != "" {
		pattern += " with {role}"
	}
	if uses := value[int](e.Details, "maxUses"); uses > 0 {
		pattern += ", for " + phrase.Count(uses, "use", "uses")
	}
	return pattern + timed(", valid until ", e.Details, "expiresAt")
}

func discoverabilityChanged(e *store.Event) string {
	switch store.Discoverability(e.Details.String("after")) {
	case store.Secret:
		return "{actor} made {place} secret"
	case store.Unlisted:
		return "{actor} made {place} unlisted"
	default:
		return "{actor} made {place} listed"
	}
}
