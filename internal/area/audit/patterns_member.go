package audit

import (
	"github.com/kith-server/kith/internal/area/consent"
	"github.com/kith-server/kith/internal/area/membership"
	"github.com/kith-server/kith/internal/store"
)

var arrivals = map[store.Route]string{
	store.ByApplication: " by application",
	store.ByInvitation:  " by invitation",
	store.ByImport:      " by invitation",
	store.ByEmailList:   " through the email list",
	store.ByDomain:      " through their email domain",
	store.ByInviteLink:  " through an invite link",
	store.ByPass:        " by a pass",
	store.ByDirectory:   " through its directory",
	store.ByConnection:  " through its own sign-in",
}

func memberJoined(e *store.Event) string {
	terms := " with {role}" + timed(", until ", e.Details, "expiresAt") + timed(", which ends on ", e.Details, "roleExpiresAt")
	route := store.Route(e.Details.String("route"))
	switch {
	case value[bool](e.Details, "merged"):
		return "{subject} kept the membership of {place} that a merged account of theirs had"
	case route == store.ByAssignment:
		return "{actor} added {subject} to {place}" + terms
	case route == store.ByImport && !isOwnAct(e):
		return "{actor} imported {subject} into {place}" + terms
	}
	return "{subject} joined {place}" + arrivals[route] + terms
}

func memberLeft(e *store.Event) string {
	switch membership.Cause(e.Details.String("cause")) {
	case membership.Chose:
		return "{subject} left {place}"
	case membership.Removed:
		return "{actor} removed {subject} from {place}"
	case membership.Banned:
		return "{subject} was removed from {place} by a ban"
	case membership.Deleted:
		return "{subject} left {place} on being deleted"
	case membership.Merged:
		return "An account of {subject} left {place} on being merged into another"
	case membership.AddressLost:
		return "{subject} left {place} on losing the address that let them in"
	case membership.OrganizationLost:
		return "{subject} left {place} on no longer being in an organization that it names"
	}
	if value[bool](e.Details, "withPass") {
		return "The membership of {subject} in {place} ended with a pass"
	}
	return "The membership of {subject} in {place} ended"
}

func memberBackdated(e *store.Event) string {
	return "{actor} recorded that {subject} joined {place}" + timed(" on ", e.Details, "joinedAt")
}

func memberBanned(e *store.Event) string {
	if part(e.Details, "before") != nil {
		return "{actor} changed the reason for banning {subject} from {place}"
	}
	return "{actor} banned {subject} from {place}"
}

func memberExtended(e *store.Event) string {
	if end := timed(" until ", e.Details, "expiresAt"); end != "" {
		return "{actor} let {subject} stay in {place}" + end
	}
	return "{actor} let {subject} stay in {place} with no end date"
}

func memberRescheduled(e *store.Event) string {
	if _, dated := e.Details["expiresAt"]; !dated {
		return "The memberships of {subject} in and below {place} were freed from the cleanup rules"
	}
	end := timed(" was set to end on ", e.Details, "expiresAt")
	if end == "" {
		end = " was left with no end date"
	}
	return "The membership of {subject} in {place}" + end + timed(", and read-only from ", e.Details, "restrictsAt")
}

func memberWarned(e *store.Event) string {
	when := timed(" on ", e.Details, "endsAt")
	switch e.Details.String("what") {
	case "WRITE_ACCESS":
		return "{subject} was warned of becoming read-only in {place}" + when
	case "ROLE":
		return "{subject} was warned of losing {role} in {place}" + when
	default:
		return "{subject} was warned that their membership of {place} ends" + when
	}
}

func roleAssigned(e *store.Event) string {
	end := timed(" until ", e.Details, "expiresAt")
	switch {
	case value[bool](e.Details, "withPass"):
		return "After a change of passes, {subject} holds {role} in {place}" + end
	case part(e.Details, "before") == nil:
		return "{actor} gave {subject} {role} in {place}" + end
	case end == "":
		return "{actor} let {subject} keep {role} in {place} with no end date"
	default:
		return "{actor} let {subject} keep {role} in {place}" + end
	}
}

func roleRemoved(e *store.Event) string {
	pattern := "{actor} took {role} from {subject} in {place}"
	if isOwnAct(e) {
		pattern = "{actor} gave up {role} in {place}"
	}
	if e.Details.ID("leftWithRoleID") != "" {
		pattern += ", which left them {remaining role}"
	}
	return pattern
}

func kindOf(e *store.Event) store.RequestKind { return store.RequestKind(e.Details.String("kind")) }

func requestOpened(e *store.Event) string {
	switch kind := kindOf(e); {
	case kind == store.ResourceOffer:
		return "{actor} offered {requested resource} to {place}"
	case kind == store.ResourceAsk:
		return "{actor} asked for {requested resource} for {place}"
	case kind == store.Application && isOwnAct(e):
		return "{actor} applied to join {place}"
	case kind == store.Application:
		return "{actor} applied for {subject} to join {place}"
	case e.SubjectID == "":
		return "{actor} invited someone to {place} by email"
	default:
		return "{actor} invited {subject} to {place}"
	}
}

// request is the pattern for an event's request, less its article.
func request(e *store.Event) string {
	switch kind := kindOf(e); {
	case kind == store.ResourceOffer:
		return "offer of {requested resource} to {place}"
	case kind == store.ResourceAsk:
		return "request of {place} for {requested resource}"
	case kind == store.Application:
		return "application of {subject} to {place}"
	case e.SubjectID == "":
		return "invitation of someone to {place} by email"
	default:
		return "invitation of {subject} to {place}"
	}
}

// requestAnswered words what was done to a request: by its actor or, if it has none, in the passive.
func requestAnswered(did, wasDone string) wording {
	return func(e *store.Event) string {
		switch {
		case e.ActorID == "":
			return "The " + request(e) + " " + wasDone
		case isOwnAct(e) && kindOf(e) == store.Application:
			return "{actor} " + did + " their application to {place}"
		case isOwnAct(e) && kindOf(e) == store.Invitation:
			return "{actor} " + did + " their invitation to {place}"
		default:
			return "{actor} " + did + " the " + request(e)
		}
	}
}

func requestAccepted(e *store.Event) string {
	if value[bool](e.Details, consent.MetAnotherWay) {
		return "The " + request(e) + " was met another way"
	}
	return requestAnswered("accepted", "was accepted")(e)
}

func requestExpired(e *store.Event) string { return "The " + request(e) + " expired" }

func rulesAccepted(e *store.Event) string {
	if value[bool](e.Details, "imported") {
		return "{actor} attested that {subject} accepted the rules of {place}" + timed(" on ", e.Details, "acceptedAt")
	}
	if e.ActorID == "" || isOwnAct(e) {
		return "{subject} accepted the rules of {place}"
	}
	return "{actor} accepted the rules of {place} for {subject}"
}

func post(e *store.Event) string {
	if store.PostKind(e.Details.String("kind")) == store.UpdatePost {
		return "an update"
	}
	return "a message"
}

func postCreated(e *store.Event) string { return "{subject} posted " + post(e) + " in {place}" }

func postDeleted(e *store.Event) string {
	if isOwnAct(e) {
		return "{actor} deleted " + post(e) + " of their own in {place}"
	}
	return "{actor} deleted " + post(e) + " by {subject} in {place}"
}

func botDeactivated(e *store.Event) string {
	switch store.BotRule(e.Details.String("rule")) {
	case store.DomainRule:
		return "{subject} was switched off in {place}, because a member is from outside its domains"
	case store.GuideRule:
		return "{subject} was switched off in {place}, because none of its guides is there"
	default:
		return "{subject} was switched off in {place}"
	}
}
