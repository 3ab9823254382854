package feed

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

// The types of notice. They are part of the API.
const (
	invitationReceived  = "invitation.received"
	invitationAccepted  = "invitation.accepted"
	invitationDenied    = "invitation.denied"
	applicationReceived = "application.received"
	applicationAccepted = "application.accepted"
	applicationDenied   = "application.denied"
	resourceOffered     = "resource.offered"
	resourceAsked       = "resource.asked"
	sharingAccepted     = "resource.accepted"
	sharingDenied       = "resource.denied"
	resourceAttached    = "resource.attached"
	resourceDetached    = "resource.detached"
	memberLeft          = "member.left"
	memberJoined        = "member.joined"
	memberAdded         = "member.added"
	updatePosted        = "post.update"
	discussionPosted    = "post.discussion"
)

// No sentence names who decided, attached or detached: the reader may be
// someone from whom the community's members are hidden.
var sentences = map[string]string{
	invitationReceived:  "{subject} invited {candidate} to join {community}.",
	invitationAccepted:  "{candidate} accepted your invitation to {community}.",
	invitationDenied:    "{candidate} declined your invitation to {community}.",
	applicationReceived: "{subject} asks to join {community}.",
	applicationAccepted: "{candidate's} application to join {community} was accepted.",
	applicationDenied:   "{candidate's} application to join {community} was denied.",
	resourceOffered:     "{subject} offers to share {resource} with {community}.",
	resourceAsked:       "{subject} asks you to share {resource} with {community}.",
	sharingAccepted:     "The request to share {resource} with {community} was accepted.",
	sharingDenied:       "The request to share {resource} with {community} was denied.",
	resourceAttached:    "{resource} is now shared with {community}.",
	resourceDetached:    "{resource} is no longer shared with {community}.",
	memberLeft:          "{subject} left {community}.",
	memberJoined:        "{subject} joined {community}.",
	memberAdded:         "{subject} added you to {community}.",
	updatePosted:        "{subject} posted an update in {community}.",
	discussionPosted:    "{subject} wrote in {community}.",
}

// representedAdded is memberAdded for those who act for an organization or a bot.
const representedAdded = "{subject} was added to {community}."

// metAnotherWay words the acceptance of a request that nobody answered.
var metAnotherWay = map[store.RequestKind]string{
	store.Invitation:  "{candidate} came into {community} another way, and has the role that you offered.",
	store.Application: "{candidate's} application to join {community} needs no answer, since another way led in.",
}

// sentence words a notice with today's names. The request is the notice's own,
// or nil, and so is the community if the reader may not see it.
func sentence(v *engine.View, n *store.Notification, request *store.Request, community *store.Community) (string, error) {
	subject, err := nameOf(v, n.SubjectID)
	if err != nil {
		return "", err
	}
	place := "a community that you cannot see"
	if community != nil {
		place = community.DisplayName
	}
	candidate, whose := "you", "Your"
	switch {
	case request == nil, request.ContributorID == n.UserID:
	case request.ContributorID != "":
		candidate, err = nameOf(v, request.ContributorID)
		if err != nil {
			return "", err
		}
		whose = candidate + "'s"
	case n.Type != invitationReceived: // Name the address, and never the user who has it.
		candidate = cmp.Or(request.AddressText, "Someone")
	}
	// One pass, so that a name which looks like a placeholder stays as it is.
	return strings.NewReplacer(
		"{subject}", subject, "{community}", place, "{candidate}", candidate, "{candidate's}", whose,
		"{resource}", cmp.Or(n.ResourceName, "A deleted resource"), "{count}", strconv.Itoa(n.Others+1),
	).Replace(cmp.Or(n.Sentence, sentences[n.Type])), nil
}

func nameOf(v *engine.View, id store.ID) (string, error) {
	known, err := v.Facts.ContributorName(id)
	return cmp.Or(known, "Someone"), err
}

// denialReason is why the request was denied, if that is what the notice tells of.
func denialReason(n *store.Notification, request *store.Request) string {
	if request != nil && (n.Type == invitationDenied || n.Type == applicationDenied || n.Type == sharingDenied) {
		return request.ClosingNote
	}
	return ""
}
